import { InputError } from '../../problem.js';
import type { Packed } from '../../store/packing/packed.js';
import type { Store } from '../../store/store.js';
import { after, closing, type EngineStatus, stillFilling } from '../engine.js';
import type { Ledger } from './engine-ledger.js';

/** Graphs as they are to be. One with no statements is to go. */
export type Batch = [iri: string, packed: Packed | undefined][];

/** An engine that takes graphs. */
export interface Receiver {
  /** About how many statements it likes at once. */
  readonly batchSize: number;
  /** Makes it ready, if it is not, and gives the ledger of what it has. */
  open(): Promise<Ledger>;
  /** Replaces graphs, and calls back for each that has arrived or was refused. */
  take(batch: Batch, onOutcome: (iri: string, refusal?: string) => void): Promise<void>;
  /** Makes what it has taken last, and saves the ledger. */
  settle(ledger: Ledger): Promise<void>;
}

const FOLLOW_MS = 250;
const RETRY_MS = 3000;

/** Keeps an engine in step with a store. Queries and writes take turns, so that no query sees a part of a write. */
export class Feed {
  private ledger: Ledger | undefined;
  private round: Promise<void> | undefined;
  private readonly queries = new Set<Promise<unknown>>();
  /** When the last round failed, if it did. */
  private failure: number | undefined;
  private progress = 0;
  private follower: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(
    private readonly store: Store,
    private readonly receiver: Receiver,
    private readonly onFailure?: (error: Error) => void,
  ) {}

  status(): Omit<EngineStatus, 'engine'> {
    const { failure, round, ledger, progress } = this;
    if (failure || round) return { state: failure ? 'failed' : 'filling', progress };
    return ledger ? { state: 'ready', progress: 1 } : { state: 'idle', progress: 0 };
  }

  /** From now on sends each write, whichever process makes it, and tries again after a failure. */
  follow(): void {
    this.follower ??= setInterval(() => {
      if (!this.round && performance.now() > (this.failure ?? -Infinity) + RETRY_MS) this.catchUp().catch(() => {});
    }, FOLLOW_MS).unref();
  }

  /** Settles when the engine has all that the store has now, or more. */
  async catchUp(): Promise<void> {
    if (this.isClosed) throw closing();
    const { revision } = this.store;
    while (this.round || this.failure || !this.ledger || this.ledger.revision < revision || this.ledger.owed.size > 0) {
      await (this.round ?? this.alone(() => this.send()));
    }
  }

  /** Runs a query when the engine has caught up, unless that takes more than some seconds. */
  async inStep<T>(patience: number, query: (ledger: Ledger) => Promise<T>): Promise<T> {
    let timer: NodeJS.Timeout | undefined;
    const tooLate = new Promise<never>((_, reject) => {
      timer = after(patience, () => reject(stillFilling(this.progress)));
    });
    try {
      do await Promise.race([this.catchUp(), tooLate]);
      while (this.round);
    } finally {
      clearTimeout(timer);
    }
    const running = query(this.ledger as Ledger);
    this.queries.add(running);
    return running.finally(() => this.queries.delete(running));
  }

  /** Runs a query that alone sees some graphs otherwise than the store has them. */
  async withGraphs<T>(batch: Batch, query: (ledger: Ledger) => Promise<T>): Promise<T> {
    do await this.catchUp();
    while (this.round);
    const ledger = this.ledger as Ledger;
    let result: Promise<T> | undefined;
    await this.alone(async () => {
      for (const [iri] of batch) ledger.owed.add(iri);
      await this.receiver.settle(ledger);
      await this.receiver.take(batch, () => {});
      result = query(ledger);
      await result.catch(() => {});
    });
    return result as Promise<T>;
  }

  /** Has the engine made ready anew before the next query, as when its process has ended. */
  forget(): void {
    this.ledger = undefined;
  }

  /** Sends no further batch. The caller may then cut off the one under way. */
  close(): void {
    this.isClosed = true;
    clearInterval(this.follower);
  }

  /** Does some work when no query runs, and keeps later ones waiting. */
  private alone(work: () => Promise<void>): Promise<void> {
    const attempt = async () => {
      try {
        await Promise.allSettled(this.queries);
        await work();
        this.failure = undefined;
      } catch (error) {
        if (!this.isClosed) this.onFailure?.(error as Error);
        this.failure = performance.now();
        throw error;
      } finally {
        this.round = undefined;
      }
    };
    this.round = attempt();
    return this.round;
  }

  /**
   * A graph is read when its turn comes, and may then be newer than the ledger knows. So rounds go on until one has
   * seen no write, and the engine shows one state of the store.
   */
  private async send(): Promise<void> {
    const { store, receiver } = this;
    this.progress = 0;
    const ledger = await receiver.open();
    this.ledger = ledger;
    for (ledger.look(); ledger.owed.size > 0; ledger.look()) {
      const owed = [...ledger.owed];
      // A graph that is refused stays owed, and costs no other.
      const refusals: string[] = [];
      const onOutcome = (iri: string, refusal?: string) => (refusal ? refusals.push(refusal) : ledger.owed.delete(iri));
      let [batch, size]: [Batch, number] = [[], 0];
      for (const [index, iri] of owed.entries()) {
        if (this.isClosed) throw closing();
        const packed = store.packed(iri);
        batch.push([iri, packed]);
        size += packed?.statements ?? 1;
        if (size < receiver.batchSize && index < owed.length - 1) continue;
        await receiver.take(batch, onOutcome);
        await receiver.settle(ledger);
        this.progress = (index + 1) / owed.length;
        [batch, size] = [[], 0];
      }
      if (refusals.length > 0) throw new InputError({ code: 'endpoint', message: refusals.join('; ') });
    }
  }
}
