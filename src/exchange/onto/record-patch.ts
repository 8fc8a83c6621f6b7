import type { ElementModel } from '../../mapping/content-models/content-model.js';
import { hasText } from '../../xml/compare.js';
import { childElements, getAttribute, isElement, type XmlElement, type XmlNode } from '../../xml/tree.js';
import { alignNodes, type Pair } from './align-nodes.js';
import { attributeEdits } from './attribute-edits.js';
import type { EditList } from './edit-list.js';
import { type Scope, scopeWithin } from './house-style.js';
import { addTokens, hunksOf, type Token, trimEdge } from './running-text.js';
import { marginAt, type Range, type Span, spaceBefore } from './source-spans.js';
import type { TreeKeys } from './tree-keys.js';

/** What an element has from those around it. `inline` says that it stands in running text. */
interface Setting {
  scope: Scope;
  model: ElementModel | undefined;
  inline: boolean;
}

/** An element of the source, with the one that it is to become. */
interface Counterparts extends Setting {
  before: XmlElement;
  after: XmlElement;
  span: Span;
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
  constructor(
    private readonly list: EditList,
    /** Its hidden elements are those of the source that the revision knows nothing of. They stay. */
    private readonly keys: TreeKeys,
    /** Whether an element of the revision is of the kind that is hidden, and so may be one of those after all. */
    private readonly isInternal: (element: XmlElement, parent: XmlElement) => boolean,
  ) {}

  /** Adds the edits that make one element another. */
  element(before: XmlElement, after: XmlElement, setting: Setting): void {
    const { list, keys } = this;
    const { text, style } = list;
    if (keys.of(before, setting.inline) === keys.of(after, setting.inline)) return;
    const span = list.spanOf(before);
    const scope = scopeWithin(text.slice(span.start, span.content?.start ?? span.end), setting.scope);
    const edits = attributeEdits([before, after], { text, span, scope, style });
    const content = span.content ? '' : style.content(after, scope, marginAt(text, span.start));
    if (content)
      edits.push({ start: spaceBefore(text, span.end - 2), end: span.end, text: `>${content}</${span.name}>` });
    for (const edit of edits) list.replace(edit);
    const isReworded = span.content !== undefined && this.children({ ...setting, before, after, span, scope });
    if (isReworded || edits.length > 0) list.note(span.line, 'changed', before);
  }

  /** Patches what an element holds, and tells whether its own text changed. */
  private children(parents: Counterparts): boolean {
    const { before, after, scope, model } = parents;
    const inline = !this.keys.isElementOnly(before);
    const olds = before.children.filter((node) => typeof node !== 'string');
    const hasLines = olds.length > 0 && olds.every((node) => this.list.marginOf(node));
    const isRunning = hasText(before) || hasText(after) || (inline && !hasLines);
    let [i, j, isReworded] = [0, 0, false];
    for (const [nextI, nextJ] of [...this.align(olds, after, inline), [olds.length, after.children.length] as Pair]) {
      const [right, revised] = [olds[nextI], after.children[nextJ]];
      const gap = { left: olds[i - 1], right, old: olds.slice(i, nextI), added: after.children.slice(j, nextJ) };
      if (isRunning) isReworded = this.running(gap, parents) || isReworded;
      else this.lines({ ...gap, added: gap.added.filter((node) => typeof node !== 'string') }, parents);
      if (isElement(right) && isElement(revised))
        this.element(right, revised, { scope, model: model?.child(right.name), inline });
      [i, j] = [nextI + 1, nextJ + 1];
    }
    return isReworded;
  }

