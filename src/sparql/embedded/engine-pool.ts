import { InputError } from '../../problem.js';
import { after, closing, type EngineStatus, patienceOf, stillFilling } from '../engine.js';
import type { Answer } from '../request.js';
import { affordableWorkers, isShortOfMemory } from './capacity.js';
import type { Change, Setup, Task } from './messages.js';
import { type Job, outOfMemory, Thread } from './thread.js';

/** What a pool needs to know of its store. */
export interface Contents {
  /** The graphs as they are now. */
  setup(): Setup;
  statements(): number;
}

const REVIEW_MS = 100;
/** A query counts as slow after this, plus a tenth of the time that it would take to start another worker. */
const SLOW_MS = 150;
/** How long a worker that is not needed stays. */
const SURPLUS_MS = 120_000;
const SMALL_STORE = 300_000;
const SPARES = 2;
/** A copy is renewed when it has taken this many statements, plus half as many as the store holds. */
const MOST_WRITTEN = 200_000;

/**
 * The workers that answer queries, each with its own copy of the store. It keeps `size` of them clear of slow
 * queries, as far as memory allows, so that a replacement is under way before a slow query is stopped.
 */
export class WorkerPool {
  private threads: Thread[] = [];
  private readonly waiting = new Map<Job, NodeJS.Timeout | undefined>();
  private readonly reviews = setInterval(() => {
    this.replenish();
    this.trim();
  }, REVIEW_MS).unref();
  private closed: Error | undefined;
  /** Settles when the first worker has read the store. */
  readonly ready: Promise<void>;
  private started: { resolve(): void; reject(error: Error): void } | undefined;
  private mayStart = false;

  constructor(
    private readonly contents: Contents,
    private readonly size: number,
  ) {
    this.ready = new Promise((resolve, reject) => {
      this.started = { resolve, reject };
    });
    this.ready.catch(() => {});
  }

  /** Starts the workers. Queries that came earlier have waited. */
  start(): this {
    this.mayStart = true;
    this.replenish();
    return this;
  }

  status(): Omit<EngineStatus, 'engine'> {
    if (this.closed) return { state: 'failed', progress: 0 };
    if (this.threads.some(({ state, isStale }) => state !== 'starting' && !isStale))
      return { state: 'ready', progress: 1 };
    const starting = this.threads.filter(({ state }) => state === 'starting');
    return { state: 'filling', progress: Math.max(0, ...starting.map(({ progress }) => progress)) };
  }

  async run(task: Task): Promise<Answer> {
    if (this.closed) throw this.closed;
    const busy = (cause: string) => new InputError({ code: 'busy', message: `the store is busy: ${cause}` });
    const { maxQueue, timeout } = task.limits;
    if (this.waiting.size >= maxQueue) throw busy(`${maxQueue} queries are waiting already`);
    return new Promise((resolve, reject) => {
      const job = { task, resolve, reject };
      const giveUp = () => {
        const { state, progress } = this.status();
        this.waiting.delete(job);
        reject(state === 'filling' ? stillFilling(progress) : busy(`no worker was free for ${timeout} s`));
      };
      this.waiting.set(job, after(patienceOf(task.limits), giveUp));
      this.dispatch();
    });
  }

  /** Replaces every worker, each when its query is done. Later queries wait for the new ones. */
  renew(): void {
    for (const thread of this.threads) thread.isStale = true;
    for (const thread of this.threads) if (thread.state !== 'busy') void thread.end();
  }

  apply(change: Change): void {
    for (const thread of this.threads) thread.apply(change);
  }

  async close(reason: Error = closing()): Promise<void> {
    this.closed ??= reason;
    clearInterval(this.reviews);
    this.started?.reject(reason);
    for (const [job, timer] of this.waiting) {
      clearTimeout(timer);
      job.reject(reason);
    }
    this.waiting.clear();
    await Promise.all(this.threads.map((thread) => thread.end(reason)));
  }

  private dispatch(): void {
    for (const [job, timer] of this.waiting) {
      const idle = this.threads.filter(({ state, isStale }) => state === 'idle' && !isStale);
      // Only a preference: it spares a second worker from reading the named graphs too.
      const wantsGraphs = /\bgraph\b/i.test(job.task.text);
      const thread = idle.find(({ hasNamedGraphs }) => hasNamedGraphs === wantsGraphs) ?? idle[0];
      if (!thread) return;
      clearTimeout(timer);
      this.waiting.delete(job);
      thread.run(job);
    }
  }

  private onTurn(thread: Thread): void {
    if (this.closed) return;
    if (thread.state === 'idle' && thread.isStale) return void thread.end();
    if (thread.state === 'idle') this.started?.resolve();
    else this.threads = this.threads.filter((each) => each !== thread);
    if (thread.failure && this.threads.every(({ state }) => state === 'starting')) void this.close(thread.failure);
    else this.dispatch();
    if (thread.state === 'ended' && !thread.failure) this.replenish();
  }

  /** Starts the workers that are lacking. */
  private replenish(): void {
    if (this.closed || !this.mayStart) return;
    const room = affordableWorkers(this.contents.statements(), this.size) - this.threads.length;
    for (let lacking = Math.min(this.wanted() - this.fit().length, room); lacking > 0; lacking--) {
      const thread: Thread = new Thread(this.contents.setup(), () => this.onTurn(thread));
      this.threads.push(thread);
    }
  }

  /** Ends a worker that is too greedy, bloated by writes, or no longer needed. */
  private trim(): void {
    // One query can fill all the memory of its worker, so a few at once could take the whole server down.
    const [slowest] = this.threads.filter(isSlow).sort((a, b) => a.since - b.since);
    if (slowest && isShortOfMemory()) void slowest.end(outOfMemory());
    const idle = this.threads.filter(({ state }) => state === 'idle');
    const isSurplus = ({ since }: Thread) =>
      this.fit().length > this.wanted() && performance.now() - since > SURPLUS_MS;
    const needless = idle.find((thread) => this.isBloated(thread) || isSurplus(thread));
    if (idle.length > 1 || this.threads.length === 1) void needless?.end();
  }

  /**
   * A large store is read by one worker first, which leaves a core to the pages. Where several are asked for and
   * copies are cheap, more are kept.
   */
  private wanted(): number {
    const isSmall = this.contents.statements() < SMALL_STORE;
    if (!this.threads.some(({ startUp }) => startUp > 0)) return isSmall ? this.size : 1;
    return isSmall && this.size > 1 ? this.size + SPARES : this.size;
  }

  private fit(): Thread[] {
    return this.threads.filter((thread) => !isSlow(thread) && !this.isBloated(thread) && !thread.isStale);
  }

  private isBloated({ written }: Thread): boolean {
    return written > MOST_WRITTEN + this.contents.statements() / 2;
  }
}

/** Only a caller's query counts. The project's own, such as those that build the search index, are known to end. */
function isSlow({ job, since, startUp }: Thread): boolean {
  return job !== undefined && job.task.limits.maxRows < Infinity && performance.now() - since > SLOW_MS + startUp / 10;
}
