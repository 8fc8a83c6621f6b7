import type { Mapping } from '../../mapping/mapping.js';
import type { Derivation, DerivedNode } from '../../mapping/rules/derived-rules.js';
import { Shelves, type Shelving } from '../../model/containers.js';
import { digestOf, longDigest } from '../../model/digest.js';
import { infer } from '../../model/inference.js';
import { inOrder } from '../../model/natural-order.js';
import { DESCRIBES } from '../../model/record-terms.js';
import { DERIVED } from '../../model/relation-nodes.js';
import { headingIri, headingOf } from '../../model/shared-headings.js';
import { describeHeadings } from '../../model/wordings.js';
import { type Graph, lexical, type Resource, type Term } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import { deriveReferences } from './derive-references.js';
import { deriveRelations } from './derive-relations.js';
import type { RecordGraph } from './share-relations.js';

/** Takes a derived statement. `ambiguous` tells that export could mistake it for one that someone added. */
export type Emit = (subject: string, predicate: string, object: Term, ambiguous?: boolean) => void;

/** Emits all that follows from a record's primary statements. Later derivations see what `emit` adds to the graph. */
export function derive(
  graph: Graph,
  mapping: Mapping,
  base: string,
  emit: Emit,
  evenIfPresent = false,
  shelving?: Shelving,
): void {
  const record = { graph, mapping, base, record: recordIn(graph)?.iri ?? '' };
  describeHeadings(graph, emit);
  deriveRelations(record, emit);
  deriveReferences(record, emit);
  deriveStorage(record, emit, shelving);
  new Deriver(graph, mapping.derived, base, emit, evenIfPresent).run();
}

/** Adds what `--infer` adds, to a graph that has all its derived statements. */
export function inferFrom(graph: Graph, mapping: Mapping, base: string): void {
  infer(graph, (emit) => new Deriver(graph, mapping.inferred, base, emit, false).run());
}

/** The same, as a graph of its own. */
export function withInferred(graph: Graph, mapping: Mapping, base: string): Graph {
  const copy = graph.copy();
  inferFrom(copy, mapping, base);
  return copy;
}

export function recordIn(graph: Graph): Resource | undefined {
  for (const resource of graph.resources()) if (resource.first(DESCRIBES)) return resource;
  return undefined;
}

function deriveStorage({ graph, mapping, base, record }: RecordGraph, emit: Emit, shelving?: Shelving): void {
  const [depths, whole] = [mapping.codec('containerDepths'), graph.get(record)?.links(DESCRIBES)[0]];
  if (!depths || !whole) return;
  const depthOf = (kind: string): number =>
    Number(lexical(depths.read(kind.replace(/^.* /, ''), { base, record }) ?? '0'));
  const shelves = new Shelves(graph, whole, depthOf, emit, shelving);
  for (const unit of [...graph.resources()]) shelves.shelve(unit);
}

/** A derivation, and the properties of which a subject needs one for it to give anything. */
interface Possible {
  derivation: Derivation;
  starts: string[];
}

class Deriver {
  /** The resources of each class that has derivations. */
  private readonly members = new Map<Term, Resource[]>();
  /** The properties that the record has, or may have come to have. Most derivations need one that it has not. */
  private readonly present = new Set([TYPE]);

  constructor(
    private readonly graph: Graph,
    private readonly derivations: ReadonlyMap<string, Derivation[]>,
    private readonly base: string,
    private readonly emit: Emit,
    private readonly evenIfPresent: boolean,
  ) {
    for (const type of derivations.keys()) this.members.set(type, []);
    for (const resource of graph.resources()) this.enrol(resource);
  }

  run(): void {
    const { present } = this;
    for (const [type, derivations] of this.derivations) {
      const members = this.members.get(type) ?? [];
      if (members.length === 0) continue;
      const possible: Possible[] = [];
      for (const derivation of derivations) {
        const { needs, property, node } = derivation;
        if (!needs.some((path) => path.every((each) => present.has(each)))) continue;
        possible.push({ derivation, starts: needs.map((path) => path[0] ?? TYPE) });
        present.add(property);
        if (node) for (const [each] of [[node.into], ...node.states('-'), ...node.copies]) present.add(each as string);
      }
      for (const resource of members) {
        for (const { derivation, starts } of possible) if (resource.hasAny(starts)) this.apply(derivation, resource);
      }
    }
  }

  private enrol(resource: Resource): void {
    const { predicates, objects } = resource;
    for (let i = 0; i < predicates.length; i++) {
      if (predicates[i] === TYPE) this.members.get(objects[i] as Term)?.push(resource);
      else this.present.add(predicates[i] as string);
    }
  }

  private apply(derivation: Derivation, resource: Resource): void {
    const { graph, emit } = this;
    const { property, node, chain } = derivation;
    if (derivation.ifMissing && !this.evenIfPresent && resource.first(property) !== undefined) return;
    const values = derivation.values(resource, graph, this.base);
    if (chain) {
      const nodes = values.length > 1 ? inOrder(graph, values.map(lexical), chain) : [];
      for (let i = 1; i < nodes.length; i++) emit((nodes[i - 1] as Resource).iri, property, (nodes[i] as Resource).iri);
      return;
    }
    for (const value of values) {
      if (node) emit(resource.iri, property, this.concept(node, value, resource));
      else if (!derivation.reverse) emit(resource.iri, property, value, derivation.alsoPrimary);
      // A link to a node that was deleted does not bring it back.
      else if (typeof value === 'string' && graph.get(value)) emit(value, property, resource.iri);
    }
  }

  /** The node for a value. One about a thing has derivations of its own. */
  private concept(shape: DerivedNode, value: Term, resource: Resource): string {
    const { graph, emit, members } = this;
    const { types, into, states, copies } = shape;
    const node =
      shape.iri?.(resource, graph).find((term) => typeof term === 'string') ?? this.nameOf(shape, value, resource);
    const known = graph.get(node) !== undefined;
    for (const type of types) emit(node, TYPE, type);
    emit(node, into, value);
    for (const [property, object] of states(resource.iri)) emit(node, property, object);
    for (const [property, walk] of copies) for (const object of walk(resource, graph)) emit(node, property, object);
    for (const type of known ? [] : types) members.get(type)?.push(graph.resource(node));
    return node;
  }

  private nameOf({ types, fragment, heading, states }: DerivedNode, value: Term, resource: Resource): string {
    const { base } = this;
    if (fragment) return [resource.iri, resource.iri.includes('#') ? '.' : '#', fragment.slice(1)].join('');
    if (heading) return headingIri(base, headingOf(resource, types.at(-1) ?? '', lexical(value)));
    // Words with one qualifier are not the node that they are with another.
    const fixed = states('').flatMap(([, object]) => (typeof object === 'string' ? [] : ` ${object.text}`));
    const name = `${types.join()} ${digestOf(value, base)} ${lexical(value)}${fixed.join('')}`;
    return `${base}${typeof value === 'string' ? DERIVED.slice(1) : 'concept/'}${longDigest(name)}`;
  }
}
