import type { Derivation } from '../../mapping/derivation.js';
import { digestOf, longDigest } from '../../mapping/digest.js';
import type { Mapping } from '../../mapping/mapping.js';
import { DERIVED } from '../../mapping/relation-nodes.js';
import { type Graph, lexical, type Resource, type Term } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import { deriveRelations } from './derive-relations.js';

/** Takes a derived statement. `ambiguous` tells that export could mistake it for one that someone added. */
export type Emit = (subject: string, predicate: string, object: Term, ambiguous?: boolean) => void;

/** Emits all that follows from a record's primary statements. Later derivations see what `emit` adds to the graph. */
export function derive(graph: Graph, mapping: Mapping, base: string, emit: Emit, evenIfPresent = false): void {
  deriveRelations(graph, mapping, emit);
  const members = new Map<Term, Resource[]>();
  for (const type of mapping.derived.keys()) members.set(type, []);
  for (const resource of graph.resources()) {
    const { predicates, objects } = resource;
    for (let i = 0; i < predicates.length; i++)
      if (predicates[i] === TYPE) members.get(objects[i] as Term)?.push(resource);
  }
  for (const [type, derivations] of mapping.derived) {
    for (const resource of members.get(type) ?? []) {
      for (const derivation of derivations) {
        const { property, source } = derivation;
        if (source.ifMissing && !evenIfPresent && resource.first(property) !== undefined) continue;
        for (const value of derivation.values(resource, graph)) {
          if (derivation.node) emit(resource.iri, property, concept(derivation.node, value, resource));
          else if (!source.reverse) emit(resource.iri, property, value, source.alsoPrimary);
          // A link to a node that was deleted does not bring it back.
          else if (typeof value === 'string' && graph.get(value)) emit(value, property, resource.iri);
        }
      }
    }
  }

  /** A node that all records share which use the same words, or the same IRI of a vocabulary. One about a thing has derivations of its own. */
  function concept(
    { types, into, back, iri }: NonNullable<Derivation['node']>,
    value: Term,
    resource: Resource,
  ): string {
    const name = `${types.join()} ${digestOf(value, base)} ${lexical(value)}`;
    const node =
      iri?.(resource, graph).find((term) => typeof term === 'string') ??
      `${base}${typeof value === 'string' ? DERIVED.slice(1) : 'concept/'}${longDigest(name)}`;
    const known = graph.get(node) !== undefined;
    for (const type of types) emit(node, TYPE, type);
    const made = typeof value === 'string' ? graph.get(node) : undefined;
    if (made) for (const type of types) members.get(type)?.push(made);
    emit(node, into, value);
    if (back) emit(node, back, resource.iri);
    for (const type of known ? [] : types) members.get(type)?.push(graph.resource(node));
    return node;
  }
}
