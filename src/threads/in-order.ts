import { availableParallelism } from 'node:os';
import type { Task } from './task.js';

/** Less work than this, in bytes of XML, is done sooner than workers start and warm up. */
const WORTH_WORKERS = 4_000_000;
/** A further worker may start for each such amount of work. */
const WORTH_A_WORKER = 1_000_000;
const BATCH_WEIGHT = 250_000;
/** Even an input with no bytes has a cost, and a batch of them an end. */
const LEAST_WEIGHT = 1000;
/** How much work may be under way or unread for each worker, once each has a batch. */
const WINDOW_PER_WORKER = 6 * BATCH_WEIGHT;

/** How a task is run on many inputs. */
export interface Run<Setup, Input, Output> {
  task: Task<Setup, Input, Output>;
  setup: Setup;
  /** The greatest number of threads. Default: one for each core. */
  jobs?: number;
  /** How much work an input is, in bytes of XML or their like. */
  weigh(input: Input): number;
  /** Gives the output that stands for an input that a worker crashed on. */
  crashed(input: Input, cause: Error): Output;
}

interface Batch<Input> {
  inputs: Input[];
  weight: number;
}

/**
 * Gives each input with its output, in the order of the inputs. Workers are used where there is enough to do.
 * Inputs are taken only as fast as outputs are, so a slow reader does not make memory grow.
 */
export async function* mapInOrder<Setup, Input, Output>(
  inputs: AsyncIterable<Input> | Iterable<Input>,
  run: Run<Setup, Input, Output>,
): AsyncGenerator<[Input, Output]> {
  const jobs = run.jobs ?? availableParallelism();
  const batches = batchesOf(inputs, run.weigh);
  try {
    const first = jobs > 1 ? await lookAhead(batches, Math.max(WORTH_WORKERS, (jobs - 1) * WORTH_A_WORKER)) : [];
    const workers = Math.min(jobs, 1 + Math.ceil(weightOf(first) / WORTH_A_WORKER));
    const all = (async function* () {
      while (first.length > 0) yield first.shift() as Batch<Input>;
      yield* batches;
    })();
    yield* isWorthWorkers(first) ? onWorkers(all, run, workers) : onThisThread(all, run);
  } finally {
    await batches.return(undefined);
  }
}

async function* batchesOf<Input>(
  inputs: AsyncIterable<Input> | Iterable<Input>,
  weigh: (input: Input) => number,
): AsyncGenerator<Batch<Input>> {
  let batch: Batch<Input> = { inputs: [], weight: 0 };
  for await (const input of inputs) {
    batch.inputs.push(input);
    batch.weight += Math.max(weigh(input), LEAST_WEIGHT);
    if (batch.weight < BATCH_WEIGHT) continue;
    yield batch;
    batch = { inputs: [], weight: 0 };
  }
  if (batch.inputs.length > 0) yield batch;
}

async function lookAhead<Input>(batches: AsyncIterator<Batch<Input>>, weight: number): Promise<Batch<Input>[]> {
  const first: Batch<Input>[] = [];
  while (weightOf(first) < weight) {
    const next = await batches.next();
    if (next.done) break;
    first.push(next.value);
  }
  return first;
}

/** Even one large input goes to a worker, where it can be interrupted, and can run out of memory at its own cost only. */
function isWorthWorkers(batches: Batch<unknown>[]): boolean {
  return weightOf(batches) >= WORTH_WORKERS;
}

function weightOf(batches: Batch<unknown>[]): number {
  return batches.reduce((sum, { weight }) => sum + weight, 0);
}

async function* onThisThread<Setup, Input, Output>(
  batches: AsyncIterable<Batch<Input>>,
  { task, setup }: Run<Setup, Input, Output>,
): AsyncGenerator<[Input, Output]> {
  const work = await task.prepare(setup);
  for await (const { inputs } of batches) {
    for (const input of inputs) yield [input, await work(input)];
    // Signals and closed pipes are noticed only when the event loop turns.
    await new Promise(setImmediate);
  }
}

async function* onWorkers<Setup, Input, Output>(
  batches: AsyncIterable<Batch<Input>>,
  { task, setup, crashed }: Run<Setup, Input, Output>,
  jobs: number,
): AsyncGenerator<[Input, Output]> {
  const { Pool } = await import('./pool.js');
  const pool = new Pool({ url: task.url, setup }, crashed, jobs);
  const room = jobs * WINDOW_PER_WORKER * (task.hasSmallOutputs ? 8 : 1);
  const window: (Batch<Input> & { outputs: Promise<Output[]> })[] = [];

  async function takeOldest(): Promise<[Input, Output][]> {
    const oldest = window.shift();
    return oldest ? (await oldest.outputs).map((output, i) => [oldest.inputs[i] as Input, output]) : [];
  }

  try {
    for await (const batch of batches) {
      const outputs = pool.run(batch.inputs);
      // A failure is thrown when the batch's turn comes; until then it must not count as unhandled.
      outputs.catch(() => {});
      window.push({ ...batch, outputs });
      // The oldest does not count, or one large input would leave the other workers idle.
      while (window.length > jobs && weightOf(window.slice(1)) > room) yield* await takeOldest();
    }
    while (window.length > 0) yield* await takeOldest();
  } finally {
    await pool.close();
  }
}
