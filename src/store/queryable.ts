import { InputError } from '../problem.js';
import { MEDIA_TYPES } from '../rdf/format.js';
import type { Graph } from '../rdf/graph.js';
import { NO_LIMITS, type QueryLimits } from '../sparql/limits.js';
import { type Answer, type QueryRequest, RESULT_TYPES } from '../sparql/request.js';
import { readGraph, readResults } from '../sparql/results.js';
import type { Row, SparqlSource } from './source.js';

/** The project's own queries may be large and long, but one that never ends would hold a worker for good. */
export const OWN_LIMITS: QueryLimits = { ...NO_LIMITS, timeout: 300 };

/** What the commands and the server query: the embedded store, or an external one. */
export abstract class Queryable implements SparqlSource {
  /** What the IRIs of its records start with. */
  abstract readonly base: string;

  /** Answers any form of query. Throws an `InputError` for a mistake in it, or when it passes a limit. */
  abstract query(request: QueryRequest, limits?: QueryLimits): Promise<Answer>;
  /** Settles when queries can be answered without delay. */
  abstract ready(): Promise<void>;
  /** Throws if it cannot answer queries. Gives the number of records, where that costs nothing. */
  abstract check(): Promise<number | undefined>;
  abstract recordIris(): Promise<string[]>;
  abstract record(iri: string): Promise<Graph | undefined>;
  abstract onChange(listener: (records: string[]) => void): void;
  abstract close(): Promise<void>;

  async select(text: string): Promise<Row[]> {
    return readResults((await this.query({ text, resultType: RESULT_TYPES.json }, OWN_LIMITS)).body).rows;
  }

  async ask(text: string): Promise<boolean> {
    const { boolean } = readResults((await this.query({ text, resultType: RESULT_TYPES.json }, OWN_LIMITS)).body);
    if (boolean === undefined) throw new InputError({ code: 'not-acceptable', message: 'this is not an ASK query' });
    return boolean;
  }

  async construct(text: string): Promise<Graph> {
    return readGraph((await this.query({ text, graphType: MEDIA_TYPES.nt }, OWN_LIMITS)).body);
  }
}
