import type { Problem } from '../problem.js';
import type { ValidatedRecord, ValidateOptions } from '../validate/validate-records.js';
import { filesOf, type Inputs } from './inputs.js';

/**
 * Checks records as the command `validate` does, and gives each problem: those of each record in the order of the
 * inputs, then those between records. The records are valid when no problem is an error. `onRecord` is told
 * of each record before its problems are given.
 */
export async function* validate(
  inputs: Inputs,
  options: ValidateOptions & { onRecord?(record: ValidatedRecord): void } = {},
): AsyncGenerator<Problem> {
  const { validateRecords } = await import('../validate/validate-records.js');
  for await (const event of validateRecords(filesOf(inputs, options.limits), options)) {
    if (event.kind === 'record') options.onRecord?.(event);
    yield* event.kind === 'record' ? event.problems : [event.problem];
  }
}
