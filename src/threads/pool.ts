import { Piscina } from 'piscina';
import { compileCheaply } from './compiler.js';
import type { WorkerAnswer, WorkerData } from './task.js';

/** Worker threads that run one task on batches of inputs. A worker that crashes is replaced, and costs one input. */
export class Pool<Input, Output> {
  private readonly workers: Piscina<Input[], WorkerAnswer<Output>>;
  /** The one worker on which the inputs of a batch that crashed are tried again, each alone. */
  private spare: Piscina<Input[], WorkerAnswer<Output>> | undefined;
  private closed = false;

  constructor(
    private readonly data: WorkerData,
    /** Gives the output that stands for an input that a worker crashed on. */
    private readonly crashed: (input: Input, cause: Error) => Output,
    /** The greatest number of workers. They start when there is work for them. */
    size = 1,
  ) {
    // One batch to work on and one waiting, so that a worker need not idle while the main thread is busy.
    this.workers = this.start(size, 2);
  }

  async run(inputs: Input[]): Promise<Output[]> {
    const answer = await this.workers.run(inputs).catch(() => undefined);
    if (!answer) return (await Promise.all(inputs.map((input) => this.runAlone(input)))).flat() as Output[];
    compileCheaply();
    return outputsOf(answer);
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([this.workers.destroy(), this.spare?.destroy()]);
  }

  private async runAlone(input: Input): Promise<Output[]> {
    if (this.closed) return [];
    this.spare ??= this.start(1, 1);
    return this.spare.run([input]).then(outputsOf, (cause) => [this.crashed(input, cause)]);
  }

  private start(maxThreads: number, concurrentTasksPerWorker: number): Piscina<Input[], WorkerAnswer<Output>> {
    const workers = new Piscina<Input[], WorkerAnswer<Output>>({
      filename: new URL('./worker.js', import.meta.url).href,
      workerData: this.data,
      minThreads: 1,
      maxThreads,
      concurrentTasksPerWorker,
      idleTimeout: Infinity,
      atomics: 'disabled',
      recordTiming: false,
      // Flags of the host program, such as --input-type, can keep a worker from starting.
      execArgv: [],
      // Nearly all that a record makes is garbage by its end, and a roomier nursery lets it die there uncopied.
      resourceLimits: { maxYoungGenerationSizeMb: 48 },
    });
    // This tells of what concerns no batch, such as an answer that comes after the pool was closed.
    return workers.on('error', () => {});
  }
}

function outputsOf<Output>(answer: WorkerAnswer<Output>): Output[] {
  if (answer instanceof Error) throw answer;
  return answer;
}
