import type { ConvertOptions } from '../convert/convert-options.js';
import { checkBase } from '../convert/convert-options.js';
import { eachRecord } from '../convert/each-record.js';
import { settingsOf } from '../convert/worker-settings.js';
import type { InputFile } from '../input/list-inputs.js';
import type { Problem } from '../problem.js';
import { task } from '../reconcile/extract-task.js';
import { Holdings, type Wanted } from '../reconcile/holdings.js';
import { counted } from '../values/counts.js';
import { filesOf, type Input } from './inputs.js';
import { type ProblemOptions, tell } from './tell-problems.js';

/** Inputs, or files that were already listed. */
export type Sources = Input | Input[] | AsyncIterable<InputFile | Problem>;

/** What the functions of authority control have in common. */
export interface AuthorityOptions extends ConvertOptions, ProblemOptions {
  /** The folder of a store to work on, beside the inputs. */
  store?: string;
  /** Hears the number of records that have been read. */
  onRecord?(count: number): void;
  /** Hears remarks on the run, each a sentence. */
  onNote?(note: string): void;
}

/** The files of the sources. */
export function listed(sources: Sources, { limits }: ConvertOptions): AsyncIterable<InputFile | Problem> {
  return filesOf(sources, limits);
}

/** The agents and headings of a store and of XML. A record in the XML replaces its namesake in the store. */
export async function readHoldings(sources: Sources, options: AuthorityOptions, wanted: Wanted): Promise<Holdings> {
  const holdings =
    options.store === undefined
      ? new Holdings(checkBase(options.base))
      : await readStore(options.store, options, wanted);
  await readXmlInto(holdings, sources, options, wanted);
  return holdings;
}

/** Adds the records of XML to holdings. */
export async function readXmlInto(
  holdings: Holdings,
  sources: Sources,
  options: AuthorityOptions,
  wanted: Wanted,
): Promise<void> {
  const setup = { ...settingsOf({ ...options, base: holdings.base }), ...wanted };
  let withheld = 0;
  for await (const event of eachRecord(listed(sources, options), task, setup, options.jobs)) {
    tell(options, event.kind === 'problem' ? [event.problem] : event.warnings);
    if (event.kind === 'problem') continue;
    holdings.set(event.extract);
    withheld += event.withheld;
    options.onRecord?.(holdings.size);
  }
  if (withheld > 0) options.onNote?.(`Withheld ${counted(withheld, 'internal element')}.`);
}

async function readStore(folder: string, options: AuthorityOptions, wanted: Wanted): Promise<Holdings> {
  const { withStored } = await import('../reconcile/stored.js');
  return withStored(folder, 'read', { ...options, onProblem: (problem) => tell(options, [problem]) }, async (store) => {
    const holdings = new Holdings(store.base);
    await store.readInto(holdings, wanted);
    return holdings;
  });
}
