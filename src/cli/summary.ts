import { formatProblem, type Problem } from '../problem.js';
import { counted } from '../values/counts.js';
import { Report } from './report.js';
import { clearProgress, drawProgress, printLine } from './terminal.js';

/** How many warnings of one kind are printed. The others are counted, and stand in the report. */
const SHOWN_OF_A_KIND = 5;

/** The flags that a summary obeys. */
export interface SummaryFlags {
  strict?: boolean;
  report?: string;
}

/** What a command tells its user on standard error: problems, progress and the closing lines. It sets the exit status. */
export class Summary {
  errors = 0;
  warnings = 0;
  private readonly kinds = new Map<string, number>();
  private readonly notes = new Set<string>();
  private readonly report: Report | undefined;

  constructor(private readonly flags: SummaryFlags = {}) {
    this.report = flags.report === undefined ? undefined : new Report(flags.report);
  }

  /** Counts a problem and prints it: every error, and the first few warnings of each kind. */
  problem(problem: Problem): void {
    this.count(problem);
    if (problem.severity === 'warning') {
      const seen = (this.kinds.get(problem.code) ?? 0) + 1;
      this.kinds.set(problem.code, seen);
      if (seen > SHOWN_OF_A_KIND) return;
    }
    printLine(formatProblem(problem));
  }

  /** Counts and reports a problem that the command prints itself. */
  count(problem: Problem): void {
    if (problem.severity === 'error') this.errors++;
    else this.warnings++;
    this.report?.add(problem);
  }

  /** Shows the count of records done on a terminal, with a bar where their `share` of the whole (0 to 1) is known. */
  progress(records: number, share?: number, noun = 'record'): void {
    if (process.stderr.isTTY) drawProgress(counted(records, noun), share);
  }

  /** Keeps a line for the end. The same line is printed once. */
  note(line: string): void {
    this.notes.add(line);
  }

  /** Prints `headline` (a sentence with no full stop) and the notes, and writes the report with `details` in it. */
  finish(headline: string, details: Record<string, unknown> = {}): void {
    clearProgress();
    const { errors, warnings, flags } = this;
    const unseen = [...this.kinds].filter(([, count]) => count > SHOWN_OF_A_KIND);
    for (const [code, count] of unseen) {
      printLine(`… and ${counted(count - SHOWN_OF_A_KIND, 'more warning')} of the kind ${code}`);
    }
    const problems = [errors && counted(errors, 'error'), warnings && counted(warnings, 'warning')].filter(Boolean);
    printLine(problems.length > 0 ? `${headline}; ${problems.join(', ')}.` : `${headline}.`);
    for (const line of this.notes) printLine(line);
    if (unseen.length > 0) {
      printLine(
        flags.report ? `Every warning is in ${flags.report}.` : 'To list every warning, add --report FILE.json.',
      );
    }
    if (flags.strict && warnings > 0) printLine('With --strict, a warning counts as a failure.');
    this.report?.close({ errors, warnings, ...details });
    if (errors > 0 || (flags.strict && warnings > 0)) process.exitCode = 1;
  }
}
