import { type Command, InvalidArgumentError } from 'commander';
import { ENDPOINT_LIMITS } from '../../sparql/limits.js';
import { addSiteOptions } from '../site-options.js';
import { addEngineOptions, addSourceOptions, seconds } from '../source-options.js';
import { addExamples, addXmlOptions, positiveInteger } from '../xml-flags.js';

/** Adds the `serve` command. */
export function register(program: Command): void {
  const { timeout, maxRows, maxQuerySize, maxQueue } = ENDPOINT_LIMITS;
  const command = program
    .command('serve')
    .description('serve records as a SPARQL endpoint and as pages; it is read-only unless EAC_RDF_TOKEN is set')
    .argument('[input...]', 'XML or RDF: files, folders, .zip or .gz files, or - for standard input')
    .option('--port <n>', 'the port to listen on; 0 takes a free one', port, 7878)
    .option('--host <address>', 'the address to listen on; 0.0.0.0 is open to other machines', '127.0.0.1')
    .option('--watch', 'follow the input files: load those that come or change, and drop those that go')
    .option('--quiet', 'do not log requests');
  addSiteOptions(command)
    .optionsGroup('Limits of a query:')
    .option('--timeout <seconds>', 'stop a query after this long', seconds, timeout)
    .option('--max-rows <n>', 'the rows of a result', positiveInteger, maxRows)
    .option('--max-query-size <n>', 'the characters of a query', positiveInteger, maxQuerySize)
    .option('--max-queue <n>', 'the queries that may wait for a worker', positiveInteger, maxQueue)
    .option('--workers <n>', 'the workers that stand ready, each with a copy of the store', positiveInteger, 2)
    .action(async (paths, flags) => (await import('../serving.js')).serveUntilStopped(paths, flags));
  addExamples(
    addXmlOptions(addEngineOptions(addSourceOptions(command, 'serve', { feeds: true }))),
    'serve records/',
    'serve --store archive/ --port 8080 --timeout 10',
    'serve --store archive/ --engine virtuoso',
  );
}

function port(value: string): number {
  if (/^\d{1,5}$/.test(value) && Number(value) <= 65_535) return Number(value);
  throw new InvalidArgumentError('Give a number from 0 to 65535.');
}
