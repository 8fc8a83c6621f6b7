import type { ElementRule, ValueRule } from '../../mapping/rules/rule-set.js';
import { inOrder } from '../../model/natural-order.js';
import { lexical, type Resource, type Term } from '../../rdf/graph.js';
import { nodeWriters } from './choice.js';
import type { Scope } from './scope.js';
import type { Writing } from './writing.js';

/** Whether another rule will write a value, together with a node that is about it. */
export function awaitsNode(writing: Writing, { property }: ValueRule, scope: Scope, value: Term): boolean {
  return nodeWriters(scope.rules).some(
    ({ node, value: rival, one }) =>
      node &&
      !one &&
      rival?.property === property &&
      findNode(writing, scope, node.link, (each) => each.has(node.echo, value)),
  );
}

/** Takes the node that says more about a value. */
export function takeDetails(
  writing: Writing,
  { node, one }: ElementRule,
  scope: Scope,
  value: Term,
): Resource | undefined {
  if (!node) return undefined;
  const isAbout = (each: Resource): boolean =>
    each.has(node.echo, value) || (one && each.first(node.echo) === undefined);
  const found = findNode(writing, scope, node.link, isAbout);
  if (!found) return undefined;
  writing.usage.markValue(scope.node, node.link, found.iri);
  writing.enter(found);
  return found;
}

function findNode(
  writing: Writing,
  { node, pending }: Scope,
  link: string,
  test: (node: Resource) => boolean,
): Resource | undefined {
  const nodes = pending.has(link)
    ? writing.available(node, link).map((index) => lexical(node.objects[index] as Term))
    : [];
  return inOrder(writing.graph, nodes, undefined).find(test);
}
