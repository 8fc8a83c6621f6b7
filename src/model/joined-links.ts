import type { Graph, Resource } from '../rdf/graph.js';
import { addressKey, isJoined, KNOWN_AS } from './public-addresses.js';
import { DESCRIBES } from './record-terms.js';
import { HAS_STATEMENT, otherEnd, STATES } from './relation-nodes.js';

/**
 * Takes out of a graph of several records the links that a store made where an address met its entity. They show in a
 * store's dump and its answers, and would otherwise pass for relations that someone has added to the records.
 */
export function dropJoinedLinks(graph: Graph): void {
  const entities: Resource[] = [];
  for (const record of graph.resources())
    if (record.first(DESCRIBES)) entities.push(...graph.each(record.links(DESCRIBES)));
  const claimants = new Map<string, Resource>();
  for (const entity of entities.length > 1 ? entities : []) {
    for (const address of KNOWN_AS.flatMap((property) => entity.links(property)))
      claimants.set(addressKey(address), entity);
  }
  if (claimants.size === 0) return;
  for (const holder of graph.resources()) {
    const targets = targetsOf(holder, graph);
    for (const address of targets) {
      const entity = claimants.get(addressKey(address));
      if (!entity || entity === holder || entity.iri === address) continue;
      // What either record states of the other by its own IRI gives direct properties too.
      if (targets.includes(entity.iri) || targetsOf(entity, graph).includes(holder.iri)) continue;
      const echoes = (link: string, from: Resource | undefined, to: string) =>
        isJoined(link, '') && from?.has(link, to);
      const known = holder.predicates.filter((link) => echoes(link, holder, address));
      holder.retain((link, object) => object !== entity.iri || !known.includes(link));
      entity.retain((link, object) => object !== holder.iri || !echoes(link, graph.get(address), holder.iri));
    }
  }
}

/** The other ends of the relations that a node's own record states. */
function targetsOf(holder: Resource, graph: Graph): string[] {
  return holder.links(HAS_STATEMENT).flatMap((statement) => {
    const relation = graph.get(graph.get(statement)?.first(STATES));
    return (relation && otherEnd(relation, holder.iri)) ?? [];
  });
}
