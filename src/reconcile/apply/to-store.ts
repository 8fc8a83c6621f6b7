import { decisionsGraph, judgment } from '../../model/decisions.js';
import type { Problem } from '../../problem.js';
import { counted } from '../../values/counts.js';
import { linkIri } from '../../values/iri.js';
import { iriOfItem, type Link } from '../review.js';
import type { Stored } from '../stored.js';
import { Linker, type Plan } from './link-record.js';
import { LinkTally, type LinkTotals } from './link-tally.js';

/** What is to be decided in a store. */
export interface StorePlan extends Omit<Plan, 'base'> {
  rejections: Link[];
  /** The records that the links concern, where those are known. */
  records?: string[];
}

/** Adds the links that a store lacks, and has it remember the rejections, in one change. */
export async function applyToStore(
  store: Stored,
  plan: StorePlan,
): Promise<LinkTotals & { problems: Problem[]; change?: number }> {
  const linker = new Linker({ ...plan, base: store.base });
  const tally = new LinkTally(plan.links);
  const operations: string[] = [];
  const problems: Problem[] = [];
  for await (const { iri, graph } of store.records(plan.records)) {
    if (!graph) continue;
    const { revised, ...linking } = linker.link(graph, iri);
    tally.add(linking);
    problems.push(...linking.problems);
    if (revised) operations.push(...(await store.operations([iri, graph, revised])));
  }
  const before = store.decisions();
  const after = before.copy();
  const retract = ([subject, predicate, object]: ReturnType<typeof judgment>) =>
    after.get(subject)?.remove(predicate, object);
  for (const { agent, item } of plan.rejections.filter(
    ({ agent }) => agent.startsWith(store.base) && linkIri(agent) === agent,
  )) {
    after.add(...judgment(agent, 'different', iriOfItem(item)));
  }
  for (const { agent, item } of plan.links) retract(judgment(agent, 'different', iriOfItem(item)));
  for (const { agent, item } of tally.unwritten) after.add(...judgment(agent, 'same', iriOfItem(item)));
  const change = await store.update(titleOf(plan), [
    ...operations,
    ...(await store.operations([decisionsGraph(store.base), before, after])),
  ]);
  const totals = tally.close('in the store');
  return { ...totals, change, problems: [...problems, ...totals.problems] };
}

function titleOf({ links, rejections }: StorePlan): string {
  const [first] = [...links, ...rejections];
  if (first && [...links, ...rejections].every(({ agent }) => agent === first.agent)) {
    return links.length > 0
      ? `Linked "${first.name}" to ${first.item}`
      : `Rejected what was proposed for "${first.name}"`;
  }
  return `Accepted ${counted(links.length, 'link')} and rejected ${rejections.length}`;
}
