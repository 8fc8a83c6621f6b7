import { reconcile } from '../../library/reconcile.js';
import { reviewOf } from '../../reconcile/review.js';
import { openSheet, readSheet } from '../../reconcile/sheet.js';
import { type Finding, sheetOf } from '../../reconcile/sheet-findings.js';
import { counted } from '../../values/counts.js';
import type { Summary } from '../summary.js';
import { drawProgress, printLine } from '../terminal.js';
import { AuthorityRun, putSheet, sheetPath, tallyOf } from './authority-run.js';
import { offerLinks } from './offer.js';
import type { ReconcileFlags } from './sheet-flags.js';

/** Where there is no terminal for a bar, a line is printed each time so many more agents are done. */
const PROGRESS_STEP = 50;

/** Looks up the agents of the inputs and the store, and writes the sheet. */
export async function lookUp(inputs: string[], flags: ReconcileFlags): Promise<void> {
  const run = new AuthorityRun(inputs, flags, [flags.output, flags.quickstatements]);
  const { summary } = run;
  const sheet = sheetPath(flags.output);
  const { contact, api, language, rate, timeout, refresh, headings } = flags;
  let total = 0;
  const onLookUp = (done: number, all: number): void => {
    total = all;
    drawProgress(`${done} of ${counted(all, 'agent')}`, done / all);
  };
  const onWait = (reason: string, seconds: number) => printLine(`Trying again in ${seconds} s: ${reason}.`);
  const options = { ...run.options, contact, api, language, rate, timeout, refresh, headings, sheet, onLookUp, onWait };
  const findings: Finding[] = [];
  for await (const finding of reconcile(run.files.xmlFiles(), options)) {
    const done = findings.push(finding);
    if (!process.stderr.isTTY && done % PROGRESS_STEP === 0) printLine(`${done} of ${total} agents done`);
  }

  const { totals, words } = tallyOf(findings);
  reportFailures(findings, summary);
  if (totals.failed < findings.length || summary.errors === 0) {
    await putSheet(sheet, findings);
    if (flags.quickstatements !== undefined) {
      const written = sheet === undefined ? readSheet(sheetOf(findings), 'stdout') : openSheet(sheet);
      await offerLinks(reviewOf(written, 'wikidata').links, flags, summary);
    }
  } else summary.note('No agent could be looked up, so no file was written.');
  if (totals.failed > 0) summary.note('Run the same command again to try the failed look-ups; the others are kept.');
  run.finish(`Looked up ${counted(findings.length, 'agent')}: ${words}`, totals);
}

/** One error for each cause, since one cause often stops every look-up. */
function reportFailures(findings: Finding[], summary: Summary): void {
  const failed = findings.filter(({ status }) => status === 'failed');
  for (const cause of new Set(failed.map(({ evidence }) => evidence))) {
    const [first, ...others] = failed.filter(({ evidence }) => evidence === cause);
    const who = `${first?.name || first?.agent}${others.length > 0 ? ` and ${counted(others.length, 'other agent')}` : ''}`;
    summary.problem({ severity: 'error', code: 'failed-look-up', message: `${who}: ${cause}` });
  }
}
