import { serve } from '../library/serve.js';
import { SAMPLE_QUERY } from '../model/sample-query.js';
import type { QueryLimits } from '../sparql/limits.js';
import { counted } from '../values/counts.js';
import { type SiteFlags, siteSettings } from './site-options.js';
import { type SourceFlags, sourceOptions } from './source-options.js';
import { Summary } from './summary.js';
import { printLine } from './terminal.js';

/** The values of the flags of `serve`. */
export interface ServeFlags extends SourceFlags, SiteFlags, QueryLimits {
  port: number;
  host: string;
  workers: number;
  quiet?: boolean;
  watch?: boolean;
}

/** Thrown when the inputs failed so badly that nothing is served. The summary has said why. */
const NOT_SERVED = new Error();

/** Serves until a signal says to stop. */
export async function serveUntilStopped(paths: string[], flags: ServeFlags): Promise<void> {
  const token = process.env.EAC_RDF_TOKEN?.trim() || undefined;
  const summary = new Summary(flags);
  const { port, host, workers, timeout, maxRows, maxQuerySize, maxQueue } = flags;
  const onRead = (records: number) => {
    summary.finish(`Read ${counted(records, 'record')}${isCopy(flags) ? ` from ${flags.endpoint}` : ''}`);
    if (process.exitCode && (flags.strict || records === 0)) throw NOT_SERVED;
    // Files that could not be read were named. They do not make a later stop a failure.
    process.exitCode = 0;
  };
  let lastFailure = '';
  const onEngineFailure = ({ message }: Error) => {
    if (message !== lastFailure) printLine(`SPARQL is not available for now: ${message}`);
    lastFailure = message;
  };
  try {
    const server = await serve(paths, {
      ...sourceOptions(paths, flags, summary),
      ...{ port, host, workers, token, onRead },
      queryLimits: { timeout, maxRows, maxQuerySize, maxQueue },
      site: await siteSettings(flags),
      onEngineFailure,
      watch: flags.watch,
      onReload: ({ added, replaced, removed = 0 }) =>
        printLine(`The files changed: ${counted(added, 'record')} added, ${replaced} replaced, ${removed} removed.`),
      log: flags.quiet ? undefined : printLine,
    });
    const stopped = signalToStop();
    announce(server.url, flags, token !== undefined);
    await stopped;
    await server.close();
    printLine('Stopped.');
  } catch (error) {
    if (error !== NOT_SERVED) throw error;
  }
}

/** Whether the records are only a copy of those in an outside engine. */
function isCopy({ endpoint, store }: ServeFlags): boolean {
  return endpoint !== undefined && store === undefined;
}

function announce(address: string, flags: ServeFlags, hasToken: boolean): void {
  const kept = flags.store === undefined ? ', and are lost when the server stops (--store keeps them)' : '';
  const lines = [
    `Serving at ${address}`,
    hasToken && !isCopy(flags) ? `Writes need the token${kept}.` : 'It is read-only.',
    ...(hasToken && !isCopy(flags)
      ? [`Proposed links are reviewed at ${address}review, and problems are counted at ${address}problems`]
      : []),
    ...(flags.watch ? ['It follows the files.'] : []),
    ...(flags.includeInternal ? ['It shows internal content to every caller.'] : []),
    'Open that address in a browser, or try a query:',
    `  curl ${address}sparql -H 'Accept: text/csv' --data-urlencode 'query=${SAMPLE_QUERY}'`,
  ];
  process.stdout.write(`${lines.join('\n')}\n`);
}

/** A second signal ends the process at once. */
function signalToStop(): Promise<void> {
  return new Promise((resolve) => {
    const stop = () => {
      process.off('SIGTERM', stop).off('SIGINT', stop);
      resolve();
    };
    process.on('SIGTERM', stop).on('SIGINT', stop);
  });
}
