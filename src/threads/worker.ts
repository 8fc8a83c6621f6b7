import { on } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { Task, WorkerData } from './task.js';

const port = parentPort as MessagePort;
const { url, setup }: WorkerData = workerData;
const { task }: { task: Task<unknown, unknown, unknown> } = await import(url);
const work = await task.prepare(setup);

port.postMessage('ready');
for await (const [inputs] of on(port, 'message')) {
  const outputs: unknown[] = [];
  for (const input of inputs) outputs.push(await work(input));
  const moved = outputs.flatMap((output) => task.bytesOf?.(output) ?? []).map((bytes) => bytes.buffer as ArrayBuffer);
  port.postMessage(outputs, moved);
}
