import type { Command } from 'commander';
import { counted } from '../../values/counts.js';
import { Summary } from '../summary.js';
import { addExamples } from '../xml-flags.js';

/** Adds the `upgrade` command. */
export function register(program: Command): void {
  const command = program
    .command('upgrade')
    .description("convert a store's records again with today's mapping, and keep their edits")
    .requiredOption('--store <dir>', 'the folder of the store')
    .option('--infer', "add RiC-O's broader classes and properties, and its inverses")
    .action(run);
  addExamples(command, 'upgrade --store archive/');
}

async function run({ store, infer }: { store: string; infer?: boolean }): Promise<void> {
  const { upgrade } = await import('../../library/upgrade.js');
  const summary = new Summary();
  const options = { infer, onProblem: summary.problem.bind(summary), onNote: summary.note.bind(summary) };
  const { upgraded, unchanged, skipped } = await upgrade(store, options);
  if (skipped > 0)
    summary.note(`Left ${counted(skipped, 'record')} with no layout; to upgrade one that was XML, load it again.`);
  summary.finish(`Upgraded ${counted(upgraded, 'record')}, and found ${unchanged} up to date`);
}
