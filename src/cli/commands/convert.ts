import { type Command, Option } from 'commander';
import { RDF_FORMATS } from '../../rdf/format.js';
import type { ConvertFlags } from '../conversion.js';
import { addExamples, addXmlOptions } from '../xml-flags.js';

/** Adds the `convert` command. */
export function register(program: Command): void {
  const command = program
    .command('convert')
    .description('turn EAC-CPF and EAD records into RDF')
    .argument('<input...>', 'files, folders, .zip or .gz files, or - for standard input')
    .option('-o, --output <file>', 'the file to write, gzipped if it ends in .gz (default: standard output)')
    .addOption(
      new Option('--format <format>', 'by default, that of the extension of -o, else ttl').choices(RDF_FORMATS),
    )
    .action(async (paths: string[], flags: ConvertFlags) => {
      await (await import('../conversion.js')).runConversion(paths, flags);
    });
  addExamples(
    addXmlOptions(command),
    'convert records/ -o records.ttl',
    'convert harvest.zip --base https://archive.example.org/ -o all.nq --report report.json',
  );
}
