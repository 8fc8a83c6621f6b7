import { InputError } from '../../problem.js';
import { keyOf } from '../../xml/describe.js';
import { parseRecord } from '../../xml/parse.js';
import type { RecordSource } from '../../xml/record-source.js';
import { childElements, isElement, textOf, type XmlElement, type XmlNode } from '../../xml/tree.js';
import { HouseStyle, type Scope } from './house-style.js';
import { marginAt, type Range, type Span, spansOf, type TextEdit } from './source-spans.js';
import type { TreeKeys } from './tree-keys.js';

/** One thing that a patch does. `line` is in the file as it was. */
export interface Change {
  line: number;
  action: 'changed' | 'added' | 'removed' | 'moved';
  /** Such as `<p>`. */
  element: string;
}

/** Where new nodes go: at an offset inside the element with this span, each after a `margin`, and then `closing`. */
export interface Opening {
  at: number;
  span: Span;
  scope: Scope;
  margin?: string;
  closing?: string;
}

/** The text of a record, and the edits of it that have been decided on so far. */
export class EditList {
  readonly text: string;
  readonly style: HouseStyle;
  private readonly spans: Map<XmlNode, Span>;
  private readonly edits: TextEdit[] = [];
  private readonly changes: Change[] = [];
  /** New nodes are written last, since one may be a node that was removed further on. */
  private readonly insertions: [TextEdit, XmlNode[], Opening][] = [];
  private readonly removed = new Map<string, { node: XmlNode; change: Change }[]>();

  constructor(
    private readonly source: RecordSource,
    root: XmlElement,
    private readonly keys: TreeKeys,
    spell: (text: string) => string,
  ) {
    this.text = source.text;
    this.spans = spansOf(source, root);
    const outermost = childElements(root).map((child) => this.marginOf(child).replace(/[\r\n]/g, ''));
    this.style = new HouseStyle(this.indentationIn(root) ?? outermost[0] ?? '', keys.isElementOnly, spell);
  }

  /** Whether a node stands in the text itself, and not in an entity. */
  has(node: XmlNode): boolean {
    return this.spans.has(node);
  }

  spanOf(node: XmlNode): Span {
    const fault = 'comes from an entity of the DOCTYPE, so it cannot be edited in place';
    return this.spans.get(node) ?? this.fail(node, 'in-entity', `${keyOf(node, false)} ${fault}`);
  }

  marginOf(node: XmlNode): string {
    const span = this.spans.get(node);
    return span ? marginAt(this.text, span.start) : '';
  }

  /** The text that some source stands for, with the record's entities. */
  read(source: string): string {
    return textOf(parseRecord({ ...this.source, text: `<text>${source}</text>` }).document.root);
  }

  replace(edit: TextEdit): void {
    this.edits.push(edit);
  }

  /** Takes a node out, with the white space that `range` includes. */
  remove(node: XmlNode, { start, end }: Range): void {
    const key = this.keys.of(node);
    const change = this.note(this.spanOf(node).line, 'removed', node);
    this.removed.set(key, [...(this.removed.get(key) ?? []), { node, change }]);
    this.edits.push({ start, end, text: '' });
  }

  insert(nodes: XmlNode[], opening: Opening): void {
    const edit = { start: opening.at, end: opening.at, text: '' };
    this.edits.push(edit);
    this.insertions.push([edit, nodes, opening]);
  }

  note(line: number, action: Change['action'], node: XmlNode): Change {
    const change = { line, action, element: isElement(node) ? `<${node.name}>` : 'a comment or instruction' };
    this.changes.push(change);
    return change;
  }

  /** The edits, in order. Throws an {@link InputError} if they would cost something that the revision knows nothing of. */
  finish(): { edits: TextEdit[]; changes: Change[] } {
    for (const [edit, nodes, opening] of this.insertions) {
      const { margin = '', closing = '' } = opening;
      edit.text = nodes.map((node) => margin + this.write(node, opening)).join('') + closing;
    }
    for (const { node } of [...this.removed.values()].flat()) {
      const hidden = this.keys.hiddenIn(node);
      if (hidden) this.failForInternal(node, `takes ${keyOf(node, false)} away, and with it`, hidden);
    }
    const edits = this.edits.sort((a, b) => a.start - b.start || a.end - b.end);
    return { edits, changes: this.changes.sort((a, b) => a.line - b.line) };
  }

  /** Refuses an edit that `deed` says of, for the sake of a hidden element. */
  failForInternal(node: XmlNode, deed: string, hidden: XmlElement): never {
    const fault = `the edit ${deed} the internal content of line ${hidden.line}, which the RDF does not have`;
    return this.fail(node, 'holds-internal', `${fault}; convert with --include-internal, and make the edit there`);
  }

  /** A node that was removed elsewhere has moved, and keeps its bytes and its internal content. */
  private write(node: XmlNode, { at, span, scope, margin = '' }: Opening): string {
    if (typeof node === 'string') return this.style.text(node);
    const moved = this.removed.get(this.keys.of(node))?.shift();
    if (moved) {
      moved.change.action = 'moved';
      const { start, end } = this.spanOf(moved.node);
      const [bytes, was] = [this.text.slice(start, end), this.marginOf(moved.node)];
      return was && margin ? bytes.replaceAll(was, margin) : bytes;
    }
    const last = span.children.findLast((child) => child.end <= at) ?? span;
    this.note(last.line + (this.text.slice(last.start, at).match(/\r\n?|\n/g)?.length ?? 0), 'added', node);
    return this.style.node(node, scope, margin);
  }

  /** What the first element that stands on a line of its own inside another is indented by. */
  private indentationIn(element: XmlElement): string | undefined {
    const outer = this.marginOf(element);
    for (const child of childElements(element)) {
      const inner = this.marginOf(child);
      const step = outer && inner.startsWith(outer) ? inner.slice(outer.length) : this.indentationIn(child);
      if (step !== undefined) return step;
    }
    return undefined;
  }

  private fail(node: XmlNode, code: string, message: string): never {
    throw new InputError({ code, message, file: this.source.file, line: isElement(node) ? node.line : undefined });
  }
}
