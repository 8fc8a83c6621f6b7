import type { ConvertOptions } from '../convert/convert-options.js';
import type { ExportOptions } from '../export/export-options.js';
import type { ExportEvent } from '../export/graphs.js';
import { Outliner } from '../export/onto/outline.js';

/** The records of a store as XML, internal content included, each with the outline of what it was loaded from. */
export async function* storedRevisions(
  folder: string,
  options: ExportOptions & ConvertOptions,
): AsyncGenerator<ExportEvent> {
  const { RecordStore } = await import('../store/store.js');
  const { exportStored } = await import('../store/downloads/xml.js');
  const { fallsToShard } = await import('../store/record.js');
  const store = await RecordStore.open(folder, 'read', { includeInternal: true });
  try {
    for (const problem of store.problems) yield { kind: 'problem', problem };
    for (const iri of (await store.recordIris()).filter((each) => fallsToShard(each, options.shard)).sort()) {
      const graph = await store.record(iri);
      const origin = graph && new Outliner(graph).of(iri);
      for await (const event of exportStored(store, [iri], options))
        yield event.kind === 'record' ? { ...event, origin } : event;
    }
  } finally {
    await store.close();
  }
}
