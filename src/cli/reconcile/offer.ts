import { quickStatements } from '../../reconcile/quickstatements.js';
import type { Link } from '../../reconcile/review.js';
import { counted } from '../../values/counts.js';
import { openOutput } from '../output.js';
import type { Summary } from '../summary.js';
import type { OfferFlags } from './sheet-flags.js';

/** Writes the QuickStatements file, if the flags ask for one. */
export async function offerLinks(links: Link[], flags: OfferFlags, summary: Summary): Promise<void> {
  if (flags.quickstatements === undefined) return;
  const { commands, problems } = quickStatements(links, flags);
  for (const problem of problems) summary.problem(problem);
  const output = openOutput(flags.quickstatements);
  await output.write(commands.map((command) => `${command}\n`).join(''));
  output.commit();
  summary.note(`Wrote ${counted(commands.length, 'command')} for QuickStatements; nothing was written to Wikidata.`);
}