  /** Pairs of an index in `olds` and one in the children of the revised element. */
  private align(olds: XmlNode[], after: XmlElement, inline: boolean): Pair[] {
    const { keys, isInternal } = this;
    const news = after.children.filter((node) => typeof node !== 'string');
    const hasInternal = keys.hidden.size > 0 && childElements(after).some((child) => isInternal(child, after));
    const candidates = hasInternal ? olds : olds.filter((node) => !keys.hidden.has(node));
    const least = (old: XmlElement, revised: XmlElement): number => {
      if (keys.hidden.has(old)) return isInternal(revised, after) ? 0.5 : Infinity;
      // Internal content must not pass to another element that happens to take this one's place.
      return getAttribute(old, 'id') !== getAttribute(revised, 'id') && keys.hiddenIn(old) ? 0.8 : 0;
    };
    const [oldIndex, newIndex] = [olds, after.children].map((nodes) => new Map(nodes.map((node, k) => [node, k])));
    return alignNodes(candidates, news, { key: (node) => keys.of(node, inline), least }).map(([x, y]) => [
      oldIndex?.get(candidates[x] as XmlNode) as number,
      newIndex?.get(news[y] as XmlNode) as number,
    ]);
  }

  /** Siblings with only white space between them. Each comes and goes with its line. */
  private lines(gap: Gap, parents: Counterparts): void {
    const { list } = this;
    for (const node of gap.old.filter((each) => !this.keys.hidden.has(each))) {
      const { start, end } = list.spanOf(node);
      const sharesLine = !/^[ \t]*([\r\n]|<\/)/.test(list.text.slice(end, end + 200));
      list.remove(node, { start: sharesLine ? start : start - list.marginOf(node).length, end });
    }
    if (gap.added.length === 0) return;
    const { span, scope } = parents;
    const { start, end } = span.content as Range;
    const outer = marginAt(list.text, span.start);
    const neighbour = [gap.left, ...gap.old, gap.right].find((node) => node && list.marginOf(node));
    const ofOnlyChild = outer && span.children.length === 0 ? outer + list.style.step : '';
    const margin = neighbour ? list.marginOf(neighbour) : ofOnlyChild;
    for (const node of gap.added) {
      const left = isElement(node) ? this.lastBefore(node, gap, parents) : gap.left;
      const closing = start === end && node === gap.added.at(-1) ? outer : '';
      list.insert([node], { at: left ? list.spanOf(left).end : start, span, scope, margin, closing });
    }
  }

  /** The sibling that a new element goes after: the last hidden one of the gap that the schema has before it. */
  private lastBefore({ name }: XmlElement, { left, old }: Gap, { before, model }: Counterparts): XmlNode | undefined {
    const isHidden = (node: XmlNode): node is XmlElement => this.keys.hidden.has(node);
    const rival =
      model?.child(name) && !model.repeats(name) && before.children.filter(isHidden).find((each) => each.name === name);
    if (rival) this.list.failForInternal(before, `adds a second <${name}>, of which there can be one, beside`, rival);
    return old.filter(isHidden).findLast((other) => model?.lenient.run([other.name, name])) ?? left;
  }

  /** Text, and the nodes in it. Only the words that differ are touched. Tells whether any did. */
  private running({ left, right, old, added }: Gap, { span, scope, inline }: Counterparts): boolean {
    const { list } = this;
    // Beside an entity that holds elements the text has no place of its own. The check of the result has the last word.
    if ([left, right].some((node) => node && !list.has(node))) return false;
    const content = span.content as Range;
    const [tokens, wanted]: [Token[], XmlNode[]] = [[], [...added]];
    const from = left ? list.spanOf(left).end : content.start;
    let start = from;
    for (const node of old) {
      const range = list.spanOf(node);
      addTokens(tokens, list, { start, end: range.start });
      if (!this.keys.hidden.has(node)) tokens.push({ value: node, ranges: [range] });
      start = range.end;
    }
    addTokens(tokens, list, { start, end: right ? list.spanOf(right).start : content.end });
    if (!inline && !left) trimEdge(tokens, wanted, 0);
    if (!inline && !right) trimEdge(tokens, wanted, -1);

    const hunks = hunksOf(tokens, wanted, from);
    for (const { at, removed, added: nodes } of hunks) {
      for (const { value, ranges } of removed) {
        if (typeof value !== 'string') list.remove(value, ranges[0] as Range);
        else for (const range of ranges) list.replace({ ...range, text: '' });
      }
      if (nodes.length > 0) list.insert(nodes, { at, span, scope });
    }
    return hunks.some((hunk) =>
      [...hunk.removed.map(({ value }) => value), ...hunk.added].some((node) => typeof node === 'string'),
    );
  }
}
