import { UsageError } from '../problem.js';
import type { Access } from '../store/folder/folder.js';
import { type Destination, intoStore, type LoadTotals, loadRecords } from '../store/loading/load.js';
import type { Queryable } from '../store/queryable.js';
import type { Credentials } from '../store/remote/credentials.js';
import { rulesOf } from '../store/rules.js';
import { RecordStore } from '../store/store.js';
import { counted } from '../values/counts.js';
import { convertOptions } from './options.js';
import type { SourceFlags } from './source-options.js';
import type { Summary } from './summary.js';

/** The store of `--store` or, without that flag, an empty one in memory. */
export async function openStore(
  flags: SourceFlags,
  access: Access,
  summary: Summary,
  workers?: number,
): Promise<RecordStore> {
  const settings = { includeInternal: flags.includeInternal, rules: rulesOf(convertOptions(flags)), workers };
  if (flags.store === undefined) return new RecordStore({ ...settings, base: flags.base });
  const store = await RecordStore.open(flags.store, access, {
    ...settings,
    base: flags.baseGiven ? flags.base : undefined,
  });
  // A writer may be about to mend them.
  for (const problem of store.problems)
    summary.problem(access === 'read' ? problem : { ...problem, severity: 'warning' });
  return store;
}

/** What a command reads: an external store, or the inputs and the store of `--store` together, which stays unchanged. */
export async function openSource(paths: string[], flags: SourceFlags, summary: Summary): Promise<Queryable> {
  if (flags.endpoint !== undefined) {
    if (paths.length > 0) throw new UsageError('--endpoint takes no INPUT; put the files there with "load" first');
    const { RemoteStore } = await import('../store/remote/remote-store.js');
    return new RemoteStore(flags.endpoint, flags.base, { credentials: credentialsOf(process.env) });
  }
  if (flags.store === undefined && paths.length === 0)
    throw new UsageError('give an INPUT, --store DIR or --endpoint URL');
  const store = await openStore(flags, 'read', summary);
  store.detach();
  const totals = { added: 0, replaced: 0, unchanged: 0, withheld: 0 };
  if (paths.length > 0)
    await loadInputs(paths, { ...flags, base: store.base }, intoStore(store, true), summary, totals);
  noteWithheld(store, flags, summary);
  return store;
}

/** Reads the inputs into a destination, counting in `totals` what has arrived. */
export async function loadInputs(
  paths: string[],
  flags: SourceFlags,
  destination: Destination,
  summary: Summary,
  totals: LoadTotals,
): Promise<void> {
  const { readInputs } = await import('../store/loading/inputs.js');
  const { CommandInputs } = await import('./inputs.js');
  const options = convertOptions(flags);
  const inputs = new CommandInputs(paths, options.limits);
  inputs.protectFrom(flags.report);
  await loadRecords(readInputs(inputs.files(), options), destination, totals, summary);
}

/** Says how much of a store no query sees. */
export function noteWithheld(store: RecordStore, flags: SourceFlags, summary: Summary): void {
  const records = [...store.stored.values()].filter((record) => record.whole !== record.public).length;
  if (records === 0 || flags.includeInternal) return;
  summary.note(`Withheld the internal content of ${counted(records, 'record')}; --include-internal shows it.`);
}

/** The credentials for an external store. */
export function credentialsOf(env: NodeJS.ProcessEnv): Credentials | undefined {
  const { EAC_RDF_ENDPOINT_USER: user, EAC_RDF_ENDPOINT_PASSWORD: password = '' } = env;
  return user ? { user, password } : undefined;
}

/** What a source holds, for the closing line of a command. */
export async function describeSource(source: Queryable, flags: SourceFlags): Promise<string> {
  return flags.endpoint ?? counted((await source.recordIris()).length, 'record');
}
