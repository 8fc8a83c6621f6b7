import type { Problem } from '../../problem.js';
import { Graph } from '../../rdf/graph.js';
import { createWriter } from '../../rdf/write-rdf.js';
import type { RecordStore } from '../../store/store.js';
import type { Link } from '../review-file.js';
import { linkRecord, unusedLinks } from './link-record.js';

/** Adds the links that a store lacks, in one update. The store must show internal content, or it might get a link twice. */
export async function applyToStore(
  links: Link[],
  store: RecordStore,
  { reviewer, onProblem }: { reviewer?: string; onProblem: (problem: Problem) => void },
): Promise<{ added: number; present: number }> {
  const byAgent = new Map(links.map((link) => [link.agent, link]));
  const writer = await createWriter('nt', { base: store.base });
  const seen = new Set<string>();
  const insertions: string[] = [];
  let added = 0;
  for (const { iri, entities } of store.stored.values()) {
    const graph = entities.some((entity) => byAgent.has(entity)) ? await store.record(iri) : undefined;
    if (!graph) continue;
    const before = new Map([...graph.resources()].map((resource) => [resource.iri, resource.predicates.length]));
    const linking = linkRecord(graph, iri, byAgent, reviewer);
    for (const agent of linking.agents) seen.add(agent);
    for (const problem of linking.problems) onProblem(problem);
    if (linking.added.length === 0) continue;
    added += linking.added.length;
    insertions.push(`GRAPH <${iri}> {\n${[...writer.write(statementsSince(before, graph))].join('')}}`);
  }
  if (insertions.length > 0) await store.update(`INSERT DATA {\n${insertions.join('\n')}\n}`);
  const unused = unusedLinks(links, seen, 'in the store');
  for (const problem of unused) onProblem(problem);
  return { added, present: Math.max(0, links.length - unused.length - added) };
}

/** A resource keeps its statements in the order of their adding, so the new ones are those after its former count. */
function statementsSince(counts: Map<string, number>, graph: Graph): Graph {
  const added = new Graph();
  for (const resource of graph.resources()) {
    const statements = [...resource.statements()].slice(counts.get(resource.iri));
    for (const [predicate, object] of statements) added.add(resource.iri, predicate, object);
  }
  return added;
}
