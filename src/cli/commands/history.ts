import { type Command, InvalidArgumentError, Option } from 'commander';
import { counted } from '../../values/counts.js';
import { describeChange } from '../change-lines.js';
import { openOutput } from '../output.js';
import { Summary } from '../summary.js';
import { addExamples, positiveInteger } from '../xml-flags.js';

interface HistoryFlags {
  store: string;
  limit?: number;
  record?: string;
  format: 'text' | 'json';
  keep?: number;
  forgetBefore?: Date;
}

/** Adds the `history` command. */
export function register(program: Command): void {
  const command = program
    .command('history')
    .description("list a store's changes, newest first, or forget old ones")
    .requiredOption('--store <dir>', 'the folder of the store')
    .option('--limit <n>', 'list only the latest changes', positiveInteger)
    .option('--record <id>', 'list only the changes of the record with this identifier')
    .addOption(
      new Option('--format <format>', 'json lists every record of a change').choices(['text', 'json']).default('text'),
    )
    .optionsGroup('Trimming, after which the forgotten changes cannot be undone:')
    .option('--keep <n>', 'forget all but this many of the latest changes', count)
    .option('--forget-before <date>', 'forget the changes made before this day or time', date)
    .action(run);
  addExamples(command, 'history --store archive/ --record R7', 'history --store archive/ --keep 100');
}

async function run(flags: HistoryFlags): Promise<void> {
  const { readHistory, trimHistory } = await import('../../library/history.js');
  const { store: folder, keep, forgetBefore: before } = flags;
  const summary = new Summary();
  const source = { folder, onProblem: summary.problem.bind(summary), onNote: summary.note.bind(summary) };
  if (keep !== undefined || before !== undefined) {
    return summary.finish(`Forgot ${counted(await trimHistory(source, { keep, before }), 'change')}`);
  }
  const changes = await readHistory(source, flags);
  await openOutput().write(
    flags.format === 'json' ? `${JSON.stringify(changes, null, 2)}\n` : changes.map(describeChange).join('\n'),
  );
  summary.finish(`Listed ${counted(changes.length, 'change')}`);
}

function count(value: string): number {
  return value === '0' ? 0 : positiveInteger(value);
}

function date(value: string): Date {
  if (/^\d{4}-\d\d-\d\d/.test(value) && !Number.isNaN(Date.parse(value))) return new Date(value);
  throw new InvalidArgumentError('Give a day such as 2026-03-31, or a time such as 2026-03-31T12:00Z.');
}
