import { listInputs } from '../input/list-inputs.js';
import { recordIri } from '../model/iris.js';
import { UsageError } from '../problem.js';
import type { LoadTotals } from '../store/loading/batches.js';
import type { LoadOptions } from '../store/loading/load-files.js';
import type { Store } from '../store/store.js';
import { counted } from '../values/counts.js';
import { DEFAULT_LIMITS } from '../xml/input-limits.js';
import { checkEngine } from './engines.js';
import { loadInto, openStoreOf, type SourceOptions } from './open-archive.js';
import { tell } from './tell-problems.js';

/** What `load` does, to a store or to an outside engine. */
export interface LoadRequest extends SourceOptions, LoadOptions {
  /** The identifiers or IRIs of records to remove first. */
  remove?: string[];
  /** For an outside engine with no store: skips the records that it has acknowledged already. */
  resume?: boolean;
}

/** Counted up as a load goes, so that it stays true if the load fails. */
export type LoadTally = LoadTotals & { removed: number };

/** Removes records from the place that the request names, and loads the inputs there. */
export async function load(paths: string[], request: LoadRequest, tally: LoadTally): Promise<void> {
  await checkEngine(request);
  const { endpoint, folder } = request;
  if (endpoint !== undefined && folder === undefined) return upload(paths, endpoint, request, tally);
  const store = await openStoreOf(request, paths.length > 0 ? 'create' : 'write');
  try {
    tally.removed += await remove(store.base, request, (iris) => store.remove(iris));
    if (paths.length > 0 || request.prune) await loadInto(store, paths, request, tally);
    if (endpoint !== undefined) await feed(store, endpoint, request);
  } finally {
    await store.close();
  }
}

/** Brings an outside engine in step with a store. */
async function feed(store: Store, address: string, request: LoadRequest): Promise<void> {
  const { Feed } = await import('../sparql/feeding/feed.js');
  const { OutsideReceiver } = await import('../sparql/outside/outside-receiver.js');
  const receiver = new OutsideReceiver(store, address, request);
  await new Feed(store, receiver).catchUp();
  request.onNote?.(
    `${address} is in step with the store; ${counted(receiver.sent, 'record')} had to be sent or removed.`,
  );
}

async function upload(paths: string[], address: string, request: LoadRequest, tally: LoadTally): Promise<void> {
  if (request.prune) throw new UsageError('--prune needs --store DIR, which knows the file of each record');
  const { Upload } = await import('../sparql/outside/upload.js');
  const { readInputs } = await import('../store/loading/read-inputs.js');
  const { writeInBatches } = await import('../store/loading/batches.js');
  const { checkBase } = await import('../convert/convert-options.js');
  const { resume = paths.length === 0, shard, limits } = request;
  const base = checkBase(request.base);
  const destination = new Upload(address, { ...request, resume, run: JSON.stringify(shard), base });
  tally.removed += await remove(base, request, (iris) => destination.remove(iris));
  const records = readInputs(listInputs(paths, { ...DEFAULT_LIMITS, ...limits }), { ...request, base });
  await writeInBatches(records, destination, tally, (problem) => tell(request, [problem]));
}

async function remove(base: string, request: LoadRequest, act: (iris: string[]) => Promise<string[]>): Promise<number> {
  const { remove: names = [] } = request;
  // An identifier can itself be a URL, so a name is tried both ways.
  const readings = (name: string) => [recordIri(base, name), ...(/^https?:\/\/\S+$/.test(name) ? [name] : [])];
  const removed = new Set(await act(names.flatMap(readings)));
  for (const name of names.filter((each) => !readings(each).some((iri) => removed.has(iri)))) {
    tell(request, [{ severity: 'error', code: 'no-such-record', message: `there is no record "${name}" to remove` }]);
  }
  return removed.size;
}
