import type { Command } from 'commander';
import type { Preview } from '../../store/update/dry-run.js';
import { counted } from '../../values/counts.js';
import { openOutput } from '../output.js';
import { addEngineOptions, addSourceOptions, type SourceFlags, sourceOptions } from '../source-options.js';
import { Summary } from '../summary.js';
import { addExamples, addXmlOptions } from '../xml-flags.js';

/** Adds the `update` command. */
export function register(program: Command): void {
  const command = program
    .command('update')
    .description('apply one SPARQL update to a store, whole or not at all')
    .argument('<update>', 'the text of the update, or @file')
    .option('--dry-run', 'print what would change in the XML, and change nothing')
    .action(run);
  addExamples(
    addXmlOptions(addEngineOptions(addSourceOptions(command, 'change', { external: false }))),
    "update 'INSERT DATA { <agent/R7> owl:sameAs <http://viaf.org/viaf/5678> }' --store archive/",
    'update @corrections.ru --store archive/ --dry-run',
  );
}

async function run(argument: string, flags: SourceFlags & { dryRun?: boolean }, command: Command): Promise<void> {
  if (flags.store === undefined) command.error('error: give the store to change, with --store DIR');
  const { parseUpdate } = await import('../../sparql/syntax.js');
  const { looseGraph } = await import('../../model/iris.js');
  const { readSparql } = await import('../sparql-argument.js');
  const { openArchive } = await import('../../library/open-archive.js');
  const text = readSparql(argument, (update) => parseUpdate(update, flags.base));
  const summary = new Summary(flags);
  const archive = await openArchive([], flags.dryRun ? 'snapshot' : 'write', sourceOptions([], flags, summary));
  try {
    const changed = flags.dryRun
      ? await printPreviews(await archive.preview(text), summary)
      : await archive.update(text);
    const loose = looseGraph(archive.base);
    const records = changed.filter((iri) => iri !== loose);
    if (records.length < changed.length) summary.note(`Statements that belong to no record are in the graph ${loose}.`);
    if (changed.length === 0) summary.note('Nothing matched. A literal matches only with its language or datatype.');
    summary.finish(`${flags.dryRun ? 'Would change' : 'Changed'} ${counted(records.length, 'record')}`, { changed });
  } finally {
    await archive.close();
  }
}

async function printPreviews(previews: Preview[], summary: Summary): Promise<string[]> {
  await openOutput().write(previews.map(({ diff }) => diff).join(''));
  for (const { iri, diff } of previews)
    if (!diff) summary.note(`The statements of ${iri} would change, but not its XML.`);
  return previews.map(({ iri }) => iri);
}
