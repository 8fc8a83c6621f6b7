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

/** What was thrown during the work on one record, as the error that costs that record. `place` fills in what it lacks. */
export function problemOf(error: unknown, place: Position & { file?: string }): Problem {
  if (error instanceof InputError) {
    const { problem } = error;
    return { ...problem, file: problem.file || place.file, line: problem.line ?? place.line };
  }
  if (error instanceof UsageError) return { severity: 'error', code: WRONG_CALL, message: error.message };
  if ((error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY') {
    const message =
      'this record needs more memory than Node allows; raise that with NODE_OPTIONS=--max-old-space-size=MB';
    return { ...place, severity: 'error', code: 'out-of-memory', message };
  }
  const message = `eac-rdf failed on this record (${error}); this is a fault of eac-rdf, so please report it`;
  return { ...place, severity: 'error', code: 'internal-fault', message };
}

const WRONG_CALL = 'wrong-call';

/** Some wrong calls show only at a record, on a worker. This throws such a problem as the {@link UsageError} that it was. */
export function throwIfWrongCall({ code, message }: Problem): void {
  if (code === WRONG_CALL) throw new UsageError(message);
}
