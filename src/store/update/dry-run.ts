import { exportRecord } from '../../exchange/graphs.js';
import { unifiedDiff } from '../../files/unified-diff.js';
import { decodeId } from '../../values/iri.js';
import { namesOf, unnamedLinks } from '../downloads/neighbours.js';
import type { Revisions } from '../packing/pack-record.js';
import { graphOf, triplesOf } from '../packing/packed.js';
import { mappingsWith } from '../record-rules.js';
import type { Store } from '../store.js';
import type { StoredRecord } from '../stored-record.js';

/** What an update would do to one graph. */
export interface Preview {
  iri: string;
  /** A unified diff of its XML or, for a graph that is no record, of its statements. It is empty if those stay the same. */
  diff: string;
}

/** What some revisions would change, as far as the store's view shows it. */
export async function previewsOf(store: Store, revisions: Revisions): Promise<Preview[]> {
  const previews: Preview[] = [];
  for (const [iri, after] of revisions) {
    const before = store.record(iri);
    const isRecord = ((after ?? before)?.entities.length ?? 0) > 0;
    const name = isRecord ? `${decodeId(iri.slice(iri.lastIndexOf('/') + 1))}.xml` : iri;
    previews.push({ iri, diff: unifiedDiff(name, await textOf(store, before), await textOf(store, after)) });
  }
  return previews;
}

async function textOf(store: Store, record: StoredRecord | undefined): Promise<string> {
  const packed = record?.[store.view];
  if (!record || !packed?.statements) return '';
  if (record.entities.length === 0) return triplesOf(packed).toString();
  const graph = graphOf(packed);
  for (const name of namesOf(store, unnamedLinks(graph, record.iri, record.edited))) graph.add(...name);
  const mappings = await mappingsWith(store.settings.rules ?? record.rules);
  return exportRecord(graph, record.iri, mappings, { includeInternal: store.view === 'whole' }).xml;
}
