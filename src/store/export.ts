import { type ExportEvent, exportGraph } from '../export/graphs.js';
import type { ExportOptions } from '../export/options.js';
import type { Graph, Term } from '../rdf/graph.js';
import { upgradeRico } from '../rdf/upgrade.js';
import { dcterms, rdfs, rico, TYPE } from '../rdf/vocabulary.js';
import type { Queryable } from './queryable.js';
import { mappingsWith, rulesOf } from './rules.js';
import { RecordStore } from './store.js';

const LABEL = rdfs('label');
const NAMES = [LABEL, rico('name'), rico('title')];

/** Exports some records of a store, one at a time. One that is not there gives nothing. */
export async function* exportStored(
  source: Queryable,
  iris: string[],
  options: ExportOptions = {},
): AsyncGenerator<ExportEvent> {
  const store = source instanceof RecordStore ? source : undefined;
  let describers: Map<Term, string> | undefined;
  for (const iri of iris) {
    const graph = await source.record(iri);
    if (!graph) continue;
    const stored = store?.stored.get(iri);
    const isForeign = !graph.get(iri)?.first(dcterms('conformsTo'));
    if (!store) upgradeRico(graph);
    if (store && (isForeign || stored?.edited)) {
      describers ??= new Map(
        [...store.stored.values()].flatMap((each) => each.entities.map((entity) => [entity, each.iri])),
      );
      await nameNeighbours(graph, store, describers);
    }
    const mappings = await mappingsWith(rulesOf(options) ?? store?.settings.rules ?? stored?.rules);
    yield* exportGraph(graph, mappings, options);
  }
}

/** A link that an update added, or that came from someone else's RDF, has its target's name only in the target's record. */
async function nameNeighbours(graph: Graph, store: RecordStore, describers: Map<Term, string>): Promise<void> {
  for (const link of new Set([...graph.resources()].flatMap(({ objects }) => objects))) {
    const record = describers.get(link);
    if (!record || NAMES.some((name) => graph.get(link)?.first(name))) continue;
    const neighbour = (await store.record(record))?.get(link);
    for (const predicate of [TYPE, LABEL]) {
      for (const object of neighbour?.all(predicate) ?? []) graph.add(link as string, predicate, object);
    }
  }
}
