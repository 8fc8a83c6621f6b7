import { type ConvertOptions, checkBase } from '../convert/convert-options.js';
import type { InputFile } from '../input/list-inputs.js';
import { type Problem, UsageError } from '../problem.js';
import { Archive } from '../sparql/archive.js';
import type { LoadTotals } from '../store/loading/batches.js';
import type { LoadOptions } from '../store/loading/load-files.js';
import { type Access, openFolder, temporaryStore } from '../store/open-store.js';
import { rulesOf } from '../store/record-rules.js';
import type { Store } from '../store/store.js';
import { counted } from '../values/counts.js';
import { checkEngine, type EngineOptions, engineFor } from './engines.js';
import { fileInHand, type Input } from './inputs.js';
import { type ProblemOptions, tell } from './tell-problems.js';

/** Where records are, and how they are converted. */
export interface SourceOptions extends ConvertOptions, EngineOptions, ProblemOptions, Pick<LoadOptions, 'onProgress'> {
  /** The folder of a store. */
  folder?: string;
  /** Hears what is worth knowing and is no problem, such as that the store was migrated. */
  onNote?(note: string): void;
}

/** The store in the folder or, without one, an empty store that goes when it is closed. */
export async function openStoreOf(options: SourceOptions, access: Access): Promise<Store> {
  const { folder, base, includeInternal, onNote } = options;
  const settings = { base: base && checkBase(base), includeInternal, rules: rulesOf(options) };
  const onProblem = (problem: Problem) => tell(options, [problem]);
  return folder === undefined
    ? temporaryStore(settings)
    : openFolder(folder, access, { ...settings, onProblem, onNote });
}

/** Loads inputs into a store, counting in `totals` what has arrived. */
export async function loadInto(
  store: Store,
  inputs: Input[],
  options: SourceOptions & LoadOptions,
  totals: LoadTotals = { added: 0, replaced: 0, unchanged: 0, withheld: 0 },
): Promise<LoadTotals> {
  const { loadFiles } = await import('../store/loading/load-files.js');
  const files = inputs.map((input): string | InputFile => (typeof input === 'string' ? input : fileInHand(input)));
  await loadFiles(store, files, { ...options, totals, onProblem: (problem) => tell(options, [problem]) });
  return totals;
}

/**
 * The records of a folder and of some inputs together, with their engine. With the access `snapshot` or `read`, the
 * inputs go into a copy, and the folder stays as it is.
 */
export async function openArchive(inputs: Input[], access: Access, options: SourceOptions): Promise<Archive> {
  await checkEngine(options);
  const { folder, endpoint, engine } = options;
  const isCopied = inputs.length > 0 && folder !== undefined && (access === 'snapshot' || access === 'read');
  if (endpoint !== undefined && inputs.length > 0 && (folder === undefined || isCopied)) {
    throw new UsageError('--endpoint takes no INPUT; put the files there with "load" first');
  }
  // An outside engine follows the store, so it cannot show an earlier state of it.
  const isFollowed = access === 'snapshot' && (endpoint !== undefined || engine === 'virtuoso');
  let store = await openStoreOf(options, isCopied || isFollowed ? 'read' : access);
  try {
    if (isCopied) {
      const original = store;
      store = temporaryStore(original.settings, original);
      await original.close();
    }
    if (inputs.length > 0) await loadInto(store, inputs, { ...options, force: isCopied });
    return new Archive(store, await engineFor(store, folder !== undefined && !isCopied, options));
  } catch (error) {
    await store.close();
    throw error;
  }
}

/** An archive whose store has the records, even when all that was named is an outside engine. */
export async function openRecords(inputs: Input[], access: Access, options: SourceOptions): Promise<Archive> {
  const archive = await openArchive(inputs, access, options);
  if (options.endpoint === undefined || options.folder !== undefined) return archive;
  const { copyRecords } = await import('../sparql/outside/copy-records.js');
  try {
    return new Archive(await copyRecords(archive.engine, archive.store), archive.engine);
  } catch (error) {
    await archive.close();
    throw error;
  }
}

/** Says how much of a store no query sees. */
export function noteWithheld(store: Store, { onNote }: SourceOptions): void {
  const { withInternal } = store.totals();
  if (withInternal === 0 || store.view === 'whole') return;
  onNote?.(`Withheld the internal content of ${counted(withInternal, 'record')}; --include-internal shows it.`);
}
