import { InputError } from '../problem.js';
import { MEDIA_TYPES } from '../rdf/format.js';
import type { Graph } from '../rdf/graph.js';
import type { Revisions } from '../store/packing/pack-record.js';
import { NO_LIMITS, type QueryLimits } from './limits.js';
import { type Answer, type QueryRequest, RESULT_TYPES } from './request.js';
import { type Row, readGraph, readResults } from './results.js';

/** The project's own queries may be large and long, but one that never ends would hold a worker for good. */
export const OWN_LIMITS: QueryLimits = { ...NO_LIMITS, timeout: 300 };

/** What answers SPARQL: embedded Oxigraph, or an outside engine. */
export abstract class Engine {
  /** What the IRIs of its records start with. */
  abstract readonly base: string;

  /**
   * Answers any form of query. It also sees the `pending` revisions, which are those of the update that asks it.
   * Throws an `InputError` for a mistake in it, or when it passes a limit.
   */
  abstract query(request: QueryRequest, limits?: QueryLimits, pending?: Revisions): Promise<Answer>;
  /** Settles when queries can be answered without delay, and throws if they cannot be. */
  abstract ready(): Promise<void>;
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
