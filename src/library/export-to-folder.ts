import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { completeAcrossRecords } from '../exchange/across-records.js';
import { Destination } from '../exchange/destination.js';
import { exportFiles } from '../exchange/export-files.js';
import type { ExportOptions } from '../exchange/export-options.js';
import { type ExportEvent, type ExportedRecord, mappingsFor } from '../exchange/graphs.js';
import { type InputFile, listInputs } from '../input/list-inputs.js';
import { isOnDisk } from '../input/on-disk.js';
import { InputError, type Problem, UsageError } from '../problem.js';
import { DEFAULT_LIMITS } from '../xml/input-limits.js';
import type { SourceOptions } from './open-archive.js';
import { tell } from './tell-problems.js';

/** A record that was written. `source` is the XML file that it was migrated from. */
export type WrittenFile = ExportedRecord & { file: string; source?: string };

/** How records are written to a folder, and who hears of them. */
export interface ExportToFolderOptions
  extends ExportOptions,
    Omit<SourceOptions, 'folder' | 'endpoint' | 'onProgress'> {
  /** Replaces a file even if it has internal content that the export lacks. */
  force?: boolean;
  /** Is told of each file as soon as it is written, with the notes on what was moved or supplied. */
  onFile?(written: WrittenFile): void;
}

const RECORDS_BETWEEN_PAUSES = 20;

/** Writes a file for each record of some RDF or XML files, a store, or an outside engine. Counts them, and the statements that had no place. */
export async function exportToFolder(
  source: string | string[] | { store: string } | { endpoint: string },
  folder: string,
  options: ExportToFolderOptions = {},
): Promise<{ records: number; unplaced: Map<string, number> }> {
  if (folder === '-' || (existsSync(folder) && !statSync(folder).isDirectory())) {
    throw new UsageError(`${folder} is not a folder; export writes a file for each record, so -o names a folder`);
  }
  // An unknown dialect is refused here, before anything is read.
  const destination = new Destination(folder, mappingsFor(options), options.force);
  const events =
    typeof source === 'string' || Array.isArray(source)
      ? exportFiles(filesOutside(folder, [source].flat(), options), options)
      : fromStore({ ...options, ...('store' in source ? { folder: source.store } : source) });
  const totals = { records: 0, unplaced: new Map<string, number>() };
  for await (const event of completeAcrossRecords(events, options)) {
    if (event.kind === 'problem') tell(options, [event.problem]);
    else if (event.kind === 'unplaced') addCounts(totals.unplaced, event.counts);
    else {
      const { kind, ...record } = event;
      const written = await destination.write(record).catch((error) => {
        if (!(error instanceof InputError)) throw error;
        tell(options, [error.problem]);
      });
      if (written) options.onFile?.({ ...record, file: written.file, notes: [...record.notes, ...written.notes] });
      // The records of one graph come without a pause, in which alone Ctrl-C would be noticed.
      if (written && ++totals.records % RECORDS_BETWEEN_PAUSES === 0) await new Promise(setImmediate);
    }
  }
  return totals;
}

/** Adds counts, by key, to a running total. */
export function addCounts(totals: Map<string, number>, counts: Map<string, number>): void {
  for (const [key, count] of counts) totals.set(key, (totals.get(key) ?? 0) + count);
}

async function* fromStore(options: ExportOptions & SourceOptions): AsyncGenerator<ExportEvent> {
  const { noteWithheld, openRecords } = await import('./open-archive.js');
  const { exportStored } = await import('../store/downloads/xml.js');
  const { fallsToShard } = await import('../store/shards.js');
  const archive = await openRecords([], 'snapshot', options);
  try {
    const { store } = archive;
    noteWithheld(store, options);
    yield* exportStored(
      store,
      [...store.recordIris()].filter((iri) => fallsToShard(iri, options.shard)),
      options,
    );
  } finally {
    await archive.close();
  }
}

/**
 * The inputs without the XML in the output folder, which is an earlier export when that folder lies inside an input.
 * XML in it that was asked for would be overwritten, and is refused.
 */
async function* filesOutside(
  folder: string,
  paths: string[],
  { limits }: SourceOptions,
): AsyncGenerator<InputFile | Problem> {
  const asked = new Set(paths.filter((path) => existsSync(path)).map((path) => resolve(path)));
  const isInside = (file: InputFile): boolean =>
    file.kind === 'xml' &&
    isOnDisk(file) &&
    existsSync(folder) &&
    realpathSync(dirname(file.name)) === realpathSync(folder);
  for await (const file of listInputs(paths, { ...DEFAULT_LIMITS, ...limits })) {
    if ('severity' in file || !isInside(file)) yield file;
    else if (asked.has(resolve(file.name)) || asked.has(resolve(dirname(file.name)))) {
      throw new UsageError(`${file.name} is an input, and could be overwritten; give -o another folder`);
    }
  }
}
