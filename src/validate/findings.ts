import type { Position, Problem } from '../problem.js';

/** The problems of one record, each at the start tag of an element. */
export class Findings {
  readonly problems: Problem[] = [];

  error({ line, column }: Position, code: string, message: string): void {
    this.problems.push({ severity: 'error', code, message, line, column });
  }

  warning({ line, column }: Position, code: string, message: string): void {
    this.problems.push({ severity: 'warning', code, message, line, column });
  }
}
