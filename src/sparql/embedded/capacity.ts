import { totalmem } from 'node:os';
import { InputError } from '../../problem.js';
import { grouped } from '../../values/counts.js';

/** Oxigraph aborts near 13 million statements, when its 4 GB are full. The rest is room for queries. */
export const CAPACITY = 10_000_000;

const BYTES_A_STATEMENT = 320;
const BYTES_A_WORKER = 150 * 1024 * 1024;
const MOST_WORKERS = 8;

/** The most statements that can stand in Oxigraph twice: in the default graph, and in the graphs of their records. */
export const CAPACITY_WITH_GRAPHS = 6_000_000;

/** Refuses a number of statements that Oxigraph cannot hold. */
export function checkCapacity(statements: number, capacity: number): void {
  if (statements <= capacity) return;
  const message = `the embedded engine holds at most ${grouped(capacity)} statements, and the store has ${grouped(statements)} (see docs/scale.md)`;
  throw new InputError({ code: 'busy', message });
}

/** How many copies of the statements fit in half of the machine's memory. */
export function affordableWorkers(statements: number): number {
  return Math.min(MOST_WORKERS, Math.floor(memory() / 2 / (BYTES_A_WORKER + statements * BYTES_A_STATEMENT)));
}

/** Whether the process is near the point at which the system would end it. */
export function isShortOfMemory(): boolean {
  return process.memoryUsage.rss() > memory() * 0.8;
}

function memory(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}
