import { statSync } from 'node:fs';
import type { AuthorityOptions } from '../../library/read-holdings.js';
import { writeSheet } from '../../library/sheets.js';
import { type Finding, sheetOf } from '../../reconcile/sheet-findings.js';
import { counted } from '../../values/counts.js';
import { CommandInputs } from '../command-inputs.js';
import { openOutput } from '../output.js';
import { Summary } from '../summary.js';
import { convertOptions } from '../xml-flags.js';
import type { SheetFlags } from './sheet-flags.js';

/** What every call of `reconcile` and `link` begins with: its files, its summary, and its flags as options of the library. */
export class AuthorityRun {
  readonly files: CommandInputs;
  readonly summary: Summary;
  readonly options: AuthorityOptions;
  private records = 0;

  /** None of the `written` files may be an input. */
  constructor(inputs: string[], flags: SheetFlags, written: (string | undefined)[]) {
    const converting = convertOptions(flags);
    this.files = new CommandInputs(inputs, converting.limits);
    new CommandInputs(flags.apply ? [flags.apply, ...inputs] : inputs, converting.limits).protectFrom(
      ...written,
      flags.report,
    );
    this.summary = new Summary(flags);
    this.options = {
      ...converting,
      base: flags.baseGiven ? flags.base : undefined,
      store: flags.store,
      onProblem: (problem) => this.summary.problem(problem),
      onNote: (note) => this.summary.note(note),
      onRecord: (count) => {
        this.records = count;
        this.summary.progress(count, this.files.share);
      },
    };
  }

  finish(headline: string, details: Record<string, unknown>): void {
    this.files.remarkIn(this.summary, this.records === 0);
    this.summary.finish(headline, details);
  }
}

/** The file of `-o`, or undefined for standard output. It is tried now, so that no long run is lost to a wrong path. */
export function sheetPath(output: string | undefined): string | undefined {
  if (output === undefined || output === '-') return undefined;
  // The reader of a named pipe would take the trial for the end.
  if (!statSync(output, { throwIfNoEntry: false })?.isFIFO()) openOutput(output).discard();
  return output;
}

/** Writes findings to a sheet or, with no path, to standard output. */
export async function putSheet(path: string | undefined, findings: Finding[]): Promise<void> {
  if (path === undefined) await openOutput().write(sheetOf(findings));
  else writeSheet(path, findings);
}

/** The number of findings with each status, and those numbers in words. */
export function tallyOf(findings: Finding[]): { totals: Record<Finding['status'], number>; words: string } {
  const totals = { match: 0, review: 0, none: 0, failed: 0 };
  for (const { status } of findings) totals[status]++;
  const parts = [counted(totals.match, 'match', 'matches'), `${totals.review} to review`, `${totals.none} not found`];
  if (totals.failed > 0) parts.push(`${totals.failed} failed`);
  return { totals, words: parts.join(', ') };
}
