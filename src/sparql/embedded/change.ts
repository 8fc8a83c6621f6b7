import { encodeGraph } from '../../files/encode.js';
import { Graph } from '../../rdf/graph.js';
import { createWriter } from '../../rdf/write-rdf.js';
import { graphOf, type Packed } from '../../store/packing/packed.js';
import type { Store } from '../../store/store.js';
import type { Change } from './messages.js';

/** The statements of some graphs, by name. One that maps to undefined has none. */
export type States = Map<string, Packed | undefined>;

/**
 * The statements that come and go when some graphs pass from one state to another. Only the blocks that differ are
 * read. A statement leaves the default graph only when no other graph of the store holds it too.
 */
export function describeChange(before: (iri: string) => Packed | undefined, after: States, store: Store): Change {
  const change: Change = { graphs: [], dropped: '', size: 0 };
  const dropped = new Graph();
  for (const [iri, packed] of after) {
    const [old, current] = [blocksLacking(before(iri), packed), blocksLacking(packed, before(iri))];
    const [added, removed] = [without(current, old), without(old, current)];
    change.graphs.push({
      iri,
      packed: packed?.statements ? packed : undefined,
      added: text(added),
      removed: text(removed),
    });
    change.size += added.size;
    for (const resource of removed.resources())
      for (const each of resource.statements()) dropped.add(resource.iri, ...each);
  }
  const kept = new Graph();
  for (const { iri: subject, predicates } of dropped.resources()) {
    for (const { predicate, object, graph } of store.nodes.match({ subject, predicates: [...new Set(predicates)] })) {
      if (!after.has(graph)) kept.add(subject, predicate, object);
    }
  }
  let gone = without(dropped, kept);
  for (const packed of after.size > 1 ? after.values() : [])
    if (packed && gone.size > 0) gone = without(gone, graphOf(packed));
  return { ...change, dropped: text(gone) };
}

function blocksLacking(packed: Packed | undefined, other: Packed | undefined): Graph {
  const digests = new Set(other?.blocks.map(({ digest }) => digest));
  return graphOf({ blocks: packed?.blocks.filter(({ digest }) => !digests.has(digest)) ?? [] });
}

function without(graph: Graph, other: Graph): Graph {
  const rest = new Graph();
  for (const resource of graph.resources()) {
    const counterpart = other.get(resource.iri);
    for (const each of resource.statements())
      if (!counterpart?.has(...each)) rest.resource(resource.iri).append(...each);
  }
  return rest;
}

function text(graph: Graph): string {
  return Buffer.concat(encodeGraph(createWriter('nt'), graph)).toString();
}
