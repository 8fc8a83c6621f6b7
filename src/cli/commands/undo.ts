import type { Command } from 'commander';
import { counted } from '../../values/counts.js';
import { describeChange } from '../change-lines.js';
import { Summary } from '../summary.js';
import { addExamples } from '../xml-flags.js';

/** Adds the `undo` command. */
export function register(program: Command): void {
  const command = program
    .command('undo')
    .description("take back a store's last change; run it again for the one before")
    .requiredOption('--store <dir>', 'the folder of the store')
    .action(run);
  addExamples(command, 'undo --store archive/');
}

async function run({ store: folder }: { store: string }): Promise<void> {
  const { undo } = await import('../../library/history.js');
  const summary = new Summary();
  const change = await undo({ folder, onProblem: summary.problem.bind(summary), onNote: summary.note.bind(summary) });
  if (!change) {
    summary.problem({
      severity: 'error',
      code: 'no-change',
      file: folder,
      message: 'the history has no change to take back',
    });
    return summary.finish('Nothing was undone');
  }
  for (const line of describeChange(change).trimEnd().split('\n')) summary.note(line);
  summary.finish(`Took back change ${change.number}, and put ${counted(change.records.length, 'record')} as before`);
}
