import { isEmpty } from '../../mapping/rules/element-text.js';
import { inOrder } from '../../model/natural-order.js';
import { FOLLOWS, inSequence, PRECEDES } from '../../model/sequence.js';
import { literal } from '../../rdf/graph.js';
import { childElements, isElement, type XmlElement } from '../../xml/tree.js';
import type { Spot } from './scope.js';
import type { Writing } from './writing.js';

/** Adds a child. In an element that the layout gave, it goes where the schema allows; in a new one, order comes later. */
export function place(
  writing: Writing,
  { element, model }: Spot,
  child: XmlElement,
  restored: boolean,
  checked = true,
): void {
  if (!restored) {
    element.children.push(child);
    return;
  }
  const siblings = childElements(element);
  const names = siblings.map(({ name }) => name);
  if (checked) writing.fresh.add(child);
  if (checked && !writing.reshaped.has(element)) writing.reshaped.set(element, names);
  const index = model?.insertionPoint(names, child.name);
  if (index !== undefined) {
    const before = siblings[index - 1];
    element.children.splice(before ? element.children.indexOf(before) + 1 : 0, 0, child);
    return;
  }
  // An empty element, left by a template, may be all that is in the way.
  const blank = siblings.find(
    (sibling, at) =>
      isEmpty(sibling, writing.mapping) && model?.insertionPoint(names.toSpliced(at, 1), child.name) !== undefined,
  );
  if (blank) {
    element.children.splice(element.children.indexOf(blank), 1);
    place(writing, { element, model }, child, restored);
  } else element.children.push(child);
}

/** Puts the children that have a rank in its order, in the places that they have between them. */
export function sortByRank(element: XmlElement, ranks: Map<XmlElement, number>): void {
  const sorted = element.children.filter((child): child is XmlElement => isElement(child) && ranks.has(child));
  sorted.sort((a, b) => (ranks.get(a) as number) - (ranks.get(b) as number) || 0);
  let next = 0;
  element.children = element.children.map((child) =>
    isElement(child) && ranks.has(child) ? (sorted[next++] as XmlElement) : child,
  );
}

/** Gives siblings that have no rank the one that their links to each other imply. */
export function rankSiblings({ graph, usage }: Writing, iris: string[], order: string): void {
  const siblings = inOrder(graph, iris, order);
  if (siblings.some((node) => node.first(order) !== undefined)) return;
  for (const [index, node] of inSequence(siblings).entries()) {
    node.add(order, literal(String(index + 1)));
    for (const property of [PRECEDES, FOLLOWS]) usage.markValue(node, property);
  }
}
