import { type Command, Option } from 'commander';
import { RDF_FORMATS, type RdfFormat } from '../../rdf/format.js';
import { counted, grouped } from '../../values/counts.js';
import { openOutput } from '../output.js';
import { Summary } from '../summary.js';
import { printable } from '../terminal.js';
import { addExamples, addXmlOptions, convertOptions, type XmlFlags } from '../xml-flags.js';

interface RoundtripFlags extends XmlFlags {
  format: RdfFormat;
}

/** Adds the `roundtrip` command. */
export function register(program: Command): void {
  const command = program
    .command('roundtrip')
    .description('convert records, export them again, and print each difference')
    .argument('<input...>', 'files, folders, .zip or .gz files, or - for standard input')
    .addOption(new Option('--format <format>', 'the RDF format to go through').choices(RDF_FORMATS).default('nq'))
    .action(run);
  addExamples(addXmlOptions(command), 'roundtrip records/');
}

async function run(paths: string[], flags: RoundtripFlags): Promise<void> {
  const { roundtrip } = await import('../../library/roundtrip.js');
  const { CommandInputs } = await import('../command-inputs.js');
  const options = convertOptions(flags);
  const inputs = new CommandInputs(paths, options.limits);
  inputs.protectFrom(flags.report);
  const output = openOutput();
  const summary = new Summary(flags);
  let [records, same] = [0, 0];

  const onProblem = summary.problem.bind(summary);
  for await (const { file, differences } of roundtrip(inputs.xmlFiles(), {
    ...options,
    format: flags.format,
    onProblem,
  })) {
    for (const { line, column, path, expected, found } of differences) {
      const message = `${path}: ${expected} came back as ${found}`;
      summary.count({ severity: 'error', code: 'difference', file, line, column, message });
      await output.write(`${printable(`${file}:${line}:${column}: ${message}`)}\n`);
    }
    if (differences.length === 0) same++;
    summary.progress(++records, inputs.share);
  }
  inputs.remarkIn(summary, records === 0 && !flags.shard);
  summary.finish(`${grouped(same)} of ${counted(records, 'record')} came back the same`, { records, same });
}
