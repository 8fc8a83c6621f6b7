import { type ExportOntoOptions, exportOnto } from '../library/export-onto.js';
import { counted } from '../values/counts.js';
import { noteUnplaced } from './export-tally.js';
import { openOutput } from './output.js';
import { exitOnSignals } from './signals.js';
import type { Summary } from './summary.js';

/** Writes edits in place, and prints a line for each change or, in a dry run, the diff. */
export async function runOnto(
  source: string[] | { store: string },
  folder: string,
  options: ExportOntoOptions,
  summary: Summary,
): Promise<void> {
  const [output, release] = [openOutput(), exitOnSignals()];
  const { files, unchanged, unknown, unplaced } = await exportOnto(source, folder, {
    ...options,
    onFile: ({ file, changes, diff }) =>
      output.write(
        diff ?? changes.map(({ line, action, element }) => `${file}:${line}: ${action} ${element}\n`).join(''),
      ),
  });
  release();
  if (files.length + unchanged + summary.errors === 0 && !options.shard) {
    summary.problem({ severity: 'error', code: 'no-records', message: `no record of the input is in ${folder}` });
  }
  if (unchanged > 0) summary.note(`${counted(unchanged, 'record')} needed no change.`);
  if (unknown > 0) summary.note(`Left alone ${counted(unknown, 'other record')} of ${folder}.`);
  const details = {
    unchanged,
    unplaced: noteUnplaced(summary, unplaced),
    files: files.map(({ file, changes }) => ({ file, changes })),
  };
  summary.finish(
    `${options.dryRun ? 'Would change' : 'Changed'} ${counted(files.length, 'file')} in ${folder}`,
    details,
  );
}
