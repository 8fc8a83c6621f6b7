import { MEDIA_TYPES } from '../../rdf/format.js';
import { type Graph, lexical, type Term } from '../../rdf/graph.js';
import { type Dataset, RESULT_TYPES } from '../request.js';
import type { Row } from '../results.js';
import { type Results, readGraph, readResults } from '../results.js';
import {
  Client,
  type ClientOptions,
  describeReply,
  endpointError,
  endpointUrl,
  type Reply,
} from './protocol-client.js';
import { cutOffAt, isQueryFault, isVirtuoso, mendTerm, ranOutOfTime, withoutPlanning } from './quirks.js';

export interface Scope {
  /** In seconds. */
  timeout: number;
  dataset?: Dataset;
  maxBytes?: number;
  /** Further parameters, which are one engine's own. */
  parameters?: Record<string, string>;
}

/** The SPARQL endpoint of an external store. No result that the store has cut short is passed on as whole. */
export class Endpoint {
  readonly url: URL;
  private readonly client: Client;

  /** `restore` undoes what was done to terms on their way into the engine. */
  constructor(
    address: string,
    options: ClientOptions,
    private readonly restore = (term: Term) => term,
  ) {
    this.url = endpointUrl(address);
    this.client = new Client(options);
  }

  async select(query: string, scope: Scope): Promise<Results> {
    const reply = await this.send(query, RESULT_TYPES.json, scope);
    if (cutOffAt(reply)) throw this.cutOff(cutOffAt(reply));
    return this.results(reply);
  }

  async ask(query: string, scope: Scope): Promise<Results> {
    const { boolean, rows } = await this.select(query, scope);
    // Older versions of Virtuoso answer with a table.
    const truth = boolean ?? rows.some((row) => Object.values(row).some((term) => term && lexical(term) !== '0'));
    return { variables: [], rows: [], boolean: truth };
  }

  async construct(query: string, scope: Scope): Promise<Graph> {
    const reply = await this.send(query, MEDIA_TYPES.nt, scope);
    const graph = this.read(reply, readGraph);
    for (const { objects } of graph.resources())
      for (const [i, object] of objects.entries()) objects[i] = this.restore(mendTerm(object));
    if (isVirtuoso(reply) && graph.size > 0) {
      // It cuts a graph off at the same size as a table, but tells only of the table.
      const sameSize = await this.send(`SELECT ?p { ?s ?p ?o } LIMIT ${graph.size}`, RESULT_TYPES.json, {
        timeout: scope.timeout,
      });
      if (cutOffAt(sameSize)) throw this.cutOff(cutOffAt(sameSize));
    }
    return graph;
  }

  /** Every row of one of the project's own queries, a page at a time if the store cuts results off. */
  async allRows(query: string, scope: Scope): Promise<Row[]> {
    const first = await this.send(query, RESULT_TYPES.json, scope);
    const { variables, rows } = this.results(first);
    const size = cutOffAt(first);
    if (!size) return rows;
    const [, prologue, select] = /^(.*?)(\bSELECT\b.*)$/is.exec(query) ?? [];
    const names = variables.map((name) => `?${name}`).join(' ');
    const sorted = `${prologue} SELECT ${names} { { SELECT ${names} { { ${select}\n} } ORDER BY ${names} } }`;
    const pages: Row[][] = [];
    do {
      const page = `${sorted} OFFSET ${pages.length * size} LIMIT ${size}`;
      pages.push(this.results(await this.send(page, RESULT_TYPES.json, scope)).rows);
    } while (pages.at(-1)?.length === size);
    return pages.flat();
  }

  close(): void {
    this.client.close();
  }

  private results(reply: Reply): Results {
    const results = this.read(reply, readResults);
    for (const row of results.rows)
      for (const [name, term] of Object.entries(row)) row[name] = term && this.restore(mendTerm(term));
    return results;
  }

  private read<T>({ body }: Reply, reader: (body: Uint8Array) => T): T {
    try {
      return reader(body);
    } catch {
      throw endpointError(this.url, 'did not answer with SPARQL results; is this the address of its SPARQL endpoint?');
    }
  }

  private cutOff(size: number): Error {
    const cause = `cut the result off at ${size} rows; ask for a part with LIMIT and OFFSET, or raise its limit`;
    return endpointError(this.url, cause, 'result-too-large');
  }

  private async send(query: string, accept: string, scope: Scope): Promise<Reply> {
    const { timeout, dataset, maxBytes, parameters } = scope;
    const form = new URLSearchParams({ query, ...parameters });
    for (const iri of dataset?.default ?? []) form.append('default-graph-uri', iri);
    for (const iri of dataset?.named ?? []) form.append('named-graph-uri', iri);
    const headers = { accept, 'content-type': 'application/x-www-form-urlencoded' };
    const reply = await this.client.send(this.url, {
      method: 'POST',
      headers,
      body: form.toString(),
      timeout,
      maxBytes,
    });
    const plainer = reply.status !== 200 && withoutPlanning(query, reply);
    if (plainer) return this.send(plainer, accept, scope);
    if (reply.status !== 200)
      throw endpointError(this.url, describeReply(reply), isQueryFault(reply) ? 'unsupported' : undefined);
    if (ranOutOfTime(reply)) throw endpointError(this.url, 'ran out of time', 'timeout');
    return reply;
  }
}
