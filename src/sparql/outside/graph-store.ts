import type { InputError } from '../../problem.js';
import { type Packed, triplesOf } from '../../store/packing/packed.js';
import {
  Client,
  type ClientOptions,
  describeReply,
  endpointError,
  endpointUrl,
  type Reply,
} from './protocol-client.js';
import { graphStoreOf } from './quirks.js';

export interface GraphStoreOptions extends ClientOptions {
  /** The engine's address for the Graph Store Protocol, where that is not the one for queries. */
  graphStore?: string;
}

const TURTLE = 'text/turtle';
const AT_ONCE = 4;
const RETRIES = 5;
const TIMEOUT = 300;
/** A larger graph is sent in parts, as engines limit the size of a request. */
const PART_BYTES = 4 * 1024 * 1024;
/** Statuses that speak of one record. Any other failure would meet every record, so it ends the run. */
const OF_ONE_RECORD = new Set([400, 413, 422, 500]);
const FAILURES_IN_A_ROW = 8;

/** The graphs of an outside engine, written by the SPARQL 1.1 Graph Store Protocol. */
export class GraphStore {
  private readonly client: Client;
  private readonly given: URL;
  private url: URL | undefined;
  private failures = 0;

  constructor(address: string, options: GraphStoreOptions = {}) {
    this.client = new Client({ ...options, retries: options.retries ?? RETRIES }, true);
    this.given = endpointUrl(options.graphStore ?? address);
    if (options.graphStore || !/\/(sparql|query)$/.test(this.given.pathname)) this.url = this.given;
  }

  /** Replaces a graph, or adds to it. If the engine refuses this one graph, gives the reason. */
  async put(iri: string, packed: Packed | undefined, isAdded = false): Promise<string | undefined> {
    const parts = packed ? partsOf(triplesOf(packed)) : [];
    // A record that has become wholly internal must not stay in the engine.
    if (parts.length === 0) await this.remove(iri);
    for (const [index, part] of parts.entries()) {
      const reply = await this.send(index === 0 && !isAdded ? 'PUT' : 'POST', iri, part);
      if (isSuccess(reply)) continue;
      if (!OF_ONE_RECORD.has(reply.status) || ++this.failures >= FAILURES_IN_A_ROW) throw this.refusal(reply);
      return `${iri} was not loaded: the external store ${describeReply(reply)}`;
    }
    this.failures = 0;
    return undefined;
  }

  /** Deletes a graph, and tells whether the engine knew it. */
  async remove(iri: string): Promise<boolean> {
    const reply = await this.send('DELETE', iri);
    if (!isSuccess(reply) && reply.status !== 404) throw this.refusal(reply);
    return isSuccess(reply);
  }

  /** Whether the engine says that it does not have a graph. */
  async lacks(iri: string): Promise<boolean> {
    const reply = await this.send('GET', iri);
    return (
      reply.status === 404 ||
      (isSuccess(reply) && /^\s*(#.*\s*)*$/.test(Buffer.from(reply.body.subarray(0, 200)).toString()))
    );
  }

  close(): void {
    this.client.close();
  }

  private async send(method: string, graph: string, body?: Uint8Array): Promise<Reply> {
    const { client, given } = this;
    this.url ??= graphStoreOf(given, await client.send(given, { method: 'HEAD', headers: {}, timeout: TIMEOUT }));
    const url = new URL(this.url);
    url.searchParams.set('graph', graph);
    // N-Triples is Turtle, and every engine knows Turtle's media type. Virtuoso refuses a DELETE that accepts only that.
    const headers = { accept: method === 'GET' ? TURTLE : '*/*', ...(body && { 'content-type': TURTLE }) };
    return client.send(url, { method, headers, body, timeout: TIMEOUT });
  }

  private refusal(reply: Reply): InputError {
    const question = '. Is this its Graph Store Protocol address, open for writing? Name that with --graph-store URL';
    const advice = reply.status < 400 || reply.status >= 500 ? '' : question;
    return endpointError(this.url ?? this.given, describeReply(reply) + advice);
  }
}

/** Sends items a few at a time. After a failure it starts no more, and throws when those under way are done. */
export async function aFewAtOnce<T>(items: T[], send: (item: T) => Promise<void>): Promise<void> {
  const queue = items.values();
  const failures: unknown[] = [];
  const sender = async () => {
    for (const item of queue) if (failures.length === 0) await send(item);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, () => sender().catch((error) => failures.push(error))));
  if (failures.length > 0) throw failures[0];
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
