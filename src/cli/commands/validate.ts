import type { Command } from 'commander';
import { formatProblem } from '../../problem.js';
import { type ProblemKind, ProblemKinds } from '../../validate/problem-kinds.js';
import type { ValidatedRecord } from '../../validate/validate-records.js';
import { counted, grouped } from '../../values/counts.js';
import { openOutput } from '../output.js';
import { Summary } from '../summary.js';
import { printable } from '../terminal.js';
import { addExamples, addXmlOptions, convertOptions, repeated, type XmlFlags } from '../xml-flags.js';

interface Flags extends XmlFlags {
  schema?: string;
  checks?: string[];
  errorsOnly?: boolean;
  summary?: boolean;
}

/** Adds `validate`. */
export function register(program: Command): void {
  const command = program
    .command('validate')
    .description('say what is wrong with records, each problem as file:line:column: severity: message')
    .argument('<input...>', 'XML files, folders, .zip or .gz files, or - for standard input')
    .option('--schema <file.xsd>', 'hold the records to this XML Schema, in place of the built-in models')
    .option('--checks <file.yaml>', 'house rules of your own; may be repeated', repeated)
    .option('--errors-only', 'count warnings, but do not print them')
    .option('--summary', 'count the problems by kind, with examples, in place of listing each')
    .action(run);
  addExamples(
    addXmlOptions(command),
    'validate records/',
    'validate records/ --summary',
    'validate records/ --profile tufts --errors-only',
  );
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const { validate } = await import('../../library/validate.js');
  const { CommandInputs } = await import('../command-inputs.js');
  const options = { ...convertOptions(flags), schema: flags.schema, checkFiles: flags.checks };
  const inputs = new CommandInputs(paths, options.limits);
  inputs.protectFrom(flags.report);
  const summary = new Summary(flags);
  const output = openOutput();
  const kinds = new ProblemKinds();
  let records = 0;
  let valid = 0;

  const onRecord = (record: ValidatedRecord): void => {
    summary.progress(++records, inputs.share);
    if (record.valid) valid++;
    for (const title of record.skippedRules)
      summary.note(`The rules of ${title} are not for ${record.dialect} records, and were not checked there.`);
    const profile = record.suggestedProfile;
    if (profile)
      summary.note(`Some records have the habits of the profile ${profile}; to use it, add --profile ${profile}.`);
  };

  for await (const problem of validate(inputs.xmlFiles(), { ...options, onRecord })) {
    summary.count(problem);
    if (problem.severity !== 'error' && flags.errorsOnly) continue;
    if (flags.summary) kinds.add(problem);
    else await output.write(`${printable(formatProblem(problem))}\n`);
  }
  for (const kind of kinds.list()) await output.write(formatKind(kind));
  inputs.remarkIn(summary, records === 0 && !flags.shard);
  const invalid = records - valid;
  const verdict = invalid ? `: ${counted(invalid, 'is invalid', 'are invalid')}` : '';
  summary.finish(`Checked ${counted(records, 'record')}${verdict}`, { records, valid, invalid });
}

function formatKind({ severity, code, count, files, examples }: ProblemKind): string {
  const lines = examples.map((example) => {
    const more = example.count > 1 ? ` (and ${grouped(example.count - 1)} like it)` : '';
    return `    ${printable(formatProblem(example.problem))}${more}\n`;
  });
  return `${code}: ${counted(count, severity)} in ${counted(files, 'file')}\n${lines.join('')}`;
}
