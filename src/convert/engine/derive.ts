import { digestOf, longDigest } from '../../mapping/layout/digest.js';
import type { Mapping } from '../../mapping/mapping.js';
import { DERIVED } from '../../mapping/relation-nodes.js';
import type { Derivation, DerivedNode } from '../../mapping/rules/derived-rules.js';
import { type Graph, lexical, type Resource, type Term } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import { deriveRelations } from './derive-relations.js';

/** Takes a derived statement. `ambiguous` tells that export could mistake it for one that someone added. */
export type Emit = (subject: string, predicate: string, object: Term, ambiguous?: boolean) => void;

/** Emits all that follows from a record's primary statements. Later derivations see what `emit` adds to the graph. */
export function derive(graph: Graph, mapping: Mapping, base: string, emit: Emit, evenIfPresent = false): void {
  deriveRelations(graph, mapping, emit);
  const deriver = new Deriver(graph, mapping, base, emit, evenIfPresent);
  for (const [type, derivations] of mapping.derived) deriver.run(type, derivations);
}

class Deriver {
  /** The resources of each class that has derivations. */
  private readonly members = new Map<Term, Resource[]>();

  constructor(
    private readonly graph: Graph,
    mapping: Mapping,
    private readonly base: string,
    private readonly emit: Emit,
    private readonly evenIfPresent: boolean,
  ) {
    for (const type of mapping.derived.keys()) this.members.set(type, []);
    for (const resource of graph.resources()) this.enrol(resource);
  }

  run(type: string, derivations: Derivation[]): void {
    for (const resource of this.members.get(type) ?? [])
      for (const derivation of derivations) this.apply(derivation, resource);
  }

  private enrol(resource: Resource): void {
    const { predicates, objects } = resource;
    for (let i = 0; i < predicates.length; i++)
      if (predicates[i] === TYPE) this.members.get(objects[i] as Term)?.push(resource);
  }

  private apply(derivation: Derivation, resource: Resource): void {
    const { graph, emit } = this;
    const { property, node } = derivation;
    if (derivation.ifMissing && !this.evenIfPresent && resource.first(property) !== undefined) return;
    for (const value of derivation.values(resource, graph, this.base)) {
      if (node) emit(resource.iri, property, this.concept(node, value, resource));
      else if (!derivation.reverse) emit(resource.iri, property, value, derivation.alsoPrimary);
      // A link to a node that was deleted does not bring it back.
      else if (typeof value === 'string' && graph.get(value)) emit(value, property, resource.iri);
    }
  }

  /** A node that all records share which use the same words, or the same IRI of a vocabulary. One about a thing has derivations of its own. */
  private concept({ types, into, states, iri }: DerivedNode, value: Term, resource: Resource): string {
    const { graph, base, emit, members } = this;
    const name = `${types.join()} ${digestOf(value, base)} ${lexical(value)}`;
    const node =
      iri?.(resource, graph).find((term) => typeof term === 'string') ??
      `${base}${typeof value === 'string' ? DERIVED.slice(1) : 'concept/'}${longDigest(name)}`;
    const known = graph.get(node) !== undefined;
    for (const type of types) emit(node, TYPE, type);
    const made = typeof value === 'string' ? graph.get(node) : undefined;
    if (made) for (const type of types) members.get(type)?.push(made);
    emit(node, into, value);
    for (const [property, object] of states(resource.iri)) emit(node, property, object);
    for (const type of known ? [] : types) members.get(type)?.push(graph.resource(node));
    return node;
  }
}
