import type { Command } from 'commander';
import { InputError } from '../../problem.js';
import type { Destination, LoadTotals } from '../../store/loading/load.js';
import { counted } from '../../values/counts.js';
import { addExamples, addXmlOptions, repeated } from '../options.js';
import { addSourceOptions, type SourceFlags } from '../source-options.js';
import { Summary } from '../summary.js';

interface LoadFlags extends SourceFlags {
  remove?: string[];
  force?: boolean;
  resume?: boolean;
}

/** A store of either kind, open for writing. */
interface Target {
  base: string;
  destination: Destination;
  remove(iris: string[]): Promise<string[]>;
  close?(): Promise<void>;
}

/** Adds the `load` command. */
export function register(program: Command): void {
  const command = program
    .command('load')
    .description('add records to a store, or replace them; those that are unchanged are skipped')
    .argument('[input...]', 'XML or RDF: files, folders, .zip or .gz files, or - for standard input')
    .option('--remove <id>', 'remove the record with this identifier or IRI; may be repeated', repeated)
    .option('--force', 'replace records even if updates have changed them since they were loaded')
    .option('--resume', 'with --endpoint: skip the records that it has acknowledged already')
    .action(run);
  addExamples(
    addXmlOptions(addSourceOptions(command, 'load into')),
    'load records/ --store archive/ --base https://archive.example.org/',
    'load --remove R7 --store archive/',
    'load records/ --endpoint http://localhost:8890/sparql',
  );
}

async function run(paths: string[], flags: LoadFlags, command: Command): Promise<void> {
  const place = flags.store ?? flags.endpoint;
  if (place === undefined) command.error('error: give --store DIR or --endpoint URL');
  if (paths.length === 0 && !flags.remove) command.error('error: give an INPUT to load, or --remove ID');
  const { loadInputs } = await import('../store-source.js');
  const summary = new Summary(flags);
  const target = await openTarget(flags, paths.length > 0, summary);
  const totals: LoadTotals = { added: 0, replaced: 0, unchanged: 0, withheld: 0 };
  let removed = 0;
  try {
    removed = await remove(flags.remove ?? [], target, summary);
    if (paths.length > 0) await loadInputs(paths, { ...flags, base: target.base }, target.destination, summary, totals);
  } catch (error) {
    // What arrived before the failure stays, so the summary is still due.
    const { code, message } = error as NodeJS.ErrnoException;
    if (error instanceof InputError) summary.problem(error.problem);
    else if (!code?.match(/^(ENOSPC|EDQUOT|EFBIG)$/)) throw error;
    else
      summary.problem({ severity: 'error', code: 'disk-full', file: place, message: `the disk is full (${message})` });
    summary.note(`The load stopped. To go on, run it again${flags.endpoint ? ' with --resume' : ''}.`);
  } finally {
    await target.close?.();
  }
  const { added, replaced, unchanged, withheld } = totals;
  if (withheld > 0 && !flags.includeInternal) {
    const fate = flags.endpoint ? 'were withheld' : 'are kept, and withheld from queries and pages';
    summary.note(`Elements marked as internal (${withheld}) ${fate} unless --include-internal is given.`);
  }
  const counts = { new: flags.endpoint ? 0 : added, replaced, 'unchanged and skipped': unchanged, removed };
  const details = Object.entries(counts).flatMap(([name, count]) => (count > 0 ? `${count} ${name}` : []));
  const loaded = `Loaded ${counted(added + replaced, 'record')} into ${place}${details.length > 0 ? ` (${details.join(', ')})` : ''}`;
  const headline = paths.length > 0 ? loaded : `Removed ${counted(removed, 'record')} from ${place}`;
  summary.finish(headline, { records: added + replaced + unchanged, ...totals, removed });
}

async function openTarget(flags: LoadFlags, create: boolean, summary: Summary): Promise<Target> {
  const { credentialsOf, openStore } = await import('../store-source.js');
  if (flags.endpoint === undefined) {
    const { intoStore } = await import('../../store/loading/load.js');
    const store = await openStore(flags, create ? 'create' : 'write', summary);
    const destination = intoStore(store, flags.force);
    return { base: store.base, destination, remove: (iris) => store.remove(iris), close: () => store.close() };
  }
  const { Upload } = await import('../../store/remote/upload.js');
  const { base, includeInternal, resume = !create, shard } = flags;
  const credentials = credentialsOf(process.env);
  const upload = new Upload(flags.endpoint, { credentials, includeInternal, resume, run: JSON.stringify(shard) });
  return { base, destination: upload, remove: (iris) => upload.remove(iris) };
}

async function remove(names: string[], target: Target, summary: Summary): Promise<number> {
  const { recordIri } = await import('../../store/record.js');
  // An identifier can itself be a URL, so a name is tried both ways.
  const readings = (name: string) => [recordIri(target.base, name), ...(/^https?:\/\/\S+$/.test(name) ? [name] : [])];
  const removed = new Set(await target.remove(names.flatMap(readings)));
  for (const name of names.filter((each) => !readings(each).some((iri) => removed.has(iri)))) {
    summary.problem({ severity: 'error', code: 'no-such-record', message: `there is no record "${name}" to remove` });
  }
  return removed.size;
}
