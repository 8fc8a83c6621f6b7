import type { Derivation } from '../../mapping/rules/derived-rules.js';
import type { NodeRule } from '../../mapping/rules/rule-set.js';
import type { Resource, Term } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import type { Writing } from './writing.js';

/** Gives a node the primary statements that it lacks, from others that say the same: a name from its label, say. */
export function applyFallbacks(node: Resource, rule: NodeRule, writing: Writing): void {
  for (const type of rule.types) {
    for (const fallback of writing.mapping.fallbacks.get(type) ?? [])
      if (isDue(fallback, node, writing)) (fallback.named ? refer : apply)(fallback, node, writing);
  }
}

function isDue(
  { property, when, ifMissing, node: shape }: Derivation,
  node: Resource,
  { graph, mode, migrated }: Writing,
): boolean {
  if ((when === 'foreign' && mode !== 'foreign') || (when === 'migrated' && !migrated)) return false;
  const counts = (term: Term): boolean =>
    !shape || (graph.get(term)?.predicates.some((each) => each !== TYPE) ?? false);
  return !ifMissing || !node.all(property).some(counts);
}

/** Turns the words that name nodes of the record into links to them. Any other word stays. */
function refer({ property, values, named, replaces }: Derivation, node: Resource, writing: Writing): void {
  const { graph, usage } = writing;
  for (const word of values(node, graph, writing.base)) {
    for (const { iri } of named?.([word], graph.resource(writing.record), graph) ?? []) {
      node.add(property, iri);
      for (const replaced of replaces) usage.markValue(node, replaced, word);
    }
  }
}

function apply(
  { property, source, when, values, node: shape, replaces, reads, others }: Derivation,
  node: Resource,
  writing: Writing,
): void {
  for (const [index, value] of values(node, writing.graph, writing.base).entries()) {
    // A value that was there at conversion is stale: its primary statement has been deleted since.
    if (when === 'new' && writing.settled.has(writing.digestOf(node, property, value))) continue;
    for (const replaced of replaces)
      writing.usage.markValue(node, replaced, source.first ? node.first(replaced) : undefined);
    if (others) {
      for (const other of others(node, writing.graph)) other.add(property, value);
      continue;
    }
    if (writing.mode === 'foreign') for (const read of reads) writing.usage.markValue(node, read, value);
    const made = shape && writing.graph.resource(`_:~${node.iri}~${property}~${source.where}~${index}`);
    for (const type of shape?.types ?? []) made?.add(TYPE, type);
    if (shape) made?.add(shape.into, value);
    for (const [each, object] of shape?.states(node.iri) ?? []) made?.add(each, object);
    node.add(property, made?.iri ?? value);
  }
}
