import { link } from '../../library/link.js';
import { counted } from '../../values/counts.js';
import { AuthorityRun, putSheet, sheetPath, tallyOf } from './authority-run.js';
import type { LinkFlags } from './sheet-flags.js';

/** Finds the authority record of each heading, and writes the sheet. */
export async function linkNames(inputs: string[], flags: LinkFlags): Promise<void> {
  const run = new AuthorityRun(inputs, flags, [flags.output, flags.duplicates]);
  const { summary } = run;
  const [sheet, duplicatesSheet] = [sheetPath(flags.output), sheetPath(flags.duplicates)];
  const { create, to, agency, reviewer } = flags;
  const options = { ...run.options, sheet, create, to, agency, reviewer };
  const { findings, duplicates, created } = await link(run.files.xmlFiles(), options);
  await putSheet(sheet, findings);

  if (flags.duplicates !== undefined) await putSheet(duplicatesSheet, duplicates);
  else {
    for (const { agent, name, item, label, evidence } of duplicates) {
      const message = `${agent} (${name}) looks like a duplicate of ${item} (${label}). ${evidence.slice(0, -1)}`;
      summary.problem({ severity: 'warning', code: 'duplicate-record', message });
    }
  }
  if (duplicates.length > 0) {
    const list = flags.duplicates
      ? `they are listed in ${flags.duplicates}`
      : 'to list them, add --duplicates FILE.csv';
    summary.note(`Found ${counted(duplicates.length, 'likely duplicate')} among the authority records; ${list}.`);
  }
  if (create !== undefined) summary.note(`Wrote ${counted(created.length, 'new authority record')} to ${create}.`);
  const { totals, words } = tallyOf(findings);
  const details = { ...totals, duplicates: duplicates.length, created: created.length };
  run.finish(`Looked for ${counted(findings.length, 'heading')}: ${words}`, details);
}
