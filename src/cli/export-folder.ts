import { type ExportToFolderOptions, exportToFolder } from '../library/export-to-folder.js';
import { counted } from '../values/counts.js';
import { ExportTally } from './export-tally.js';
import { exitOnSignals } from './signals.js';
import type { Summary } from './summary.js';

/** Writes each record to a file of its own, and tells the user how it went. */
export async function runToFolder(
  source: Parameters<typeof exportToFolder>[0],
  folder: string,
  options: ExportToFolderOptions,
  summary: Summary,
  isReported: boolean,
): Promise<void> {
  const [tally, release] = [new ExportTally(summary, isReported), exitOnSignals()];
  const { records, unplaced } = await exportToFolder(source, folder, { ...options, onFile: (file) => tally.add(file) });
  release();
  if (records + summary.errors === 0 && !options.shard) {
    const message = 'there is no record to export: nothing in the input is a RiC-O agent or record resource';
    summary.problem({ severity: 'error', code: 'no-records', message });
  }
  tally.finish(`Exported ${counted(records, 'record')}${records > 0 ? ` to ${folder}` : ''}`, unplaced);
}
