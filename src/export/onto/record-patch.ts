import type { ElementModel } from '../../mapping/content-models/content-model.js';
import { InputError } from '../../problem.js';
import { hasText } from '../../xml/compare.js';
import { keyOf } from '../../xml/describe.js';
import { parseRecord } from '../../xml/parse.js';
import type { RecordSource } from '../../xml/record-source.js';
import { childElements, getAttribute, isElement, textOf, type XmlElement, type XmlNode } from '../../xml/tree.js';
import { alignNodes, type Pair } from './align-nodes.js';
import { attributeEdits } from './attribute-edits.js';
import { HouseStyle, type Scope, scopeWithin } from './house-style.js';
import { addTokens, hunksOf, type Token } from './running-text.js';
import { marginAt, type Range, type Span, spaceBefore, spansOf, type TextEdit } from './source-spans.js';
import type { TreeKeys } from './tree-keys.js';

/** One thing that a patch does. `line` is in the file as it was. */
export interface Change {
  line: number;
  action: 'changed' | 'added' | 'removed' | 'moved';
  /** Such as `<p>`. */
  element: string;
}

/** What a patch needs to know beside the two trees. */
export interface PatchRules {
  /** Its hidden elements are those of the source that the revision knows nothing of. They stay. */
  keys: TreeKeys;
  /** Whether an element of the revision is of the kind that is hidden, and so may be one of those after all. */
  isInternal(element: XmlElement, parent: XmlElement): boolean;
  spell(text: string): string;
}

/** An element of the source, with the one that it is to become. */
interface Site {
  before: XmlElement;
  after: XmlElement;
  span: Span;
  scope: Scope;
  model: ElementModel | undefined;
  inline: boolean;
}

/** Siblings of the source that go, and those that come, between two that stay. */
interface Gap {
  left: XmlNode | undefined;
  right: XmlNode | undefined;
  /** Hidden elements are among them, and stay. */
  old: XmlNode[];
  added: XmlNode[];
}

/** Works out the least edits of a record's text that make it the same as a revised tree. */
export class RecordPatch {
  private readonly changes: Change[] = [];
  private readonly edits: TextEdit[] = [];
  /** New nodes are written last, since one may be a node that was removed further on. */
  private readonly insertions: (() => void)[] = [];
  private readonly removed = new Map<string, { node: XmlNode; change: Change }[]>();
  private readonly text: string;
  private readonly spans: Map<XmlNode, Span>;
  private readonly style: HouseStyle;

  constructor(
    private readonly source: RecordSource,
    private readonly root: XmlElement,
    private readonly rules: PatchRules,
  ) {
    this.text = source.text;
    this.spans = spansOf(source, root);
    this.style = new HouseStyle(this.indentation(root) ?? '', rules.keys.isElementOnly, rules.spell);
  }

  /** Throws an {@link InputError} where an edit would cost something that the revision knows nothing of. */
  to(revised: XmlElement, model: ElementModel | undefined): { edits: TextEdit[]; changes: Change[] } {
    this.element(this.root, revised, this.source.namespaces ?? {}, model, false);
    for (const insert of this.insertions) insert();
    for (const { node } of [...this.removed.values()].flat()) {
      const hidden = this.rules.keys.hiddenIn(node);
      const fault = `the edit takes ${keyOf(node, false)} away, and with it the internal content of line ${hidden?.line}, which the RDF does not have`;
      if (hidden)
        this.fail(node, 'holds-internal', `${fault}; convert with --include-internal, and make the edit there`);
    }
    const edits = this.edits.sort((a, b) => a.start - b.start || a.end - b.end);
    return { edits, changes: this.changes.sort((a, b) => a.line - b.line) };
  }

  private element(
    before: XmlElement,
    after: XmlElement,
    outer: Scope,
    model: ElementModel | undefined,
    inline: boolean,
  ): void {
    const { text, style, rules } = this;
    if (rules.keys.of(before, inline) === rules.keys.of(after, inline)) return;
    const span = this.spanOf(before);
    const scope = scopeWithin(text.slice(span.start, span.content?.start ?? span.end), outer);
    const site = { before, after, span, scope, model, inline };
    const edits = attributeEdits([before, after], { text, span, scope, style });
    const content = span.content ? '' : style.content(after, scope, marginAt(text, span.start));
    if (content)
      edits.push({ start: spaceBefore(text, span.end - 2), end: span.end, text: `>${content}</${span.name}>` });
    this.edits.push(...edits);
    const isReworded = span.content !== undefined && this.children(site);
    if (isReworded || edits.length > 0) this.note(span.line, 'changed', before);
  }

