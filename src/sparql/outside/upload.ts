import { looseGraph } from '../../model/iris.js';
import type { InputError } from '../../problem.js';
import { DEFAULT_BASE } from '../../rdf/vocabulary.js';
import type { Destination, Outcome } from '../../store/loading/batches.js';
import type { Incoming } from '../../store/loading/read-inputs.js';
import { triplesOf } from '../../store/packing/packed.js';
import type { View } from '../../store/stored-record.js';
import { Client, type ClientOptions, describeReply, endpointError, endpointUrl, type Reply } from './client.js';
import { Progress } from './progress.js';
import { graphStoreOf, isVirtuoso } from './virtuoso.js';

export interface UploadOptions extends ClientOptions {
  /** An external store shows all that it has, so it gets internal content only when that may be shown. */
  includeInternal?: boolean;
  /** Skips the records that the store has acknowledged since the last run without this. */
  resume?: boolean;
  /** Tells apart the progress of runs that share an address, such as shards. */
  run?: string;
  base?: string;
}

const AT_ONCE = 4;
const RETRIES = 5;
const TIMEOUT = 300;
/** A larger graph is sent in parts, as stores limit the size of a request. */
const PART_BYTES = 4 * 1024 * 1024;
/** Statuses that speak of one record. Any other failure would meet every record, so it ends the run. */
const OF_ONE_RECORD = new Set([400, 413, 422, 500]);
const FAILURES_IN_A_ROW = 8;

/** Puts each record's graph in an external store, by the SPARQL 1.1 Graph Store Protocol. */
export class Upload implements Destination {
  private readonly client: Client;
  private readonly view: View;
  private readonly progress: Progress;
  private url: Promise<URL> | undefined;
  /** Statements that belong to no record join those that are there. */
  private readonly loose: string;
  private failures = 0;

  constructor(
    private readonly address: string,
    options: UploadOptions = {},
  ) {
    this.client = new Client({ ...options, retries: options.retries ?? RETRIES });
    this.loose = looseGraph(options.base ?? DEFAULT_BASE);
    this.view = options.includeInternal ? 'whole' : 'public';
    this.progress = new Progress(`${endpointUrl(address)} ${this.view} ${options.run}`, options.resume ?? false);
  }

  async write(records: Incoming[], onOutcome: (record: Incoming, outcome: Outcome) => void): Promise<void> {
    const queue = records.values();
    const failures: unknown[] = [];
    const sender = async () => {
      for (const record of queue) if (failures.length === 0) onOutcome(record, await this.put(record));
    };
    await Promise.all(Array.from({ length: AT_ONCE }, () => sender().catch((error) => failures.push(error))));
    if (failures.length > 0) throw failures[0];
  }

  /** Deletes graphs, and gives the names of those that the store knew. */
  async remove(iris: string[]): Promise<string[]> {
    const removed: string[] = [];
    for (const iri of iris) {
      this.progress.note(iri);
      const reply = await this.send('DELETE', iri);
      if (isSuccess(reply)) removed.push(iri);
      else if (reply.status !== 404) throw await this.refusal(reply);
    }
    return removed;
  }

  private async put({ record, file }: Incoming): Promise<Outcome> {
    const { iri, digest } = record;
    if (this.progress.has(record)) return 'unchanged';
    this.progress.note(iri);
    const parts = partsOf(triplesOf(record[this.view]));
    // A record that has become wholly internal must not stay in the store.
    if (parts.length === 0) await this.remove([iri]);
    for (const [index, part] of parts.entries()) {
      const reply = await this.send(index === 0 && iri !== this.loose ? 'PUT' : 'POST', iri, part);
      if (isSuccess(reply)) continue;
      if (!OF_ONE_RECORD.has(reply.status) || ++this.failures >= FAILURES_IN_A_ROW) throw await this.refusal(reply);
      const message = `${iri} was not loaded: the external store ${describeReply(reply)}`;
      return { severity: 'error', code: 'endpoint', file, message };
    }
    this.failures = 0;
    this.progress.note(iri, digest);
    return 'added';
  }

  private async send(method: string, graph: string, body?: Uint8Array): Promise<Reply> {
    const url = new URL(await this.graphStore());
    url.searchParams.set('graph', graph);
    // N-Triples is Turtle, and every store knows Turtle's media type.
    const headers: Record<string, string> = body ? { 'content-type': 'text/turtle' } : {};
    return this.client.send(url, { method, headers, body, timeout: TIMEOUT });
  }

  private graphStore(): Promise<URL> {
    const find = async (url: URL) => {
      if (!url.pathname.endsWith('/sparql')) return url;
      return isVirtuoso(await this.client.send(url, { method: 'HEAD', headers: {}, timeout: TIMEOUT }))
        ? graphStoreOf(url)
        : url;
    };
    this.url ??= find(endpointUrl(this.address));
    return this.url;
  }

  private async refusal(reply: Reply): Promise<InputError> {
    const advice =
      reply.status < 400 || reply.status >= 500 ? '' : '. Is this its Graph Store Protocol address, open for writing?';
    return endpointError(await this.graphStore(), describeReply(reply) + advice);
  }
}

function partsOf(triples: Buffer): Buffer[] {
  const parts: Buffer[] = [];
  for (let start = 0; start < triples.length; ) {
    const end = triples.indexOf('\n', start + PART_BYTES) + 1 || triples.length;
    parts.push(triples.subarray(start, end));
    start = end;
  }
  return parts;
}

function isSuccess({ status }: Reply): boolean {
  return status >= 200 && status < 300;
}
