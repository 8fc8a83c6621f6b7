import type { Command } from 'commander';
import { HARVEST_DEFAULTS } from '../../harvest/harvest-options.js';
import { InputError } from '../../problem.js';
import { counted, grouped } from '../../values/counts.js';
import { MEGABYTE } from '../../xml/input-limits.js';
import { seconds } from '../source-options.js';
import { Summary, type SummaryFlags } from '../summary.js';
import { printLine } from '../terminal.js';
import { addExamples, positiveInteger } from '../xml-flags.js';

interface HarvestFlags extends SummaryFlags {
  output: string;
  prefix?: string;
  set?: string;
  force?: boolean;
  timeout: number;
  maxReplySize: number;
}

/** Adds the `harvest` command. */
export function register(program: Command): void {
  const command = program
    .command('harvest')
    .description('keep a folder of XML in step with an OAI-PMH repository')
    .argument('<url>', 'the base URL of the repository; a key, if it needs one, comes from EAC_RDF_HARVEST_KEY')
    .requiredOption('-o, --output <dir>', 'the folder to keep in step')
    .option('--prefix <prefix>', 'the metadata format to ask for (default: the best EAD or EAC-CPF on offer)')
    .option('--set <set>', 'harvest only this set')
    .option('--force', 'fetch all again, and replace harvested files that were edited or came from elsewhere')
    .option('--report <file.json>', 'write every problem and the totals to a JSON file')
    .optionsGroup('Limits:')
    .option('--timeout <seconds>', 'how long one request may take', seconds, HARVEST_DEFAULTS.timeout)
    .option('--max-reply-size <n>', 'MB in one reply', positiveInteger, HARVEST_DEFAULTS.maxReplySize / MEGABYTE)
    .action(run);
  addExamples(
    command,
    'harvest https://archives.example.org/oai -o harvested/',
    "harvest 'https://atom.example.org/;oai' --prefix oai_ead -o from-atom/",
  );
}

async function run(url: string, flags: HarvestFlags): Promise<void> {
  const { harvest } = await import('../../library/harvest.js');
  const { output: folder, prefix, set, force, timeout } = flags;
  const summary = new Summary(flags);
  try {
    const totals = await harvest(url, {
      ...{ folder, prefix, set, force, timeout },
      maxReplySize: flags.maxReplySize * MEGABYTE,
      key: process.env.EAC_RDF_HARVEST_KEY,
      onProblem: (problem) => summary.problem(problem),
      onProgress: (records) => summary.progress(records),
      onWait: (reason, pause) => printLine(`Waiting ${counted(pause, 'second')}: ${reason}.`),
    });
    const done = (['added', 'changed', 'removed'] as const).map((fate) => `${grouped(totals[fate])} ${fate}`);
    summary.note(`${folder} holds ${counted(totals.records, 'harvested record')}.`);
    summary.finish(`Harvested ${totals.prefix}: ${done.join(', ')}`, { ...totals });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    summary.problem(error.problem);
    summary.finish('The harvest is not complete; what arrived is kept');
  }
}
