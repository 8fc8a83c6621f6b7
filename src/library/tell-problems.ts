import { InputError, type Problem } from '../problem.js';

/** How a call deals with bad input. */
export interface ProblemOptions {
  /**
   * Is told of each warning and error, and the work goes on with the next record.
   * Without it, warnings are ignored and the first error is thrown as an `InputError`.
   */
  onProblem?(problem: Problem): void;
}

/** Hands problems to the caller. */
export function tell({ onProblem }: ProblemOptions, problems: Problem[]): void {
  for (const problem of problems) {
    if (onProblem) onProblem(problem);
    else if (problem.severity === 'error') throw new InputError(problem);
  }
}
