import { decodeText } from '../../input/encoding.js';
import { InputError } from '../../problem.js';
import { compareRecords } from '../../xml/compare.js';
import { Escaper } from '../../xml/escape.js';
import { parseRecord } from '../../xml/parse.js';
import {
  childElements,
  getAttribute,
  isBlank,
  isElement,
  textOf,
  tidy,
  type XmlDocument,
  type XmlElement,
} from '../../xml/tree.js';

/** Where an element stands in a file. */
interface Span {
  /** Its prefix with the colon, or nothing. */
  prefix: string;
  start: number;
  /** Just after the start tag. */
  inside: number;
  end: number;
}

const MARKUP =
  /<!--[\s\S]*?-->|<!\[CDATA\[[\s\S]*?\]\]>|<\?[\s\S]*?\?>|<(\/?)([^\s!<>/:]+:)?[^\s!<>/](?:[^<>"']|"[^"]*"|'[^']*')*>/g;

/**
 * A file with the elements that the `revised` forms of its records have in addition, and every byte that it had before:
 * its encoding, indentation, line ends and wrappers stay, so that a diff shows only the additions.
 * Undefined when a record differs in another way, or the file is not in an encoding that extends ASCII.
 */
export function spliceAdditions(file: Buffer, revised: XmlElement[]): Buffer | undefined {
  try {
    const elements = inOrder(parse(file));
    // Read as Latin-1, a byte is a character.
    const text = file.toString('latin1');
    const spans = spansOf(elements, text);
    const originals = originalsOf(revised, elements);
    if (!spans || !originals) return undefined;
    let spliced = '';
    let done = 0;
    for (const [original, root] of originals) {
      for (const [at, markup] of insertions(original, root, spans, text)) {
        spliced += text.slice(done, at) + markup;
        done = at;
      }
    }
    const bytes = Buffer.from(spliced + text.slice(done), 'latin1');
    const results = originalsOf(revised, inOrder(parse(bytes)));
    return results?.every(([result, revision]) => isSame(result, revision)) ? bytes : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function inOrder(element: XmlElement): XmlElement[] {
  return [element, ...childElements(element).flatMap(inOrder)];
}

/** Each revision with the element that it came from, if all can be found in their order. */
function originalsOf(revised: XmlElement[], elements: XmlElement[]): [XmlElement, XmlElement][] | undefined {
  const pairs: [XmlElement, XmlElement][] = [];
  for (const element of elements) {
    const next = revised[pairs.length];
    if (next && isWithin(element, next)) pairs.push([element, next]);
  }
  return pairs.length === revised.length ? pairs : undefined;
}

function isSame(result: XmlElement, root: XmlElement): boolean {
  const alone = (element: XmlElement): XmlDocument => ({ before: [], root: element, after: [], prefixes: {} });
  // The indentation that comes with an addition is no difference.
  const isElementOnly = ({ children }: XmlElement): boolean =>
    children.every((node) => typeof node !== 'string' || isBlank(node));
  return compareRecords(alone(root), alone(result), { isElementOnly }).length === 0;
}

function parse(file: Buffer): XmlElement {
  const text = decodeText(file).replace(/^\s*<\?xml\s.*?\?>/s, '');
  const doctype = /<!DOCTYPE[^>[]*(?:\[.*?\]\s*)?>/s.exec(text)?.[0];
  return parseRecord({ file: '', text, line: 1, column: 1, doctype }).document.root;
}

function spansOf(elements: XmlElement[], text: string): Map<XmlElement, Span> | undefined {
  const spans: Span[] = [];
  const open: Span[] = [];
  for (const { 0: tag, 1: slash, 2: prefix = '', index } of text.matchAll(MARKUP)) {
    const end = index + tag.length;
    if (slash === '/') Object.assign(open.pop() ?? {}, { end });
    if (slash !== '') continue;
    const span = { prefix, start: index, inside: end, end };
    spans.push(span);
    if (!tag.endsWith('/>')) open.push(span);
  }
  if (elements.length !== spans.length) return undefined;
  return new Map(elements.map((element, i) => [element, spans[i] as Span]));
}

/** Whether `revised` is `original`, perhaps with more elements in it. */
function isWithin(original: XmlElement, revised: XmlElement): boolean {
  if (original.name !== revised.name) return false;
  if (original.attributes.some(({ name, value }) => tidy(getAttribute(revised, name) ?? '') !== tidy(value)))
    return false;
  const wanted = childElements(original);
  const children = childElements(revised);
  if (children.length === 0) return wanted.length === 0 && tidy(textOf(original)) === tidy(textOf(revised));
  let found = 0;
  for (const child of children) if (found < wanted.length && isWithin(wanted[found] as XmlElement, child)) found++;
  return found === wanted.length;
}

function* insertions(
  original: XmlElement,
  revised: XmlElement,
  spans: Map<XmlElement, Span>,
  text: string,
): Generator<[at: number, markup: string]> {
  const parent = spans.get(original) as Span;
  const siblings = childElements(original);
  const marginAt = (at: number): string => /\r?\n[ \t]*$/.exec(text.slice(Math.max(0, at - 200), at))?.[0] ?? '';
  const outer = marginAt(parent.start);
  const margin = siblings[0] ? marginAt((spans.get(siblings[0]) as Span).start) : outer && `${outer}  `;
  const step = margin && (margin.slice(outer.length).replace(/[\r\n]/g, '') || '  ');
  let at = parent.inside;
  for (const child of childElements(revised)) {
    if (siblings[0] && isWithin(siblings[0], child)) {
      const same = siblings.shift() as XmlElement;
      yield* insertions(same, child, spans, text);
      at = (spans.get(same) as Span).end;
    } else yield [at, margin + asciiOnly(write(child, parent.prefix, margin, step))];
  }
}

function write(element: XmlElement, prefix: string, margin: string, step: string): string {
  const escaper = new Escaper();
  const name = prefix + element.name;
  const attributes = element.attributes.map((each) => ` ${each.name}="${escaper.attribute(each.value)}"`).join('');
  const content = element.children.some(isElement)
    ? childElements(element)
        .map((child) => margin + step + write(child, prefix, margin + step, step))
        .join('') + margin
    : escaper.text(textOf(element));
  return `<${name}${attributes}>${content}</${name}>`;
}

function asciiOnly(markup: string): string {
  return markup.replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0)};`);
}
