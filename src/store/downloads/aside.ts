import { problemOf, throwIfWrongCall } from '../../problem.js';
import type { Pool } from '../../threads/pool.js';
import type { Packed } from '../packing/packed.js';
import type { Job, Result } from './download-task.js';

/** Writing a record of this many statements takes about a tenth of a second. */
const LARGE = 20_000;

let pool: Promise<Pool<Job, Result>> | undefined;

/** Whether a server would keep other callers waiting while it wrote this record. */
export function isLarge(packed: Packed): boolean {
  return packed.statements >= LARGE;
}

/** Runs a job on the one worker that is kept for large records. They take turns, so that memory holds one at a time. */
export async function runAside(job: Job): Promise<Result> {
  pool ??= import('../../threads/pool.js').then(({ Pool }) => {
    const url = new URL('./download-task.js', import.meta.url).href;
    return new Pool<Job, Result>({ url, setup: undefined }, (_, cause) => ({ problem: problemOf(cause, {}) }));
  });
  const [result = {}] = await (await pool).run([job]);
  if (result.problem) throwIfWrongCall(result.problem);
  return result;
}
