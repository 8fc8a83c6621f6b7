import { join } from 'node:path';
import { UsageError } from '../problem.js';
import { EmbeddedEngine } from '../sparql/embedded/embedded-engine.js';
import type { Engine } from '../sparql/engine.js';
import type { Credentials } from '../sparql/outside/credentials.js';
import type { Store } from '../store/store.js';

/** Which engine answers SPARQL. */
export interface EngineOptions {
  /** Default: `oxigraph`, which is embedded. `virtuoso` starts an installed Virtuoso and keeps it in step. */
  engine?: 'oxigraph' | 'virtuoso';
  /** How many copies of the statements stand ready in the embedded engine. Default: 1. */
  workers?: number;
  /** The most statements that the embedded engine takes. Default: what fits in it and in the machine. */
  maxStatements?: number;
  /** The address of an engine that someone else runs. With a `folder`, it is kept in step with the store. */
  endpoint?: string;
  /** Its address for the Graph Store Protocol, where that is another. */
  graphStore?: string;
  /** For basic or digest authentication. */
  credentials?: Credentials;
  /** A bearer token for it, in place of credentials. */
  bearer?: string;
  /** Hears why an engine that is fed in the background has fallen behind. It is tried again. */
  onEngineFailure?(error: Error): void;
}

/** Refuses options that cannot work, before any input is read. */
export async function checkEngine(options: EngineOptions & { includeInternal?: boolean }): Promise<void> {
  const { engine = 'oxigraph', endpoint, graphStore } = options;
  if (engine !== 'oxigraph' && engine !== 'virtuoso')
    throw new UsageError(`"${engine}" is not an engine; use oxigraph or virtuoso`);
  if (graphStore !== undefined && endpoint === undefined) throw new UsageError('--graph-store needs --endpoint URL');
  if (endpoint !== undefined) {
    const { endpointUrl } = await import('../sparql/outside/protocol-client.js');
    for (const address of [endpoint, graphStore ?? endpoint]) endpointUrl(address);
  }
  if (engine !== 'virtuoso') return;
  if (endpoint !== undefined) throw new UsageError('give --engine virtuoso or --endpoint URL, not both');
  if (options.includeInternal) {
    throw new UsageError(
      'internal content is never given to Virtuoso; leave out --include-internal or --engine virtuoso',
    );
  }
  (await import('../sparql/virtuoso/programs.js')).findVirtuoso();
}

/** The engine for a store. None starts before it is needed. A store that is not `kept` goes when it is closed. */
export async function engineFor(store: Store, isKept: boolean, options: EngineOptions): Promise<Engine> {
  const { endpoint, workers, maxStatements: capacity, onEngineFailure: onFailure } = options;
  if (options.engine === 'virtuoso') {
    const { VirtuosoEngine } = await import('../sparql/virtuoso/virtuoso-engine.js');
    return new VirtuosoEngine(store, { folder: isKept ? undefined : join(store.folder.path, 'virtuoso'), onFailure });
  }
  if (endpoint === undefined) return new EmbeddedEngine(store, { workers, capacity });
  if (isKept) {
    const { FedEngine } = await import('../sparql/outside/fed-engine.js');
    return new FedEngine(store, endpoint, { ...options, onFailure });
  }
  const { OutsideEngine } = await import('../sparql/outside/outside-engine.js');
  return new OutsideEngine(endpoint, store.base, options);
}
