import { nearest } from '../../model/iris.js';
import { DESCRIBES } from '../../model/record-terms.js';
import { STATES } from '../../model/relation-nodes.js';
import type { Graph, Resource } from '../../rdf/graph.js';
import { rico, TYPE } from '../../rdf/vocabulary.js';
import { append } from '../../values/lists.js';

const AGENTS = new Set(['Agent', 'Person', 'CorporateBody', 'Family', 'Group'].map(rico));
const HAS_NAME = rico('hasOrHadAgentName');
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

/** The records in a graph: what each describes, by the record's IRI. An agent with names and no record gets one. */
export function findRecords(graph: Graph, base: string): Map<string, string[]> {
  const records = new Map<string, string[]>();
  const parts = new Set<string>();
  for (const resource of graph.resources()) {
    for (const [predicate, object] of resource.statements()) if (PARTS.has(predicate)) parts.add(object as string);
  }
  for (const resource of graph.resources()) {
    const entities = resource.links(DESCRIBES).filter((entity) => graph.get(entity));
    if (entities.length > 0 && !parts.has(resource.iri) && !isBlank(resource.iri)) records.set(resource.iri, entities);
  }
  const described = new Map([...records].flatMap(([iri, entities]) => [iri, ...entities].map((node) => [node, iri])));
  for (const resource of graph.resources()) {
    if (isBlank(resource.iri) || !isAgent(resource) || !resource.first(HAS_NAME)) continue;
    if (nearest(resource.iri, (iri) => described.get(iri))) continue;
    const stem = `${base}record/${/[^/#:?]+(?=[/#]*$)/.exec(resource.iri)?.[0] ?? 'agent'}`;
    let iri = stem;
    for (let copy = 2; records.has(iri); copy++) iri = `${stem}~${copy}`;
    records.set(iri, [resource.iri]);
  }
  return records;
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

function isAgent(resource: Resource): boolean {
  return resource.links(TYPE).some((type) => AGENTS.has(type));
}

export function isBlank(node: unknown): node is `_:${string}` {
  return typeof node === 'string' && node.startsWith('_:');
}
