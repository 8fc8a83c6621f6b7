import { applySheet } from '../../library/sheets.js';
import type { SheetKind } from '../../reconcile/review.js';
import { counted } from '../../values/counts.js';
import { AuthorityRun } from './authority-run.js';
import { offerLinks } from './offer.js';
import type { OfferFlags, SheetFlags } from './sheet-flags.js';

/** Applies a reviewed sheet to a store, to copies of XML files, or to neither when only QuickStatements are wanted. */
export async function apply(
  sheet: string,
  kind: SheetKind,
  inputs: string[],
  flags: SheetFlags & OfferFlags,
): Promise<void> {
  const run = new AuthorityRun(inputs, flags, [flags.quickstatements]);
  const { output, reviewer, force } = flags;
  const options = { ...run.options, kind, output, paths: inputs, reviewer, force };
  const { accepted, undecided, added } = await applySheet(sheet, run.files.xmlFiles(), options);
  await offerLinks(accepted, flags, run.summary);
  const left = undecided > 0 ? `, and ${undecided} still to review` : '';
  run.finish(`Read ${counted(accepted.length, 'accepted link')}${left}`, { accepted: accepted.length, added });
}
