import type { Problem } from '../problem.js';
import type { ValidateOptions } from '../validate/validate-records.js';
import { filesOf, type Input } from './inputs.js';

/**
 * Checks records as the command `validate` does, and gives each problem: those of each record in the order of the
 * inputs, then those between records. The records are valid when no problem is an error.
 */
export async function* validate(inputs: Input | Input[], options: ValidateOptions = {}): AsyncGenerator<Problem> {
  const { validateRecords } = await import('../validate/validate-records.js');
  for await (const event of validateRecords(filesOf(inputs, options.limits), options)) {
    yield* event.kind === 'record' ? event.problems : [event.problem];
  }
}
