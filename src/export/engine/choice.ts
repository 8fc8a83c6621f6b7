import type { ElementModel } from '../../mapping/content-models/content-model.js';
import type { ElementRule, NodeRule, RuleSet } from '../../mapping/rules/rule-set.js';
import type { Resource } from '../../rdf/graph.js';
import { isElement, type XmlElement } from '../../xml/tree.js';

const writers = new WeakMap<RuleSet, ElementRule[]>();

/** The rules that write nodes of one subject, in any of its wrappers. */
export function nodeWriters(rules: RuleSet): ElementRule[] {
  let found = writers.get(rules);
  if (!found) {
    found = [...rules.scope()].flatMap((set) => set.elements).filter((rule) => rule.node && rule.write);
    writers.set(rules, found);
  }
  return found;
}

/** How well a node fits a rule. One with none of the rules' classes goes to the rule that asks the least. */
function score({ types, states }: NodeRule, node: Resource): number {
  const asked = types.length + states.length;
  if (!states.every(([property, value]) => node.has(property, value))) return -asked - 100;
  if (types.every((type) => node.is(type))) return 200 + asked;
  return node.is(types.at(-1) ?? '') ? 100 + asked : -asked;
}

/** Whether no other rule for the same link fits a node better. */
export function fitsBest(rule: NodeRule, node: Resource, rules: RuleSet): boolean {
  const own = score(rule, node);
  return nodeWriters(rules).every(({ node: rival }) => !rival || rival.link !== rule.link || score(rival, node) <= own);
}

/** Which of a rule's names to write: the one that its siblings have, or the first that the parent allows. */
export function nameFor(rule: ElementRule, parent: XmlElement, model: ElementModel | undefined): string | undefined {
  const sibling =
    rule.names.length > 1
      ? parent.children.findLast((child) => isElement(child) && rule.names.includes(child.name))
      : undefined;
  if (isElement(sibling)) return sibling.name;
  return model ? rule.names.find((name) => model.child(name)) : rule.names[0];
}
