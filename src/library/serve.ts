import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { InputError, UsageError } from '../problem.js';
import type { ServerOptions } from '../server/server.js';
import type { SiteSettings } from '../site/site-settings.js';
import type { LoadTotals } from '../store/loading/batches.js';
import type { Input } from './inputs.js';
import type { SourceOptions } from './open-archive.js';
import { validate } from './validate.js';

/** What is served, and how. */
export interface ServeOptions extends SourceOptions, Omit<ServerOptions, 'conversion' | 'site' | 'check'> {
  /** Its settings, or the path of a site file. */
  site?: SiteSettings | string;
  /** Follows the input files: loads those that come or change, and removes the records of those that go. */
  watch?: boolean;
  /** Hears what each change of the files did. */
  onReload?(totals: LoadTotals): void;
  /** Default: 7878. With 0, a free one is taken. */
  port?: number;
  /** Default: `127.0.0.1`. */
  host?: string;
  /** Hears how many records there are, once they are read and before the server listens. If it throws, none starts. */
  onRead?(records: number): void;
}

/** A server that is listening. */
export interface Server {
  /** Its address, with a closing slash. */
  url: string;
  /** Takes no new requests, gives those under way three seconds, and closes the store. */
  close(): Promise<void>;
}

const TOO_LARGE =
  'The store is too large for the embedded engine, so SPARQL answers only queries that name their records with FROM. ' +
  'To query all of it, add --engine virtuoso.';
const GRACE_MS = 3_000;
const LISTEN_FAILURES: Record<string, string> = {
  EADDRINUSE: 'the port is in use; stop what uses it, or choose another with --port',
  EACCES: 'you may not use this port; choose one above 1023 with --port',
  EADDRNOTAVAIL: 'this machine has no such address; check --host',
  ENOTFOUND: 'there is no such host; check --host',
};

/**
 * Serves the inputs and the store in `folder` as pages, an endpoint and a reconciliation service. With no token and
 * no inputs it takes no lock, and follows what others write.
 */
export async function serve(inputs: Input | Input[], options: ServeOptions = {}): Promise<Server> {
  const { noteWithheld, openRecords } = await import('./open-archive.js');
  const { createServer } = await import('../server/server.js');
  const { folder, endpoint, token, port = 7878, host = '127.0.0.1' } = options;
  const files = [inputs].flat();
  if (folder === undefined && endpoint === undefined && files.length === 0 && !token) {
    throw new UsageError('give an INPUT, --store DIR or --endpoint URL');
  }
  const site = (await import('../site/site-settings.js')).settingsFrom(options.site);
  const paths = files.filter((input): input is string => typeof input === 'string' && input !== '-');
  if (options.watch && paths.length === 0) throw new UsageError('--watch needs files or folders to follow');
  const watcher = options.watch ? await (await import('../store/loading/watch.js')).watchFiles(paths) : undefined;
  const archive = await openRecords(files, token || files.length > 0 ? 'create' : 'read', options);
  try {
    noteWithheld(archive.store, options);
    if (archive.engine.status().state === 'too-large') options.onNote?.(TOO_LARGE);
    options.onRead?.(archive.store.totals().records);
    const { profile, mappingFiles, vocabularies, infer, layout, limits } = options;
    const conversion = { profile, mappingFiles, vocabularies, infer, layout, limits };
    // Where the files are all that there is, their own lines are of more use than those of an export.
    const isMirror = folder === undefined && paths.length > 0 && paths.length === files.length;
    const check = isMirror ? () => validate(paths, { ...conversion, base: archive.base }) : undefined;
    const app = await createServer(archive, { ...options, conversion, site, check });
    const url = await listen(app, host, port);
    watcher?.follow(async () => {
      const { loadAgain } = await import('./follow-inputs.js');
      const totals = await loadAgain(archive.store, paths, options, isMirror && !token);
      if (totals) options.onReload?.(totals);
    });
    // Pages do not wait for the engine. If it cannot start, each query says why.
    archive.engine.ready().catch((error) => error.problem?.code === 'closed' || options.onEngineFailure?.(error));
    const close = async () => {
      await watcher?.close();
      const deadline = setTimeout(
        () => void archive.engine.close().finally(() => app.server.closeAllConnections()),
        GRACE_MS,
      );
      await app.close();
      clearTimeout(deadline);
      await archive.close();
    };
    return { url, close };
  } catch (error) {
    await archive.close();
    throw error;
  }
}

async function listen(app: FastifyInstance, host: string, port: number): Promise<string> {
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
