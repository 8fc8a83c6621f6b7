import type { Graph } from '../rdf/graph.js';
import { rico } from '../rdf/vocabulary.js';
import { encodeId } from '../values/iri.js';
import { append } from '../values/lists.js';
import { endOf, type FoundRecord } from './find-records.js';
import { nearest } from './iris.js';
import { STATES } from './relation-nodes.js';

const ENDS = ['relationHasSource', 'relationHasTarget', 'relationConnects'].map(rico);
const PARTS = new Set(
  [
    'directlyIncludes',
    'includesOrIncluded',
    'hasDirectPart',
    'hasOrHadPart',
    'hasDirectConstituent',
    'hasOrHadConstituent',
  ].map(rico),
);

/** What each of some records describes, by the name of its graph. One that has no IRI is named after its entity. */
export function graphsOf(records: FoundRecord[], base: string): Map<string, string[]> {
  const graphs = new Map<string, string[]>();
  for (const { iri, id, entities } of records) {
    if (iri !== undefined && !isBlankTerm(iri)) {
      graphs.set(iri, entities.length > 0 ? entities : [iri]);
      continue;
    }
    const stem = `${base}record/${endOf(entities[0]) ?? encodeId(id)}`;
    let name = stem;
    for (let copy = 2; graphs.has(name); copy++) name = `${stem}~${copy}`;
    graphs.set(name, entities);
  }
  return graphs;
}

/**
 * The records that each subject belongs to. A record has itself, what it describes, and the nodes whose IRIs extend
 * theirs; those are `anchored`. A relation goes to both of its ends, and any other node to the records that reach it
 * by the fewest links. A node that nothing reaches goes where it links to.
 */
export function findOwners(graph: Graph, records: Map<string, string[]>) {
  const roots = new Map<string, string>();
  for (const [iri, entities] of records)
    for (const node of [iri, ...entities]) if (!roots.has(node)) roots.set(node, iri);
  const owners = new Map<string, Set<string>>();
  for (const { iri } of graph.resources()) {
    const record = nearest(iri, (each) => roots.get(each));
    if (record) owners.set(iri, new Set([record]));
  }
  // The units of a finding aid are its own, however many agents are nearer to them than its top is.
  for (const [iri, records] of owners) {
    for (const [predicate, part] of graph.get(iri)?.statements() ?? []) {
      if (typeof part === 'string' && PARTS.has(predicate) && graph.get(part) && !owners.has(part))
        owners.set(part, records);
    }
  }
  const anchored = new Set(owners.keys());
  const linksFrom = (iri: string) => (graph.get(iri)?.objects ?? []).filter((object) => graph.get(object)) as string[];
  for (const iri of anchored) {
    for (const relation of graph.get(iri)?.links(STATES) ?? [])
      owners.set(relation, new Set([...(owners.get(relation) ?? []), ...(owners.get(iri) ?? [])]));
  }
  // A relation that no record states concerns both of its ends, even if only one of them links to it.
  for (const resource of graph.resources()) {
    const ends = ENDS.flatMap((predicate) => resource.links(predicate)).filter((end) => anchored.has(end));
    if (ends.length > 0 && !owners.has(resource.iri))
      owners.set(resource.iri, new Set(ends.flatMap((end) => [...(owners.get(end) ?? [])])));
  }
  spread(owners, linksFrom);
  const linksTo = new Map<string, string[]>();
  for (const { iri } of graph.resources()) {
    if (!owners.has(iri)) for (const object of linksFrom(iri)) append(linksTo, object, iri);
  }
  spread(owners, (iri) => [...(linksTo.get(iri) ?? []), ...linksFrom(iri)]);
  return { owners, anchored };
}

function spread(owners: Map<string, Set<string>>, neighbours: (iri: string) => string[]): void {
  for (let frontier = new Map(owners); frontier.size > 0; ) {
    const reached = new Map<string, Set<string>>();
    for (const [iri, records] of frontier) {
      for (const node of neighbours(iri)) {
        if (owners.has(node)) continue;
        const found = reached.get(node) ?? new Set();
        for (const record of records) found.add(record);
        reached.set(node, found);
      }
    }
    for (const [node, records] of reached) owners.set(node, records);
    frontier = reached;
  }
}

export function isBlankTerm(node: unknown): node is `_:${string}` {
  return typeof node === 'string' && node.startsWith('_:');
}
