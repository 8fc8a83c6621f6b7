import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { InputError, UsageError } from '../problem.js';
import { createServer } from '../server/server.js';
import type { QueryLimits } from '../sparql/limits.js';
import { intoStore } from '../store/loading/load.js';
import type { Queryable } from '../store/queryable.js';
import { convertOptions } from './options.js';
import type { SourceFlags } from './source-options.js';
import { describeSource, loadInputs, noteWithheld, openSource, openStore } from './store-source.js';
import { Summary } from './summary.js';
import { printLine } from './terminal.js';

/** The values of the flags of `serve`. */
export interface ServeFlags extends SourceFlags, QueryLimits {
  port: number;
  host: string;
  workers: number;
  quiet?: boolean;
  title?: string;
  description?: string;
  publisher?: string;
  license?: string;
}

/** How long requests under way may take after a signal to stop. */
const GRACE_MS = 3_000;
const SAMPLE_QUERY = 'SELECT ?agent ?name { ?agent a rico:Agent ; rdfs:label ?name } LIMIT 10';
const LISTEN_FAILURES: Record<string, string> = {
  EADDRINUSE: 'the port is in use; stop what uses it, or choose another with --port',
  EACCES: 'you may not use this port; choose one above 1023 with --port',
  EADDRNOTAVAIL: 'this machine has no such address; check --host',
  ENOTFOUND: 'there is no such host; check --host',
};

/** Serves until a signal says to stop. */
export async function serve(paths: string[], flags: ServeFlags): Promise<void> {
  const token = process.env.EAC_RDF_TOKEN?.trim() || undefined;
  const summary = new Summary(flags);
  const source = await open(paths, flags, token !== undefined, summary);
  try {
    summary.finish(`Read ${await describeSource(source, flags)}`);
    const isEmpty = !flags.endpoint && (await source.recordIris()).length === 0;
    if (process.exitCode && (flags.strict || isEmpty)) return;
    // Files that could not be read were named. They do not make a later stop a failure.
    process.exitCode = 0;
    const { timeout, maxRows, maxQuerySize, maxQueue } = flags;
    const limits = { timeout, maxRows, maxQuerySize, maxQueue };
    const site = {
      title: flags.title,
      description: flags.description,
      publisher: flags.publisher,
      licence: flags.license,
    };
    const log = flags.quiet ? undefined : printLine;
    const [app] = await Promise.all([
      createServer(source, { token, limits, log, site, conversion: convertOptions(flags) }),
      source.ready(),
    ]);
    const stopped = signalToStop();
    announce(await listen(app, flags), flags, token !== undefined);
    await stopped;
    const deadline = setTimeout(() => void source.close().finally(() => app.server.closeAllConnections()), GRACE_MS);
    await app.close();
    clearTimeout(deadline);
    printLine('Stopped.');
  } finally {
    await source.close();
  }
}

/** A server that cannot write takes no lock, and follows what `load` and `update` write meanwhile. */
async function open(paths: string[], flags: ServeFlags, writable: boolean, summary: Summary): Promise<Queryable> {
  if (flags.endpoint !== undefined) return openSource(paths, flags, summary);
  if (flags.store === undefined && paths.length === 0 && !writable) {
    throw new UsageError('give an INPUT, --store DIR or --endpoint URL');
  }
  const store = await openStore(flags, writable || paths.length > 0 ? 'create' : 'read', summary, flags.workers);
  const totals = { added: 0, replaced: 0, unchanged: 0, withheld: 0 };
  if (paths.length > 0) await loadInputs(paths, { ...flags, base: store.base }, intoStore(store), summary, totals);
  store.follow((error) => printLine(`warning: the store has changed and cannot be read: ${error.message}`));
  noteWithheld(store, flags, summary);
  return store;
}

async function listen(app: FastifyInstance, { host, port }: ServeFlags): Promise<string> {
  try {
    await app.listen({ host, port });
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError({
      code: 'listen',
      message: `cannot listen on ${host}:${port}: ${LISTEN_FAILURES[code] ?? message}`,
    });
  }
  return `http://${host.includes(':') ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}/`;
}

function announce(address: string, flags: ServeFlags, hasToken: boolean): void {
  const kept = flags.store === undefined ? ', and are lost when the server stops (--store keeps them)' : '';
  const lines = [
    `Serving at ${address}`,
    hasToken && !flags.endpoint ? `Writes need the token${kept}.` : 'It is read-only.',
    ...(hasToken && !flags.endpoint ? [`Proposed links are reviewed at ${address}review`] : []),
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
