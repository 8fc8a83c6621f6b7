import { totalmem } from 'node:os';
import { InputError } from '../../problem.js';
import { grouped } from '../../values/counts.js';

/** Oxigraph aborts near 13 million statements, when its 4 GB are full. The rest is room for queries. */
const MOST_STATEMENTS = 10_000_000;
const BYTES_A_STATEMENT = 320;
const BYTES_A_WORKER = 150 * 1024 * 1024;
const MOST_WORKERS = 8;

/** The share of the capacity up to which statements can stand twice: in the default graph and in their own. */
export const SHARE_WITH_GRAPHS = 0.6;

/** The most statements that the embedded engine takes on this machine. */
export function machineCapacity(): number {
  return Math.min(MOST_STATEMENTS, Math.floor((memory() * 0.6) / BYTES_A_STATEMENT / 1e5) * 1e5);
}

/** Why a query is refused, and the way forward. `subject` is what is too large, and its verb. */
export function tooMany(subject: string, statements: number, capacity: number): InputError {
  const message =
    `${subject} ${grouped(statements)} statements, and the embedded engine takes ${grouped(capacity)}. ` +
    'Name the records to query, with FROM <record/ID> or FROM NAMED; or, to query all of them, ' +
    'add --engine virtuoso or --endpoint URL to the command (see docs/scale.md)';
  return new InputError({ code: 'store-too-large', message });
}

/** How many workers there may be: the `wanted` ones if they fit at all, and more if they fit in half of the memory. */
export function affordableWorkers(statements: number, wanted: number): number {
  const fitting = (share: number) => Math.floor((memory() * share) / (BYTES_A_WORKER + statements * BYTES_A_STATEMENT));
  return Math.max(1, Math.min(wanted, fitting(0.7)), Math.min(MOST_WORKERS, fitting(0.5)));
}

/** Whether the process is near the point at which the system would end it. */
export function isShortOfMemory(): boolean {
  return process.memoryUsage.rss() > memory() * 0.8;
}

function memory(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}