  /** Patches what an element holds, and tells whether its own text changed. */
  private children(site: Site): boolean {
    const { before, after, scope, model } = site;
    const holdsText = !this.rules.keys.isElementOnly(before);
    const olds = before.children.filter((node) => typeof node !== 'string');
    const pairs = this.align(olds, site, holdsText);
    const hasLines = olds.length > 0 && olds.every((node) => this.marginOf(node));
    const isRunning = hasText(before) || hasText(after) || (holdsText && !hasLines);
    let [i, j, isReworded] = [0, 0, false];
    for (const [nextI, nextJ] of [...pairs, [olds.length, after.children.length] as Pair]) {
      const [right, revised] = [olds[nextI], after.children[nextJ]];
      const gap = { left: olds[i - 1], right, old: olds.slice(i, nextI), added: after.children.slice(j, nextJ) };
      if (isRunning) isReworded = this.running(gap, site) || isReworded;
      else this.lines({ ...gap, added: gap.added.filter((node) => typeof node !== 'string') }, site);
      if (isElement(right) && isElement(revised))
        this.element(right, revised, scope, model?.child(right.name), holdsText);
      [i, j] = [nextI + 1, nextJ + 1];
    }
    return isReworded;
  }

  /** Pairs of an index in `olds` and one in the children of the revised element. */
  private align(olds: XmlNode[], { after }: Site, inline: boolean): Pair[] {
    const { keys, isInternal } = this.rules;
    const news = after.children.filter((node) => typeof node !== 'string');
    const hasInternal = keys.hidden.size > 0 && childElements(after).some((child) => isInternal(child, after));
    const candidates = hasInternal ? olds : olds.filter((node) => !keys.hidden.has(node));
    const least = (old: XmlElement, revised: XmlElement): number => {
      if (keys.hidden.has(old)) return isInternal(revised, after) ? 0.5 : Infinity;
      // Internal content must not pass to another element that happens to take this one's place.
      const [was, is] = [getAttribute(old, 'id'), getAttribute(revised, 'id')];
      return was !== is && keys.hiddenIn(old) ? 0.8 : 0;
    };
    const [oldIndex, newIndex] = [olds, after.children].map((nodes) => new Map(nodes.map((node, k) => [node, k])));
    return alignNodes(candidates, news, { key: (node) => keys.of(node, inline), least }).map(([x, y]) => [
      oldIndex?.get(candidates[x] as XmlNode) as number,
      newIndex?.get(news[y] as XmlNode) as number,
    ]);
  }

  /** Siblings with only white space between them. Each comes and goes with its line. */
  private lines(gap: Gap, site: Site): void {
    const { text } = this;
    for (const node of gap.old.filter((each) => !this.rules.keys.hidden.has(each))) {
      const { start, end } = this.spanOf(node);
      const margin = marginAt(text, start);
      const sharesLine = !/^[ \t]*([\r\n]|<\/)/.test(text.slice(end, end + 200));
      this.remove(node, { start: margin && sharesLine ? start : start - margin.length, end });
    }
    if (gap.added.length === 0) return;
    const { span } = site;
    const outer = marginAt(text, span.start);
    const neighbour = [gap.left, ...gap.old, gap.right].find((node) => node && this.marginOf(node));
    const margin = neighbour
      ? this.marginOf(neighbour)
      : span.children.length === 0
        ? outer && outer + this.style.step
        : '';
    for (const node of gap.added) {
      const left = this.lastBefore(node, gap, site);
      const { start, end } = span.content as Range;
      const at = left ? this.spanOf(left).end : start;
      const closing = start === end && node === gap.added.at(-1) ? outer : '';
      this.insert(at, () => margin + this.write(node, at, site, margin) + closing);
    }
  }

  /** The sibling that a new node goes after: the last hidden one of the gap that the schema has before it. */
  private lastBefore(node: XmlNode, { left, old }: Gap, { model }: Site): XmlNode | undefined {
    const mustLead = (other: XmlNode): boolean =>
      isElement(other) &&
      isElement(node) &&
      this.rules.keys.hidden.has(other) &&
      model?.lenient.run([other.name, node.name]) !== undefined;
    return old.findLast(mustLead) ?? left;
  }

