import { localName, readMarkup } from '../../input/tags.js';
import { advance, type RecordSource } from '../../xml/record-source.js';
import { isElement, type XmlElement, type XmlNode } from '../../xml/tree.js';

/** A stretch of a text. */
export interface Range {
  start: number;
  end: number;
}

/** What is to stand in place of a stretch of a text. */
export interface TextEdit extends Range {
  text: string;
}

/** Where an element, comment or instruction stands in its record's text. */
export interface Span extends Range {
  /** An element's name as it is typed. Empty for the others. */
  name: string;
  line: number;
  /** What is between an element's tags. Missing for one that is written as a single tag. */
  content?: Range;
  children: Span[];
}

/** The span of each node of a record. The nodes that an entity stands for have none. */
export function spansOf(source: RecordSource, root: XmlElement): Map<XmlNode, Span> {
  const spans = new Map<XmlNode, Span>();
  const pair = (nodes: XmlNode[], candidates: Span[]): void => {
    const marked = nodes.filter((node) => typeof node !== 'string');
    const hasEntities = marked.length > candidates.length;
    let next = 0;
    for (const [index, node] of marked.entries()) {
      const span = candidates[next];
      if (!span || localName(span.name) !== (isElement(node) ? node.name : '')) continue;
      // The parser places the elements of an entity where the next tag starts.
      if (hasEntities && isElement(node) && (node.line !== span.line || isAt(marked[index + 1], node))) continue;
      spans.set(node, span);
      next++;
      if (isElement(node)) pair(node.children, span.children);
    }
  };
  pair(
    [root],
    scan(source).filter(({ name }) => name),
  );
  return spans;
}

function isAt(node: XmlNode | undefined, { line, column }: XmlElement): boolean {
  return isElement(node) && node.line === line && node.column === column;
}

function scan({ text, line }: RecordSource): Span[] {
  const top: Span[] = [];
  const open: Span[] = [];
  for (let start = text.indexOf('<'), last = 0; start >= 0; ) {
    const markup = readMarkup(text, start);
    if (!markup) break;
    const { end } = markup;
    line = advance({ line, column: 1 }, text.slice(last, start)).line;
    last = start;
    if (markup.kind === 'end') {
      const span = open.pop() as Span & { content: Range };
      [span.content.end, span.end] = [start, end];
    } else if (markup.kind === 'start' || markup.kind === 'comment' || markup.kind === 'instruction') {
      const span: Span = { name: markup.kind === 'start' ? markup.name : '', line, start, end, children: [] };
      (open.at(-1)?.children ?? top).push(span);
      if (markup.kind === 'start' && !markup.isEmpty) open.push(Object.assign(span, { content: { start: end, end } }));
    }
    start = text.indexOf('<', end);
  }
  return top;
}

/** Where the white space starts that ends at an offset. */
export function spaceBefore(text: string, at: number): number {
  let start = at;
  while (start > 0 && ' \t\r\n'.includes(text[start - 1] as string)) start--;
  return start;
}

/** The line break and indentation before an offset, or nothing if it is not the first thing on its line. */
export function marginAt(text: string, at: number): string {
  return /(?:\r\n?|\n)[ \t]*$/.exec(text.slice(spaceBefore(text, at), at))?.[0] ?? '';
}

/** A text with edits that do not overlap, in the order of their places. */
export function applyEdits(text: string, edits: TextEdit[]): string {
  return (
    edits.map((edit, i) => text.slice(edits[i - 1]?.end ?? 0, edit.start) + edit.text).join('') +
    text.slice(edits.at(-1)?.end ?? 0)
  );
}
