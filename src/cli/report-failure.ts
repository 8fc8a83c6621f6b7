import { CommanderError } from 'commander';
import { formatProblem, InputError, UsageError } from '../problem.js';
import { clearProgress, printLine } from './terminal.js';

const SYSTEM_CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'the operation is not permitted',
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EROFS: 'the disk is read-only',
};

/** Says why a command stopped and sets the exit status. Only a fault of eac-rdf itself gets a stack trace. */
export function reportFailure(error: unknown): void {
  clearProgress();
  if (error instanceof CommanderError) {
    // Commander has printed its own message, or the help that was asked for.
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  process.exitCode = error instanceof UsageError ? 2 : 1;
  if (error instanceof UsageError) {
    for (const line of `error: ${error.message}`.split('\n')) printLine(line);
  } else if (error instanceof InputError) {
    printLine(formatProblem(error.problem));
  } else if (isSystemError(error)) {
    const message = SYSTEM_CAUSES[error.code ?? ''] ?? error.message;
    printLine(formatProblem({ severity: 'error', code: 'system', file: error.path, message }));
  } else {
    printLine('error: this is a fault of eac-rdf. Please report it with the lines below.');
    console.error(error);
  }
}

function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}