  /** Text, and the nodes in it. Only the words that differ are touched. Tells whether any did. */
  private running({ left, right, old, added }: Gap, site: Site): boolean {
    const content = site.span.content as Range;
    const tokens: Token[] = [];
    const isNative = (node: XmlNode | undefined): boolean => !node || this.spans.has(node);
    // Beside an entity that holds elements the text has no place of its own. The check of the result has the last word.
    if (!isNative(left) || !isNative(right)) return false;
    const from = left ? this.spanOf(left).end : content.start;
    let start = from;
    for (const node of [...old, right]) {
      const span = node ? this.spanOf(node) : undefined;
      addTokens(tokens, this.text, { start, end: span?.start ?? content.end }, (source) => this.read(source));
      if (node && span && node !== right && !this.rules.keys.hidden.has(node))
        tokens.push({ value: node, ranges: [span] });
      start = span?.end ?? start;
    }
    const wanted = [...added];
    if (!site.inline) {
      if (!left) trim(tokens, wanted, 0);
      if (!right) trim(tokens, wanted, -1);
    }
    let isReworded = false;
    for (const { at, removed, added: nodes } of hunksOf(tokens, wanted, from)) {
      for (const { value, ranges } of removed) {
        if (typeof value === 'string') this.edits.push(...ranges.map((range) => ({ ...range, text: '' })));
        else this.remove(value, ranges[0] as Range);
      }
      if (nodes.length > 0) this.insert(at, () => nodes.map((node) => this.write(node, at, site, '')).join(''));
      isReworded ||= [...removed.map(({ value }) => value), ...nodes].some((node) => typeof node === 'string');
    }
    return isReworded;
  }

  private remove(node: XmlNode, { start, end }: Range): void {
    const key = this.rules.keys.of(node);
    const change = this.note(this.spanOf(node).line, 'removed', node);
    this.removed.set(key, [...(this.removed.get(key) ?? []), { node, change }]);
    this.edits.push({ start, end, text: '' });
  }

  private insert(at: number, write: () => string): void {
    const edit = { start: at, end: at, text: '' };
    this.edits.push(edit);
    this.insertions.push(() => {
      edit.text = write();
    });
  }

  /** A node that was removed elsewhere has moved, and keeps its bytes and its internal content. */
  private write(node: XmlNode, at: number, { span, scope }: Site, margin: string): string {
    const moved = typeof node === 'string' ? undefined : this.removed.get(this.rules.keys.of(node))?.shift();
    if (moved) {
      moved.change.action = 'moved';
      const { start, end } = this.spanOf(moved.node);
      const [bytes, was] = [this.text.slice(start, end), this.marginOf(moved.node)];
      return was && margin ? bytes.replaceAll(was, margin) : bytes;
    }
    if (typeof node !== 'string') {
      const last = span.children.findLast((child) => child.end <= at) ?? span;
      this.note(last.line + (this.text.slice(last.start, at).match(/\r\n?|\n/g)?.length ?? 0), 'added', node);
    }
    return this.style.node(node, scope, margin);
  }

  private read(source: string): string {
    return textOf(parseRecord({ ...this.source, text: `<text>${source}</text>` }).document.root);
  }

  /** What the first element that stands on a line of its own inside another is indented by. */
  private indentation(element: XmlElement): string | undefined {
    const outer = this.marginOf(element);
    for (const child of childElements(element)) {
      const inner = this.marginOf(child);
      const step = outer && inner.startsWith(outer) ? inner.slice(outer.length) : this.indentation(child);
      if (step !== undefined) return step;
    }
    return element === this.root
      ? childElements(element).map((child) => this.marginOf(child).replace(/[\r\n]/g, ''))[0]
      : undefined;
  }

  private marginOf(node: XmlNode): string {
    const span = this.spans.get(node);
    return span ? marginAt(this.text, span.start) : '';
  }

  private spanOf(node: XmlNode): Span {
    const message = `${keyOf(node, false)} comes from an entity of the DOCTYPE, so it cannot be edited in place`;
    return this.spans.get(node) ?? this.fail(node, 'in-entity', message);
  }

  private note(line: number, action: Change['action'], node: XmlNode): Change {
    const change = { line, action, element: isElement(node) ? `<${node.name}>` : 'a comment or instruction' };
    this.changes.push(change);
    return change;
  }

  private fail(node: XmlNode, code: string, message: string): never {
    throw new InputError({ code, message, file: this.source.file, line: isElement(node) ? node.line : undefined });
  }
}

/** White space at the start or end of an element's text does not count, so it stays as it is. */
function trim(tokens: Token[], wanted: XmlNode[], end: 0 | -1): void {
  if (tokens.at(end)?.value === ' ') tokens.splice(end, 1);
  const text = wanted.at(end);
  if (typeof text === 'string') wanted.splice(end, 1, text.replace(end === 0 ? /^[ \t\r\n]+/ : /[ \t\r\n]+$/, ''));
}
