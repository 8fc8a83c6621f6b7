import { Worker } from 'node:worker_threads';
import { compileCheaply } from './compiler.js';
import type { WorkerData, WorkerMessage } from './task.js';

/** One to work on and one waiting, so that a worker need not idle while the main thread is busy. */
const BATCHES_PER_WORKER = 2;

/** Nearly all that a record makes is garbage by its end, and a roomier nursery lets it die there uncopied. */
const LIMITS = { maxYoungGenerationSizeMb: 48 };

interface Batch<Input, Output> {
  inputs: Input[];
  resolve(outputs: Output[] | Promise<Output[]>): void;
  reject(error: unknown): void;
}

interface Thread<Input, Output> {
  worker: Worker;
  /** The first is the one being worked on. */
  batches: Batch<Input, Output>[];
}

/** Worker threads that run one task on batches of inputs. A worker that crashes is replaced, and costs one input. */
export class Pool<Input, Output> {
  /** The greatest number of workers. They start when there is work for them. */
  size = 1;
  private readonly threads = new Set<Thread<Input, Output>>();
  private waiting: Batch<Input, Output>[] = [];
  private closed = false;

  constructor(
    private readonly data: WorkerData,
    /** Gives the output that stands for an input that a worker crashed on. */
    private readonly crashed: (input: Input, cause: Error) => Output,
  ) {}

  run(inputs: Input[]): Promise<Output[]> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ inputs, resolve, reject });
      this.dispatch();
    });
  }

  /** Stops the workers. Batches that are not done never settle. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.threads].map(({ worker }) => worker.terminate()));
  }

  private dispatch(): void {
    while (this.waiting.length > 0 && !this.closed) {
      const thread = this.freeThread();
      const batch = thread && this.waiting.shift();
      if (!thread || !batch) return;
      thread.batches.push(batch);
      thread.worker.ref();
      thread.worker.postMessage(batch.inputs);
    }
  }

  private freeThread(): Thread<Input, Output> | undefined {
    const [leastBusy] = [...this.threads].sort((a, b) => a.batches.length - b.batches.length);
    if (!leastBusy || (leastBusy.batches.length > 0 && this.threads.size < this.size)) return this.start();
    return leastBusy.batches.length < BATCHES_PER_WORKER ? leastBusy : undefined;
  }

  private start(): Thread<Input, Output> {
    // Flags of the host program, such as --input-type, can keep a worker from starting.
    const worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData: this.data,
      execArgv: [],
      resourceLimits: LIMITS,
    });
    const thread: Thread<Input, Output> = { worker, batches: [] };
    let ready = false;
    let cause = new Error('its thread stopped');
    worker.on('message', (message: WorkerMessage<Output>) => {
      if (message === 'ready') {
        ready = true;
        compileCheaply();
      } else thread.batches.shift()?.resolve(message);
      // A reader that walks away from the results must not keep the process alive.
      if (thread.batches.length === 0 && !this.closed) worker.unref();
      this.dispatch();
    });
    worker.on('error', (error) => {
      cause = error;
    });
    worker.on('exit', () => {
      this.threads.delete(thread);
      if (this.closed) return;
      if (ready) this.recover(thread.batches, cause);
      else for (const batch of [...thread.batches, ...this.waiting.splice(0)]) batch.reject(cause);
    });
    this.threads.add(thread);
    return thread;
  }

  /** Finds the input at fault by running those of the fatal batch one at a time. */
  private recover([fatal, ...unstarted]: Batch<Input, Output>[], cause: Error): void {
    this.waiting = [...unstarted, ...this.waiting];
    if (fatal?.inputs.length === 1) fatal.resolve(fatal.inputs.map((input) => this.crashed(input, cause)));
    else
      fatal?.resolve(
        Promise.all(fatal.inputs.map((input) => this.run([input]))).then((each) => each.flat() as Output[]),
      );
    this.dispatch();
  }
}
