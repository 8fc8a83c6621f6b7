import { eachRecord } from '../../convert/each-record.js';
import { settingsOf } from '../../convert/settings.js';
import { type Agent, describedAgents } from '../../reconcile/agent.js';
import { task } from '../../reconcile/agent-task.js';
import { findItems } from '../../reconcile/find.js';
import { type Finding, readReview, writeReview } from '../../reconcile/review-file.js';
import { connect } from '../../reconcile/wikidata/connect.js';
import { counted } from '../../values/counts.js';
import { CommandInputs } from '../inputs.js';
import { convertOptions } from '../options.js';
import { openOutput } from '../output.js';
import { Summary } from '../summary.js';
import { drawProgress, printLine } from '../terminal.js';
import type { ReconcileFlags } from './flags.js';
import { offerLinks } from './offer.js';

/** Where there is no terminal for a bar, a line is printed each time so many more agents are done. */
const PROGRESS_STEP = 50;

/** Looks up the agents of the inputs and the store, and writes the review file. */
export async function lookUp(inputs: string[], flags: ReconcileFlags): Promise<void> {
  const files = new CommandInputs(inputs, convertOptions(flags).limits);
  files.protectFrom(flags.output, flags.quickstatements, flags.report);
  const summary = new Summary(flags);
  const output = openOutput(flags.output);
  const agents = await readAgents(files, flags, summary);
  const onWait = (reason: string, seconds: number) => printLine(`Trying again in ${seconds} s: ${reason}.`);
  const { wikidata, client, cache } = connect(flags, onWait);
  const onProgress = (done: number) =>
    drawProgress(`${done} of ${counted(agents.length, 'agent')}`, done / agents.length);
  const findings: Finding[] = [];
  for await (const finding of findItems(agents, wikidata, {
    language: flags.language,
    onProgress,
  })) {
    const done = findings.push(finding);
    if (!process.stderr.isTTY && done % PROGRESS_STEP === 0) printLine(`${done} of ${agents.length} agents done`);
  }

  const count = (status: Finding['status']): number => findings.filter((each) => each.status === status).length;
  const totals = { match: count('match'), review: count('review'), none: count('none'), failed: count('failed') };
  reportFailures(findings, summary);
  if (totals.failed < findings.length || summary.errors === 0) {
    const text = writeReview(findings);
    await output.write(text);
    output.commit();
    await offerLinks(readReview(text, flags.output ?? 'stdout').links, flags, summary);
  } else {
    output.discard();
    summary.note('No agent could be looked up, so no file was written.');
  }
  if (cache.fault) {
    summary.problem({ severity: 'warning', code: 'no-cache', message: `replies could not be cached (${cache.fault})` });
  }
  summary.note(`Sent ${counted(client.requests, 'request')}; ${counted(cache.hits, 'answer')} came from the cache.`);
  if (totals.failed > 0) summary.note('Run the same command again to try the failed look-ups; the others are cached.');
  const parts = [counted(totals.match, 'match', 'matches'), `${totals.review} to review`, `${totals.none} not found`];
  if (totals.failed > 0) parts.push(`${totals.failed} failed`);
  summary.finish(`Looked up ${counted(findings.length, 'agent')}: ${parts.join(', ')}`, totals);
}

async function readAgents(files: CommandInputs, flags: ReconcileFlags, summary: Summary): Promise<Agent[]> {
  const agents: Agent[] = [];
  let withheld = 0;
  if (flags.store !== undefined) {
    const { openStore } = await import('../store-source.js');
    const store = await openStore({ ...flags, includeInternal: false }, 'read', summary);
    try {
      for (const iri of (await store.recordIris()).sort()) {
        const graph = await store.record(iri);
        if (graph) agents.push(...structuredClone(describedAgents(graph)));
      }
    } finally {
      await store.close();
    }
  }
  for await (const event of eachRecord(files.xmlFiles(), task, settingsOf(convertOptions(flags)), flags.jobs)) {
    for (const problem of event.kind === 'problem' ? [event.problem] : event.warnings) summary.problem(problem);
    if (event.kind === 'problem') continue;
    summary.progress(agents.push(...event.agents), files.share);
    withheld += event.withheld;
  }
  files.remarkIn(summary, agents.length === 0);
  if (withheld > 0) summary.note(`Withheld ${counted(withheld, 'internal element')}.`);
  if (flags.includeInternal) summary.note('Internal content is never sent, even with --include-internal.');
  // A record in the input is newer than its namesake in the store.
  return [...new Map(agents.map((agent) => [agent.iri, agent])).values()];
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
