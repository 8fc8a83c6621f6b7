import type { ExportOptions } from '../../export/export-options.js';
import { type ExportEvent, exportGraph } from '../../export/graphs.js';
import { upgradeRico } from '../../rdf/upgrade.js';
import type { Packed } from '../packed.js';
import type { Queryable } from '../queryable.js';
import { mappingsWith, rulesOf } from '../rules.js';
import { RecordStore } from '../store.js';
import { isLarge, runAside } from './aside.js';
import { Neighbours, unnamedLinks } from './neighbours.js';
import type { XmlRequest } from './task.js';

/** Exports some records of a store, one at a time. One that is not there gives nothing. */
export async function* exportStored(
  source: Queryable,
  iris: string[],
  options: ExportOptions = {},
): AsyncGenerator<ExportEvent> {
  const store = source instanceof RecordStore ? source : undefined;
  const neighbours = store && new Neighbours(store);
  const { to, supply, layout } = options;
  for (const iri of iris) {
    const { edited = false, rules: own } = store?.stored.get(iri) ?? {};
    const rules = rulesOf(options) ?? store?.settings.rules ?? own;
    const packed = store?.packed(iri);
    if (neighbours && isLarge(packed)) {
      yield* await exportAside(packed, { iri, edited, rules, options: { to, supply, layout } }, neighbours);
      continue;
    }
    const graph = await source.record(iri);
    if (!graph) continue;
    if (!neighbours) upgradeRico(graph);
    else for (const name of await neighbours.namesOf(unnamedLinks(graph, iri, edited))) graph.add(...name);
    yield* exportGraph(graph, await mappingsWith(rules), options);
  }
}

async function exportAside(packed: Packed, xml: XmlRequest, neighbours: Neighbours): Promise<ExportEvent[]> {
  const { events, problem, unnamed = [] } = await runAside({ packed, xml });
  if (problem) return [{ kind: 'problem', problem: { ...problem, message: `<${xml.iri}>: ${problem.message}` } }];
  return events ?? exportAside(packed, { ...xml, names: await neighbours.namesOf(unnamed) }, neighbours);
}
