import { resolve } from 'node:path';
import type { ConvertOptions } from '../../convert/convert-options.js';
import { Identifiers } from '../../convert/identifiers.js';
import { mappingsOf, settingsOf } from '../../convert/worker-settings.js';
import { type InputFile, listInputs } from '../../input/list-inputs.js';
import type { Problem } from '../../problem.js';
import { fallsToShard } from '../shards.js';
import type { Store } from '../store.js';
import type { Act } from '../tables/change-log.js';
import type { Reading } from '../tables/source-files.js';
import { type Destination, type LoadTotals, writeInBatches } from './batches.js';
import { FileLedger } from './file-ledger.js';
import { intoStore } from './into-store.js';
import { isWithin, orphansOf } from './prune.js';
import { type Incoming, readInputs } from './read-inputs.js';
import { survey } from './survey.js';

/** How records are put in a store. */
export interface LoadOptions {
  /** Replaces records even where that undoes edits, drops internal content or overwrites an unrelated record. */
  force?: boolean;
  /** Afterwards, removes the records that came from these inputs and whose files are gone. */
  prune?: boolean;
  /** Hears how many records are done, and what share of the work that is (0 to 1), where that is known. */
  onProgress?(records: number, share?: number): void;
  /** Hears which records a prune is about to remove. */
  onPrune?(records: string[]): void;
}

/** A load in full. `totals` is counted up as it goes, and so stays true if it fails. */
export interface LoadJob extends LoadOptions, ConvertOptions {
  totals: LoadTotals;
  onProblem(problem: Problem): void;
}

/** Loads files, folders and archives by their paths, and files that are in hand. It is one change in the history. */
export async function loadFiles(store: Store, inputs: (string | InputFile)[], job: LoadJob): Promise<void> {
  const options = { ...job, base: store.base };
  const settings = settingsOf(options);
  mappingsOf(settings);
  const paths = inputs.filter((input) => typeof input === 'string');
  const names = inputs.map((input) => (typeof input === 'string' ? input : input.name));
  const act: Act = {
    kind: 'load',
    text: [...names, job.force && '--force', job.prune && '--prune'].filter(Boolean).join(' '),
  };
  const ledger = new FileLedger(store, await survey(paths, options));
  const { unchanged, identifiers } = passOverUnchanged(store, ledger, job);
  const toRead = [...ledger.files].reduce((sum, [file, { bytes }]) => (unchanged.has(file) ? sum : sum + bytes), 0);
  let [bytes, records] = [0, job.totals.unchanged];

  async function* files(): AsyncGenerator<InputFile | Problem> {
    for (const input of inputs) {
      for await (const file of typeof input === 'string' ? listInputs([input], settings.limits) : [input]) {
        if ('severity' in file || typeof input !== 'string' || !unchanged.has(resolve(file.name))) yield file;
      }
    }
  }
  async function* withProgress(items: AsyncIterable<Incoming | Problem>): AsyncGenerator<Incoming | Problem> {
    for await (const item of items) {
      if (!('severity' in item)) job.onProgress?.(++records, toRead > 0 ? Math.min(1, bytes / toRead) : undefined);
      yield item;
    }
  }
  const onBytes = (more: number) => {
    bytes += more;
  };
  const onProblem = (problem: Problem) => {
    ledger.problem(problem);
    job.onProblem(problem);
  };
  const items = withProgress(readInputs(files(), { ...options, identifiers, onBytes }));
  await writeInBatches(items, noting(intoStore(store, act, job.force), ledger), job.totals, onProblem);
  ledger.save();
  if (job.prune) job.totals.removed = (job.totals.removed ?? 0) + (await prune(store, paths, ledger, act, job));
}

/** Counts the files that need no reading as if they had been read: their records, warnings and identifiers. */
function passOverUnchanged(store: Store, ledger: FileLedger, { force, totals, onProblem }: LoadJob) {
  const isAsLoaded = ({ iri, digest }: Reading['records'][number]) => {
    const facts = store.facts(iri);
    return facts?.digest === digest && !facts.edited;
  };
  const unchanged = ledger.takeUnchanged(({ records }) => !force && records.every(isAsLoaded));
  const identifiers = new Identifiers();
  for (const [file, { records, warnings }] of unchanged) {
    for (const warning of warnings) onProblem(warning);
    for (const { iri, xml } of records) {
      const { entities = [], withheld = 0 } = store.facts(iri) ?? {};
      if (entities.length > 0) totals.unchanged++;
      totals.withheld += withheld;
      if (xml) identifiers.hold(xml.id, xml.digest, file);
    }
  }
  return { unchanged, identifiers };
}

function noting(destination: Destination, ledger: FileLedger): Destination {
  return {
    async write(records, onOutcome) {
      await destination.write(records, (incoming, outcome) => {
        if (typeof outcome === 'string') ledger.record(incoming);
        onOutcome(incoming, outcome);
      });
      if (records.length > 0) ledger.save(records.at(-1));
    },
  };
}

async function prune(store: Store, paths: string[], ledger: FileLedger, act: Act, job: LoadJob): Promise<number> {
  const refuse = (file: string, code: string, cause: string) =>
    job.onProblem({ severity: 'error', code, file, message: `${cause}; add --force to remove it all the same` });
  // A disk that is not mounted looks like a folder whose files are all gone.
  const bare = paths
    .map((path) => resolve(path))
    .filter((root) => ![...ledger.files.keys()].some((file) => isWithin(file, root)));
  const doomed: string[] = [];
  const refused = new Set<string>();
  for (const { iri, file } of orphansOf(store, paths, ledger).filter(({ iri }) => fallsToShard(iri, job.shard))) {
    const root = bare.find((each) => each !== file && isWithin(file, each));
    if (job.force || (!root && !store.facts(iri)?.edited)) doomed.push(iri);
    else if (root) refused.add(root);
    else refuse(file, 'edited-record', `${iri} is kept, though its file is gone: it was edited in the store`);
  }
  for (const root of refused) refuse(root, 'no-files', 'what came from here is kept, since not one file is left');
  job.onPrune?.(doomed);
  return (await store.remove(doomed, act)).length;
}
