import { readFileSync } from 'node:fs';
import { decodeText } from '../../input/encoding.js';
import type { Problem } from '../../problem.js';
import { applyToFiles } from '../../reconcile/apply/to-files.js';
import { applyToStore } from '../../reconcile/apply/to-store.js';
import { type Link, readReview } from '../../reconcile/review-file.js';
import { counted } from '../../values/counts.js';
import { CommandInputs } from '../inputs.js';
import { convertOptions } from '../options.js';
import { Summary } from '../summary.js';
import type { ReconcileFlags } from './flags.js';
import { offerLinks } from './offer.js';

/** Applies a reviewed file to a store, to copies of XML files, or to neither when only QuickStatements are wanted. */
export async function apply(file: string, inputs: string[], flags: ReconcileFlags): Promise<void> {
  const { limits } = convertOptions(flags);
  const files = new CommandInputs(inputs, limits);
  new CommandInputs([file, ...inputs], limits).protectFrom(flags.quickstatements, flags.report);
  const summary = new Summary(flags);
  const onProblem = (problem: Problem): void => summary.problem(problem);
  const { links, undecided, problems } = readReview(decodeText(readFileSync(file), file), file);
  problems.forEach(onProblem);
  const { reviewer } = flags;
  const totals = { accepted: links.length, added: 0 };
  const tell = ({ added, present }: { added: number; present: number }, where: string): void => {
    totals.added += added;
    summary.note(`Added ${counted(added, 'link')} ${where}${present > 0 ? `; ${present} already there` : ''}.`);
  };

  if (flags.store !== undefined) {
    const { openStore } = await import('../store-source.js');
    const store = await openStore({ ...flags, includeInternal: true }, 'write', summary);
    try {
      tell(await applyToStore(links, store, { reviewer, onProblem }), 'to the store');
    } finally {
      await store.close();
    }
  }
  if (flags.output !== undefined) {
    const base = flags.baseGiven ? flags.base : (baseOf(links) ?? flags.base);
    const onProgress = (records: number): void => summary.progress(records, files.share);
    const options = {
      ...convertOptions(flags),
      base,
      folder: flags.output,
      paths: inputs,
      reviewer,
      onProblem,
      onProgress,
    };
    const result = await applyToFiles(links, files.xmlFiles(), options);
    files.remarkIn(summary, result.records === 0);
    tell(result, `while copying ${counted(result.records, 'record')} to ${flags.output}`);
  }
  await offerLinks(links, flags, summary);
  const left = undecided > 0 ? `, and ${undecided} still to review` : '';
  summary.finish(`Read ${counted(links.length, 'accepted link')}${left}`, totals);
}

/** The base that the review file was made with, if its rows agree on one. */
function baseOf(links: Link[]): string | undefined {
  const [base, ...others] = new Set(links.flatMap(({ agent }) => /^(\w+:\S*[/#])agent\/[^/]+$/.exec(agent)?.[1] ?? []));
  return others.length === 0 ? base : undefined;
}
