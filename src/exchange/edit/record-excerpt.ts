import { LAYOUT } from '../../mapping/layout/layout.js';
import type { Mapping } from '../../mapping/mapping.js';
import { STORED_IN } from '../../model/containers.js';
import { REFERS_TO } from '../../model/references.js';
import { TARGET_NAME } from '../../model/relation-nodes.js';
import { Graph, lexical, literal, type Resource, type Term } from '../../rdf/graph.js';
import { copyOf } from '../../rdf/revised-graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import { nodeLinks } from './node-links.js';
import type { Parts } from './parts.js';

/** An element that takes its name from the layout around it. With no attribute, conversion would pass over its wrapper. */
const EMPTY_UNIT = literal('{"shapes":[["unit",{"left-out":"yes"}]],"tree":[0,""]}');

/**
 * As much of a record as it takes to write and read some of its parts, so that the work on a large finding aid goes by
 * the size of the edit. It has those parts, the parts above them, and an empty unit for each that stands directly in one.
 */
export class Excerpt {
  /** The parts that are there whole. */
  private readonly kept = new Set<string>();
  /** The nodes of no part that only the parts which are left out refer to. */
  private readonly far = new Set<string>();
  /** The names that the parts which are left out give to the things that they mention. */
  private readonly names = new Set<string>();

  /** `versions` are the record before and after an edit, or just the one. */
  constructor(
    private readonly versions: Parts[],
    readonly focus: ReadonlySet<string>,
    private readonly mapping: Mapping,
  ) {
    for (const part of [versions[0]?.record ?? '', ...focus]) this.keep(part);
    // What a part points to, as an index does, has statements that follow from it.
    for (const { of, graph } of versions)
      for (const [iri, part] of of)
        if (this.kept.has(part)) for (const node of graph.get(iri)?.links(REFERS_TO) ?? []) this.keep(of.get(node));
    if (versions.every(({ above }) => [...above.keys()].every((unit) => this.kept.has(unit)))) return;
    const users = this.usersOfSharedNodes();
    // A node that other parts use too must not seem to go with this one.
    for (const node of this.sharedNodesInUse()) this.keep(users.get(node));
    const near = this.sharedNodesInUse();
    for (const node of users.keys()) if (!near.has(node)) this.far.add(node);
  }

  /** Whether a part that is left out names something in these words. */
  isNamedElsewhere(term: Term): boolean {
    return typeof term !== 'string' && this.names.has(term.text);
  }

  /** Whether all of a node's own statements are in the excerpt. */
  holds(iri: string): boolean {
    return this.versions.some(({ of }) => this.kept.has(of.get(iri) ?? ''));
  }

  /** The excerpt of one version, as a graph of its own. */
  of({ graph, of, above }: Parts): Graph {
    const isEmptyUnit = (iri: string): boolean => this.focus.has(above.get(iri) ?? '') && !this.holds(iri);
    const isThere = (iri: string): boolean => (of.has(iri) ? this.holds(iri) || isEmptyUnit(iri) : !this.far.has(iri));
    const excerpt = new Graph();
    for (const resource of graph.resources()) {
      const part = of.get(resource.iri);
      const isLeftOut =
        part !== undefined &&
        part !== resource.iri &&
        !this.kept.has(part) &&
        this.versions.every((each) => each.of === of);
      if (isLeftOut || resource.predicates.length === 0 || !isThere(resource.iri)) continue;
      if (isEmptyUnit(resource.iri)) excerpt.put(emptyUnit(resource, this.mapping));
      else excerpt.put(copyOf(resource, (_, object) => typeof object !== 'string' || isThere(object)));
    }
    return excerpt;
  }

  private keep(part: string | undefined): void {
    if (part === undefined || this.kept.has(part)) return;
    this.kept.add(part);
    for (const { above } of this.versions) this.keep(above.get(part));
  }

  /** For each node of no part that a left-out part refers to, one such part. The versions differ only in kept parts. */
  private usersOfSharedNodes(): Map<string, string> {
    const users = new Map<string, string>();
    const parts = this.versions[0] as Parts;
    for (const [iri, part] of parts.of) {
      const resource = this.kept.has(part) ? undefined : parts.graph.get(iri);
      const name = resource?.first(TARGET_NAME);
      if (name !== undefined) this.names.add(lexical(name));
      for (const node of sharedNodesOf(resource, parts)) if (!users.has(node)) users.set(node, part);
    }
    return users;
  }

  private sharedNodesInUse(): Set<string> {
    const nodes = new Set<string>();
    for (const parts of this.versions)
      for (const [iri, part] of parts.of)
        if (this.kept.has(part)) for (const node of sharedNodesOf(parts.graph.get(iri), parts)) nodes.add(node);
    return nodes;
  }
}

/** A unit with nothing but its class and its place among its siblings. */
export function emptyUnit(unit: Resource, mapping: Mapping): Resource {
  const { orders, chains } = nodeLinks(mapping);
  const empty = copyOf(unit, (predicate) => predicate === TYPE || orders.has(predicate) || chains.has(predicate));
  empty.append(LAYOUT, EMPTY_UNIT);
  return empty;
}

/** The nodes of no part that a node leads to. A box leads on to its own box, and a node that was derived for it to a shelf. */
function sharedNodesOf(resource: Resource | undefined, parts: Parts): string[] {
  const { graph, of } = parts;
  const isShared = (object: Term, index: number): object is string =>
    typeof object === 'string' &&
    resource?.predicates[index] !== TYPE &&
    !of.has(object) &&
    graph.get(object) !== undefined;
  return (resource?.objects.filter(isShared) ?? []).flatMap((node) => {
    const next = graph.get(node);
    return [
      node,
      ...(node.startsWith(`${resource?.iri}#`) ? sharedNodesOf(next, parts) : (next?.links(STORED_IN) ?? [])),
    ];
  });
}
