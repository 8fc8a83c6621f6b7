import { AtomicFile } from '../files/atomic-file.js';
import { type Problem, UsageError } from '../problem.js';
import type { LinkTotals } from '../reconcile/apply/link-tally.js';
import { wordsIri } from '../reconcile/heading.js';
import { baseIn, kindOfSheet, type Link, reviewOf, type SheetKind } from '../reconcile/review.js';
import { earlierSheet, openSheet, type Sheet } from '../reconcile/sheet.js';
import { type Finding, sheetOf } from '../reconcile/sheet-findings.js';
import { counted } from '../values/counts.js';
import { type AuthorityOptions, listed, type Sources } from './read-holdings.js';
import { tell } from './tell-problems.js';

/** Where the accepted links go: into a store, into copies of XML files, or both. */
export interface ApplyOptions extends AuthorityOptions {
  /** Which command made the sheet. Default: what its items tell. */
  kind?: SheetKind;
  /** The folder for the copies of the inputs. It may be their own. */
  output?: string;
  /** The paths that the inputs were listed from, where they are given as a list of files. */
  paths?: string[];
  /** Whom the maintenance events name. */
  reviewer?: string;
  /** Whether a link takes the place of another identifier that a heading has. */
  force?: boolean;
}

/** What a sheet held, and what came of it. */
export interface ApplyTotals extends LinkTotals {
  accepted: Link[];
  /** The number of rows that still say `review`. */
  undecided: number;
}

const COMMANDS = { wikidata: 'reconcile', records: 'link' };

/** Writes findings as a sheet. If the file is one already, its decisions and added columns stay. */
export function writeSheet(path: string, findings: Finding[]): void {
  const text = sheetOf(findings, earlierSheet(path));
  const file = new AtomicFile(path);
  file.write(text);
  file.commit();
}

/** The sheet at a path that a run is going to add to, if there is one. */
export function sheetToKeep(path: string | undefined, kind: SheetKind): Sheet | undefined {
  const sheet = earlierSheet(path);
  if (sheet) checkKind(sheet, kind);
  return sheet;
}

/** Makes the links that a reviewed sheet accepts. A store also remembers those that it rejects. */
export async function applySheet(path: string, inputs: Sources, options: ApplyOptions): Promise<ApplyTotals> {
  const sheet = openSheet(path);
  const { kind = kindOfSheet(sheet) ?? 'records', store, output, reviewer, force } = options;
  checkKind(sheet, kind);
  const { links, rejections, undecided, problems } = reviewOf(sheet, kind);
  const onProblem = (problem: Problem): void => tell(options, [problem]);
  problems.forEach(onProblem);
  const totals = { accepted: links, undecided, added: 0, present: 0 };
  const count = ({ added, present }: LinkTotals, where: string): void => {
    totals.added += added;
    totals.present += present;
    options.onNote?.(`Added ${counted(added, 'link')} ${where}${present > 0 ? `; ${present} already there` : ''}.`);
  };

  if (store !== undefined) {
    const { withStored } = await import('../reconcile/stored.js');
    const { applyToStore } = await import('../reconcile/apply/to-store.js');
    // A store that hid internal content might get a link twice.
    const result = await withStored(store, 'write', { ...options, includeInternal: true, onProblem }, (stored) =>
      applyToStore(stored, { links, rejections, reviewer, force }),
    );
    result.problems.forEach(onProblem);
    count(result, 'to the store');
  }
  if (output !== undefined) {
    const { applyToFiles } = await import('../reconcile/apply/to-files.js');
    const { paths = [inputs].flat().filter((input) => typeof input === 'string'), base = baseOf(links) } = options;
    const result = await applyToFiles(links, listed(inputs, options), {
      ...options,
      base,
      folder: output,
      withFindingAids: kind === 'records' || sheet.rows.some((row) => wordsIri(row.get('agent'))),
      paths,
      onProblem,
    });
    count(result, `while copying ${counted(result.records, 'record')} to ${output}`);
  }
  return totals;
}

function checkKind(sheet: Sheet, kind: SheetKind): void {
  const found = kindOfSheet(sheet);
  if (found && found !== kind)
    throw new UsageError(`${sheet.file} is a sheet of ${COMMANDS[found]}, not of ${COMMANDS[kind]}`);
}

/** The base that the sheet was made with, if its rows agree on one. */
function baseOf(links: Link[]): string | undefined {
  const [base, ...others] = new Set(links.flatMap(({ agent }) => baseIn(agent) ?? []));
  return others.length === 0 ? base : undefined;
}
