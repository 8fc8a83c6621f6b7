import type { ExportOptions } from '../export/export-options.js';
import { mappingsFor } from '../export/graphs.js';
import { noteWithheld, openRecords } from '../library/open-archive.js';
import { exportStored } from '../store/downloads/xml.js';
import { fallsToShard } from '../store/shards.js';
import { ExportFolder } from './export-folder.js';
import { type SourceFlags, sourceOptions } from './source-options.js';
import { Summary } from './summary.js';

/** Writes the records of the store that the flags name to a folder. */
export async function exportStore(output: string, flags: SourceFlags, options: ExportOptions): Promise<void> {
  // An unknown dialect is refused before the store is read.
  const folder = new ExportFolder(output, mappingsFor(options));
  const summary = new Summary(flags);
  const source = sourceOptions([], flags, summary);
  const archive = await openRecords([], 'snapshot', source);
  try {
    const { store } = archive;
    noteWithheld(store, source);
    const iris = [...store.recordIris()].filter((iri) => fallsToShard(iri, flags.shard));
    await folder.write(exportStored(store, iris, { ...options, jobs: source.jobs }), flags, summary);
  } finally {
    await archive.close();
  }
}
