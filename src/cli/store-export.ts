import type { ExportOptions } from '../export/export-options.js';
import { mappingsFor } from '../export/graphs.js';
import { exportStored } from '../store/downloads/xml.js';
import { fallsToShard } from '../store/record.js';
import { ExportFolder } from './export-folder.js';
import type { SourceFlags } from './source-options.js';
import { openSource } from './store-source.js';
import { Summary } from './summary.js';

/** Writes the records of the store that the flags name to a folder. */
export async function exportStore(output: string, flags: SourceFlags, options: ExportOptions): Promise<void> {
  // An unknown dialect is refused before the store is read.
  const folder = new ExportFolder(output, mappingsFor(options));
  const summary = new Summary(flags);
  const source = await openSource([], flags, summary);
  try {
    const iris = (await source.recordIris()).filter((iri) => fallsToShard(iri, flags.shard));
    await folder.write(exportStored(source, iris.sort(), options), flags, summary);
  } finally {
    await source.close();
  }
}
