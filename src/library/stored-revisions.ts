import type { ConvertOptions } from '../convert/convert-options.js';
import type { ExportOptions } from '../exchange/export-options.js';
import type { ExportEvent } from '../exchange/graphs.js';
import { Outliner } from '../exchange/onto/outline.js';
import type { Problem } from '../problem.js';

/** The records of a store as XML, internal content included, each with the outline of what it was loaded from. */
export async function* storedRevisions(
  folder: string,
  options: ExportOptions & ConvertOptions,
): AsyncGenerator<ExportEvent> {
  const { openFolder } = await import('../store/open-store.js');
  const { exportStored } = await import('../store/downloads/xml.js');
  const { fallsToShard } = await import('../store/shards.js');
  const problems: Problem[] = [];
  const store = await openFolder(folder, 'snapshot', {
    includeInternal: true,
    onProblem: (each) => problems.push(each),
  });
  try {
    for (const problem of problems) yield { kind: 'problem', problem };
    const iris = [...store.recordIris()].filter((iri) => fallsToShard(iri, options.shard));
    for await (const event of exportStored(store, iris, options)) {
      const loaded = event.kind === 'record' && store.asLoaded(event.iri);
      yield loaded ? { ...event, origin: new Outliner(loaded).of(event.iri) } : event;
    }
  } finally {
    await store.close();
  }
}
