import { type Command, Option } from 'commander';
import { SAMPLE_QUERY } from '../../model/sample-query.js';
import { UsageError } from '../../problem.js';
import { counted } from '../../values/counts.js';
import { openOutput } from '../output.js';
import type { QueryFormat } from '../query-output.js';
import { addEngineOptions, addSourceOptions, type SourceFlags, seconds, sourceOptions } from '../source-options.js';
import { Summary } from '../summary.js';
import { clearProgress, drawProgress } from '../terminal.js';
import { addExamples, addXmlOptions } from '../xml-flags.js';

interface QueryFlags extends SourceFlags {
  format: QueryFormat;
  timeout?: number;
}

const FORMATS: QueryFormat[] = ['table', 'csv', 'tsv', 'json', 'xml', 'ttl', 'nt', 'jsonld', 'rdfxml'];

/** Adds the `query` command. */
export function register(program: Command): void {
  const command = program
    .command('query')
    .description('answer one SPARQL query; the prefixes rico:, schema:, rdfs: and the like need no declaration')
    .argument('<query>', 'the text of the query, or @file')
    .argument('[input...]', 'XML or RDF: files, folders, .zip or .gz files, or - for standard input')
    .addOption(new Option('--format <format>', 'how to print the result').choices(FORMATS).default('table'))
    .option('--timeout <seconds>', 'stop the query after this long (default: never)', seconds)
    .action(run);
  addExamples(
    addXmlOptions(addEngineOptions(addSourceOptions(command, 'query', { feeds: true }))),
    `query '${SAMPLE_QUERY}' records/`,
    'query @successors.rq --store archive/ --format csv',
  );
}

async function run(argument: string, paths: string[], flags: QueryFlags): Promise<void> {
  const { NO_LIMITS } = await import('../../sparql/limits.js');
  const { parseQuery } = await import('../../sparql/syntax.js');
  const { answerAs, checkFormat } = await import('../query-output.js');
  const { readSparql } = await import('../sparql-argument.js');
  const { noteWithheld, openArchive } = await import('../../library/open-archive.js');
  const text = readSparql(argument, (query) =>
    checkFormat(parseQuery(query, flags.base, Infinity).queryType, flags.format),
  );
  const summary = new Summary(flags);
  if ((flags.store ?? flags.endpoint ?? paths[0]) === undefined)
    throw new UsageError('give an INPUT, --store DIR or --endpoint URL');
  const options = sourceOptions(paths, flags, summary);
  const archive = await openArchive(paths, 'snapshot', options);
  const showFilling = setInterval(() => {
    const { state, progress } = archive.engine.status();
    if (state === 'filling' && process.stderr.isTTY) drawProgress('Filling the engine', progress);
  }, 500);
  try {
    noteWithheld(archive.store, options);
    const { output, size, hints } = await answerAs(flags.format, archive.engine, text, {
      ...NO_LIMITS,
      timeout: flags.timeout ?? Infinity,
    });
    clearInterval(showFilling);
    clearProgress();
    await openOutput().write(output);
    for (const hint of hints) summary.note(hint);
    summary.finish(`${size ?? 'Answered'} from ${flags.endpoint ?? counted(archive.store.totals().records, 'record')}`);
  } finally {
    clearInterval(showFilling);
    await archive.close();
  }
}
