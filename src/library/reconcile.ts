import type { ConvertOptions } from '../convert/convert-options.js';
import { eachRecord } from '../convert/each-record.js';
import { settingsOf } from '../convert/settings.js';
import type { Agent } from '../reconcile/agent.js';
import { task } from '../reconcile/agent-task.js';
import { findItems } from '../reconcile/find.js';
import type { LookupOptions } from '../reconcile/options.js';
import type { Finding } from '../reconcile/review-file.js';
import { connect } from '../reconcile/wikidata/connect.js';
import { filesOf, type Input } from './inputs.js';
import { type ProblemOptions, tell } from './problems.js';

/** Finds the Wikidata item of each agent in the XML. A look-up that gets no answer is a finding with the status `failed`. */
export async function* reconcile(
  inputs: Input | Input[],
  options: LookupOptions & ConvertOptions & ProblemOptions,
): AsyncGenerator<Finding> {
  const { wikidata } = connect(options);
  const agents: Agent[] = [];
  for await (const event of eachRecord(filesOf(inputs, options.limits), task, settingsOf(options), options.jobs)) {
    tell(options, event.kind === 'problem' ? [event.problem] : event.warnings);
    if (event.kind === 'record') agents.push(...event.agents);
  }
  yield* findItems(agents, wikidata, { language: options.language });
}
