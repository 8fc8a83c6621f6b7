import type { Command } from 'commander';
import { InputError } from '../../problem.js';
import { counted } from '../../values/counts.js';
import { addSourceOptions, type SourceFlags, sourceOptions } from '../source-options.js';
import { Summary } from '../summary.js';
import { printLine } from '../terminal.js';
import { addExamples, addXmlOptions, repeated } from '../xml-flags.js';

interface LoadFlags extends SourceFlags {
  remove?: string[];
  force?: boolean;
  prune?: boolean;
  resume?: boolean;
}

/** What arrived before one of these failures stays, so the summary is still due. */
const STOPS = new Set(['disk-full', 'endpoint', 'timeout']);

/** Adds the `load` command. */
export function register(program: Command): void {
  const command = program
    .command('load')
    .description('add records to a store, or replace them; those that are unchanged are skipped')
    .argument('[input...]', 'XML or RDF: files, folders, .zip or .gz files, or - for standard input')
    .option('--remove <id>', 'remove the record with this identifier or IRI; may be repeated', repeated)
    .option(
      '--prune',
      'remove the records that came from INPUT, or from anywhere if none is given, and whose files are gone',
    )
    .option(
      '--force',
      'replace or prune a record even if that undoes edits, drops internal content or overwrites an unrelated one',
    )
    .option('--resume', 'with --endpoint and no --store: skip the records that it has acknowledged already')
    .action(run);
  addExamples(
    addXmlOptions(addSourceOptions(command, 'load into', { feeds: true })),
    'load records/ --store new-archive/ --base https://archive.example.org/',
    'load records/ --store archive/ --prune',
    'load --remove R9 --store archive/',
    'load records/ --store archive/ --endpoint http://localhost:8890/sparql',
  );
}

async function run(paths: string[], flags: LoadFlags, command: Command): Promise<void> {
  const place = flags.store ?? flags.endpoint;
  if (place === undefined) command.error('error: give --store DIR or --endpoint URL');
  const isFeeding = flags.store !== undefined && flags.endpoint !== undefined;
  if (paths.length === 0 && !flags.remove && !flags.prune && !isFeeding)
    command.error('error: give an INPUT to load, or --remove ID');
  const { load } = await import('../../library/load.js');
  const summary = new Summary(flags);
  const { remove, force, prune, resume } = flags;
  const onPrune = ({ length }: string[]) => {
    if (length > 0)
      printLine(
        `Removing ${counted(length, 'record')} whose ${length > 1 ? 'files are' : 'file is'} gone; "undo" takes this load back.`,
      );
  };
  const totals = { added: 0, replaced: 0, unchanged: 0, withheld: 0, removed: 0 };
  try {
    await load(paths, { ...sourceOptions(paths, flags, summary), remove, force, prune, resume, onPrune }, totals);
  } catch (error) {
    if (!(error instanceof InputError && STOPS.has(error.problem.code))) throw error;
    summary.problem(error.problem);
    summary.note(`The load stopped. To go on, run it again${flags.store ? '' : ' with --resume'}.`);
  }
  const { added, replaced, unchanged, withheld, removed } = totals;
  if (withheld > 0 && !flags.includeInternal) {
    const fate = flags.store ? 'are kept, and withheld from queries and pages' : 'were withheld';
    summary.note(`Elements marked as internal (${withheld}) ${fate} unless --include-internal is given.`);
  }
  const counts = { new: flags.store ? added : 0, replaced, 'unchanged and skipped': unchanged, removed };
  const details = Object.entries(counts).flatMap(([name, count]) => (count > 0 ? `${count} ${name}` : []));
  const loaded = `Loaded ${counted(added + replaced, 'record')} into ${place}${details.length > 0 ? ` (${details.join(', ')})` : ''}`;
  const headline =
    paths.length > 0 || !(remove || prune) ? loaded : `Removed ${counted(removed, 'record')} from ${place}`;
  summary.finish(headline, { records: added + replaced + unchanged, ...totals });
}
