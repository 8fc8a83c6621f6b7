import { parentPort, workerData } from 'node:worker_threads';
import type { Task, WorkerData } from './task.js';

const { url, setup }: WorkerData = workerData;
const { task }: { task: Task<unknown, unknown, unknown> } = await import(url);
const work = await task.prepare(setup);

parentPort?.postMessage('ready');
parentPort?.on('message', (inputs: unknown[]) => {
  const outputs = inputs.map((input) => work(input));
  const moved = outputs.flatMap((output) => task.bytesOf?.(output) ?? []).map((bytes) => bytes.buffer as ArrayBuffer);
  parentPort?.postMessage(outputs, moved);
});
