import { InputError, type Problem } from '../problem.js';
import { type Limits, limitError } from './input-limits.js';
import type { Place } from './record-source.js';

/** Gathers the warnings of one parse and throws its error, by default at the place that has been reached. */
export class Reporter {
  readonly warnings: Problem[] = [];

  constructor(
    private readonly file: string,
    private readonly limits: Limits,
    private readonly here: () => Place,
  ) {}

  warn(code: string, message: string, { line, column }: Place = this.here()): void {
    this.warnings.push({ severity: 'warning', code, message, file: this.file, line, column });
  }

  fail(code: string, message: string, { line, column }: Place = this.here()): never {
    throw new InputError({ code, message, file: this.file, line, column });
  }

  exceed(limit: keyof Limits, { line, column }: Place = this.here()): never {
    throw limitError(limit, this.limits, { file: this.file, line, column });
  }
}
