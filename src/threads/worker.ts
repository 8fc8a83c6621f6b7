import { move, transferableSymbol, valueSymbol, workerData } from 'piscina';
import type { Task, WorkerData } from './task.js';

const { url, setup }: WorkerData = workerData;
const { task }: { task: Task<unknown, unknown, unknown> } = await import(url);
const work = await task.prepare(setup).catch((error: Error) => error);

let last: Promise<unknown> = Promise.resolve();

/** Batches take turns, so that memory holds one at a time. */
export default function (inputs: unknown[]): Promise<unknown> {
  last = last.catch(() => {}).then(() => answer(inputs));
  return last;
}

async function answer(inputs: unknown[]): Promise<unknown> {
  if (work instanceof Error) return work;
  const outputs: unknown[] = [];
  for (const input of inputs) outputs.push(await work(input));
  const moved = outputs.flatMap((output) => task.bytesOf?.(output) ?? []).map((bytes) => bytes.buffer as ArrayBuffer);
  return move({ [transferableSymbol]: moved, [valueSymbol]: outputs } as never);
}
