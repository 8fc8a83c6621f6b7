import type { ElementModel } from '../../mapping/content-models/content-model.js';
import type { ElementRule, NodeRule, RuleSet } from '../../mapping/rules/rule-set.js';
import { rankOf } from '../../model/natural-order.js';
import type { Resource, Term } from '../../rdf/graph.js';
import type { XmlElement } from '../../xml/tree.js';

/** A node while its element is written. */
export interface Scope {
  node: Resource;
  /** The rules of its element. */
  rules: RuleSet;
  /** The properties of which it has statements that needed a place when its element began. */
  pending: ReadonlySet<string>;
  outer: Scope | undefined;
  /** The wrappers being made, which may not be made again inside themselves. */
  wrappers: ElementRule[];
  /** The annotation of the wrapper being made, where only its own nodes may go in it. */
  section?: Resource;
  /** The annotations of the sections that have nodes of their own, and are written only with those. */
  gathered?: Set<Term | undefined>;
}

/** An element and what the schema allows in it, if the schema knows it. */
export interface Spot {
  element: XmlElement;
  model: ElementModel | undefined;
}

/** An element being filled. It is `restored` when the layout gave it, and then only additions are left to write. */
export interface Target extends Spot {
  restored: boolean;
  /** The children that have an order, by the link to their nodes. */
  ranks?: Map<string, Map<XmlElement, number>>;
}

/** Whether a node's element is being written already, here or further out. */
export function isWithin(scope: Scope | undefined, node: Resource): boolean {
  return scope !== undefined && (scope.node === node || isWithin(scope.outer, node));
}

/** Notes where a node's element belongs among its siblings, if its rule gives them an order. */
export function noteRank(parent: Target, element: XmlElement, { order, link }: NodeRule, node: Resource): void {
  if (order === undefined) return;
  parent.ranks ??= new Map();
  parent.ranks.set(link, (parent.ranks.get(link) ?? new Map<XmlElement, number>()).set(element, rankOf(node, order)));
}
