/** Where something stands in a file. Lines and columns count from 1. */
export interface Position {
  line?: number;
  column?: number;
}

/** Something wrong with the user's input, and what was done about it. */
export interface Problem extends Position {
  /** An error costs the record or file; a warning costs nothing. */
  severity: 'error' | 'warning';
  /** The kind of problem, such as `unreadable-date`. The summary groups by it. */
  code: string;
  message: string;
  file?: string;
}

/** Stops the work on one input for a reason that its owner can mend. It is shown without a stack trace. */
export class InputError extends Error {
  readonly problem: Problem;

  constructor(problem: Omit<Problem, 'severity'>) {
    const error: Problem = { ...problem, severity: 'error' };
    super(formatProblem(error));
    this.name = 'InputError';
    this.problem = error;
  }
}

/** A wrong call: an unknown profile, a faulty mapping file, options that contradict each other. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** A problem as `file:line:column: severity: message`, without the parts that are not known. */
export function formatProblem({ file, line, column, severity, message }: Problem): string {
  const place = [file, line, line && column].filter(Boolean).join(':');
  return `${place ? `${place}: ` : ''}${severity}: ${message}`;
}
