import { describePair, keyOf, namespaceOf } from './describe.js';
import { collapseSpace, isBlank, isElement, tidy, type XmlDocument, type XmlElement, type XmlNode } from './tree.js';

/** One way in which a record differs from the one it should equal. */
export interface Difference {
  /** Such as `/a/b[2]/@c`, in the expected record. */
  path: string;
  /** Where the nearest element of the expected record stands. */
  line: number;
  column: number;
  /** A short description, such as `<b>`, `"some text"` or `nothing`. */
  expected: string;
  found: string;
}

export interface CompareOptions {
  /** Whether white space between an element's children means nothing. */
  isElementOnly(element: XmlElement): boolean;
}

/** How far ahead to look for the node at which two lists of children agree again. */
const LOOKAHEAD = 20;

/**
 * How `found` differs from `expected`. Two records are the same when they have the same elements, attributes, text,
 * comments and instructions in the same order. Indentation, runs of white space, prefixes and the order of
 * attributes may differ.
 */
export function compareRecords(expected: XmlDocument, found: XmlDocument, options: CompareOptions): Difference[] {
  const comparison = new Comparison(options, expected.root);
  const nodesOf = ({ before, root, after }: XmlDocument): XmlNode[] => [...before, root, ...after];
  comparison.children(nodesOf(expected), nodesOf(found), false);
  return comparison.differences;
}

class Comparison {
  readonly differences: Difference[] = [];
  private readonly ancestors: XmlElement[] = [];
  /** A wrong namespace is reported once, not for each element in it. */
  private readonly strangeNamespaces = new Set<string>();
  private readonly steps = new Map<XmlElement, string>();

  constructor(
    private readonly options: CompareOptions,
    private readonly root: XmlElement,
    /** A trial only asks whether there is a difference, and stops at the first. */
    private readonly isTrial = false,
  ) {}

  /** `inline` says that the nodes stand in running text, where a space at their edges separates words. */
  children(expected: XmlNode[], found: XmlNode[], inline: boolean): void {
    const key = (node: XmlNode | undefined): string => keyOf(node, inline);
    for (let e = 0, f = 0; e < expected.length || f < found.length; ) {
      if (this.isTrial && this.differences.length > 0) return;
      const a = expected[e];
      const b = found[f];
      if (isElement(a) && isElement(b) && a.name === b.name) {
        const surplus = this.isTrial ? 0 : expected.length - e - (found.length - f);
        // In a run of like elements, one that is missing would otherwise make all those after it differ.
        if (surplus > 0 && !this.same(a, b, inline) && this.same(expected[e + 1], b, inline))
          this.unlike(expected[e++], undefined);
        else if (surplus < 0 && !this.same(a, b, inline) && this.same(a, found[f + 1], inline))
          this.unlike(undefined, found[f++]);
        else this.element(expected[e++] as XmlElement, found[f++] as XmlElement, inline);
      } else if (a === b || key(a) === key(b)) {
        e++;
        f++;
      } else {
        const lost = expected.slice(e, e + LOOKAHEAD).findIndex((node) => key(node) === key(b));
        const added = found.slice(f, f + LOOKAHEAD).findIndex((node) => key(node) === key(a));
        if (lost > 0 && (added < 0 || lost <= added)) this.unlike(expected[e++], undefined);
        else if (added > 0) this.unlike(undefined, found[f++]);
        else this.unlike(expected[e++], found[f++]);
      }
    }
  }

  private element(expected: XmlElement, found: XmlElement, inline: boolean): void {
    this.ancestors.push(expected);
    if (expected.namespace !== found.namespace && !this.strangeNamespaces.has(found.namespace)) {
      this.strangeNamespaces.add(found.namespace);
      this.report('', namespaceOf(expected), namespaceOf(found));
    }
    if (expected.attributes.length + found.attributes.length > 0) this.attributes(expected, found);
    const mixed = hasText(expected) || hasText(found) || !this.options.isElementOnly(expected);
    this.children(
      significant(expected, mixed, inline),
      significant(found, mixed, inline),
      mixed && !this.options.isElementOnly(expected),
    );
    this.ancestors.pop();
  }

  private attributes(expected: XmlElement, found: XmlElement): void {
    const others = new Map(found.attributes.map(({ name, value }) => [name, tidy(value)]));
    for (const { name, value } of expected.attributes) {
      const other = others.get(name);
      others.delete(name);
      if (other !== tidy(value)) this.report(`/@${name}`, ...describePair(tidy(value), other));
    }
    for (const [name, value] of others) this.report(`/@${name}`, ...describePair(undefined, value));
  }

  private same(expected: XmlNode | undefined, found: XmlNode | undefined, inline: boolean): boolean {
    if (!isElement(expected) || !isElement(found) || expected.name !== found.name) return false;
    const trial = new Comparison(this.options, expected, true);
    trial.element(expected, found, inline);
    return trial.differences.length === 0;
  }

  private unlike(expected: XmlNode | undefined, found: XmlNode | undefined): void {
    if (isElement(expected)) this.ancestors.push(expected);
    this.report('', ...describePair(expected, found));
    if (isElement(expected)) this.ancestors.pop();
  }

  private report(suffix: string, expected: string, found: string): void {
    const path = this.ancestors.map((element, depth) => `/${this.step(element, this.ancestors[depth - 1])}`).join('');
    const { line, column } = this.ancestors.at(-1) ?? this.root;
    this.differences.push({ path: path + suffix || '/', line, column, expected, found });
  }

  /** An element's name, with its rank if it has namesakes. All of a parent's children are ranked at once. */
  private step(element: XmlElement, parent: XmlElement | undefined): string {
    if (parent && !this.steps.has(element)) {
      const siblings = parent.children.filter(isElement);
      const counts = new Map<string, number>();
      for (const sibling of siblings) {
        counts.set(sibling.name, (counts.get(sibling.name) ?? 0) + 1);
        this.steps.set(sibling, `${sibling.name}[${counts.get(sibling.name)}]`);
      }
      for (const sibling of siblings) if (counts.get(sibling.name) === 1) this.steps.set(sibling, sibling.name);
    }
    return this.steps.get(element) ?? element.name;
  }
}

/** Whether an element has text of its own, other than white space. */
export function hasText(element: XmlElement): boolean {
  return element.children.some((child) => typeof child === 'string' && !isBlank(child));
}

/** The children that count, their text joined and its white space collapsed. */
export function significant({ children }: XmlElement, mixed: boolean, inline: boolean): XmlNode[] {
  if (!mixed) return children.filter((child) => typeof child !== 'string');
  const nodes: XmlNode[] = [];
  for (const child of children) {
    if (typeof child !== 'string') nodes.push(child);
    else nodes.push(collapseSpace(typeof nodes.at(-1) === 'string' ? (nodes.pop() as string) + child : child));
  }
  if (!inline) {
    if (typeof nodes[0] === 'string') nodes[0] = nodes[0].replace(/^ /, '');
    if (typeof nodes.at(-1) === 'string') nodes.push((nodes.pop() as string).replace(/ $/, ''));
  }
  return nodes.filter((node) => node !== '');
}
