import { Worker } from 'node:worker_threads';
import { InputError } from '../../problem.js';
import { after, closing } from '../engine.js';
import type { Answer } from '../request.js';
import type { Change, Order, Report, Setup, Task } from './messages.js';

/** A task with the caller who waits for it. */
export interface Job {
  task: Task;
  resolve(answer: Answer): void;
  reject(error: Error): void;
}

/** Why a query was stopped that filled its worker's memory, or the machine's. */
export function outOfMemory(): InputError {
  const message = 'the query needs more memory than the store has; narrow it, or add a LIMIT';
  return new InputError({ code: 'out-of-memory', message });
}

/** The main thread's hold on one worker. Ending the worker is the only way to stop its query. */
export class Thread {
  state: 'starting' | 'idle' | 'busy' | 'ended' = 'starting';
  /** When it entered its state, by `performance.now()`. */
  since = performance.now();
  /** Milliseconds that it took to start. */
  startUp = 0;
  /** The share of the store that it has read. */
  progress = 0;
  /** Whether it has missed a change, and so must take no further query. */
  isStale = false;
  /** Statements added since. Oxigraph never gives memory back, so a copy that has seen many is renewed. */
  written = 0;
  /** Whether a query has made it read named graphs. */
  hasNamedGraphs = false;
  /** Why it ended before it was ready. */
  failure: Error | undefined;
  job: Job | undefined;
  private readonly worker: Worker;
  private timer: NodeJS.Timeout | undefined;

  /** `onTurn` is called whenever it becomes idle or ends. */
  constructor(
    setup: Setup,
    private readonly onTurn: () => void,
  ) {
    // A flag of the main script, such as --input-type, need not be valid for a worker.
    this.worker = new Worker(new URL('engine-worker.js', import.meta.url), { workerData: setup, execArgv: [] });
    this.worker.on('message', (report: Report) => this.receive(report));
    this.worker.on('error', (error: Error) => {
      const advice = 'if the store is large, it does not fit in memory (see docs/scale.md)';
      const failure = new InputError({
        code: 'out-of-memory',
        message: `Oxigraph failed (${error.message}); ${advice}`,
      });
      if (this.state === 'starting') this.failure = failure;
      void this.end(failure);
    });
  }

  /** A worker takes its orders in turn, so every later query sees the change, even if it is busy or starting now. */
  apply(change: Change): void {
    this.written += change.size;
    this.send({ kind: 'change', change });
  }

  run(job: Job): void {
    this.job = job;
    this.written = Math.max(this.written, job.task.part?.statements ?? 0);
    this.enter('busy');
    this.startClock();
    this.send({ kind: 'query', task: job.task });
  }

  /** Stops the worker, and fails its job with the reason. */
  async end(reason: Error = closing()): Promise<void> {
    if (this.state === 'ended') return;
    this.job?.reject(reason);
    this.finish('ended');
    await this.worker.terminate();
  }

  private receive(report: Report): void {
    if (this.state === 'ended') return;
    if (report.kind === 'progress') {
      this.progress = report.share;
    } else if (report.kind === 'preparing') {
      this.hasNamedGraphs = true;
      clearTimeout(this.timer);
    } else if (report.kind === 'prepared') {
      this.startClock();
    } else if (report.kind === 'broken') {
      void this.end(outOfMemory());
    } else {
      if (report.kind === 'ready') this.startUp = performance.now() - this.since;
      if (report.kind === 'answer') this.job?.resolve(report.answer);
      if (report.kind === 'refusal') this.job?.reject(new InputError(report.problem));
      this.finish('idle');
    }
  }

  private startClock(): void {
    const seconds = this.job?.task.limits.timeout ?? Infinity;
    this.timer = after(seconds, () => {
      void this.end(new InputError({ code: 'timeout', message: `the query was stopped after ${seconds} s` }));
    });
  }

  private finish(state: 'idle' | 'ended'): void {
    clearTimeout(this.timer);
    this.job = undefined;
    this.enter(state);
    this.onTurn();
  }

  private enter(state: Thread['state']): void {
    this.state = state;
    this.since = performance.now();
    // An idle store does not keep a script from ending.
    if (state === 'idle') this.worker.unref();
    else this.worker.ref();
  }

  private send(order: Order): void {
    this.worker.postMessage(order);
  }
}
