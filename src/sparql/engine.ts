import { InputError } from '../problem.js';
import { MEDIA_TYPES } from '../rdf/format.js';
import type { Graph } from '../rdf/graph.js';
import type { PartEngine } from './embedded/part-engine.js';
import { NO_LIMITS, type QueryLimits } from './limits.js';
import type { Overlay } from './pending-changes.js';
import { type Answer, type QueryRequest, RESULT_TYPES } from './request.js';
import { type Row, readGraph, readResults } from './results.js';

/** The project's own queries may be large and long, but one that never ends would hold a worker for good. */
export const OWN_LIMITS: QueryLimits = { ...NO_LIMITS, timeout: 300 };

/** How far an engine is. */
export interface EngineStatus {
  engine: 'oxigraph' | 'virtuoso' | 'outside';
  /** One that is `too-large` answers only a query that names its records. */
  state: 'idle' | 'filling' | 'ready' | 'too-large' | 'failed';
  /** The share of the filling that is done, from 0 to 1. */
  progress: number;
}

/** What answers SPARQL. A query sees every write that was made before it was asked, and never just a part of a store. */
export abstract class Engine {
  /** What the IRIs of its records start with. */
  abstract readonly base: string;
  /** Answers what needs only a few records, without filling this engine. */
  abstract readonly parts: PartEngine;

  /**
   * Answers any form of query. With an `overlay`, it sees the earlier operations of the update that asks it.
   * Throws an `InputError` for a mistake in it, or when it passes a limit.
   */
  abstract query(request: QueryRequest, limits?: QueryLimits, overlay?: Overlay): Promise<Answer>;
  /** Starts to fill, if it has not. Settles when queries need not wait, and throws if the engine has failed. */
  abstract ready(): Promise<void>;
  abstract status(): EngineStatus;
  abstract close(): Promise<void>;

  /** The status, after a look at an engine that would not tell us if it had ended. */
  async check(): Promise<EngineStatus> {
    return this.status();
  }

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

/** Why a query that came early was not answered. */
export function stillFilling(progress: number): InputError {
  const message = `the SPARQL engine is still reading the store (${Math.floor(progress * 100)}% done); try again later`;
  return new InputError({ code: 'busy', message });
}

export function closing(): InputError {
  return new InputError({ code: 'closed', message: 'the store is closing' });
}

/** The longest time that a timer can hold, in milliseconds. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Calls back after some seconds, or never if they are more than a timer can hold. */
export function after(seconds: number, action: () => void): NodeJS.Timeout | undefined {
  return seconds * 1000 <= LONGEST_TIMER ? setTimeout(action, seconds * 1000) : undefined;
}

/** The seconds that a query waits for its turn. Where no queue is limited, as at the command line, it waits for good. */
export function patienceOf({ timeout, maxQueue }: QueryLimits): number {
  return maxQueue < Infinity ? timeout : Infinity;
}
