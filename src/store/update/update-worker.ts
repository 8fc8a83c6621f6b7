import { InputError, type Problem, problemOf, throwIfWrongCall } from '../../problem.js';
import type { Pool } from '../../threads/pool.js';

/** Gives a function that runs the jobs of a task on a worker, which starts at the first. It throws a job's problem. */
export function onWorker<Job, Result extends { problem?: Problem }>(task: URL): (job: Job) => Promise<Partial<Result>> {
  let pool: Promise<Pool<Job, Partial<Result>>> | undefined;
  const failed = (_: Job, cause: unknown) => ({ problem: problemOf(cause, {}) }) as Partial<Result>;
  return async (job) => {
    pool ??= import('../../threads/pool.js').then(({ Pool }) => new Pool({ url: task.href, setup: undefined }, failed));
    const [result = {} as Partial<Result>] = await (await pool).run([job]);
    if (result.problem) throwIfWrongCall(result.problem);
    if (result.problem) throw new InputError(result.problem);
    return result;
  };
}
