import { cannotCoincide, compareLifetimes, type DateComparison, type Lifetime } from '../values/lifetime.js';
import type { AgentKind, Likeness } from '../values/written-names.js';
import type { Agent, Identifier } from './wanted-agent.js';

/** What an agent may be the same as: a Wikidata item, or the agent of an authority record. */
export interface Counterpart extends Lifetime {
  /** An item's id, or an agent's IRI. */
  id: string;
  label: string;
  description: string;
  /** `other` is something that cannot be an agent. */
  kind: AgentKind | 'other' | 'unknown';
  /** By property. */
  identifiers: Record<string, string[]>;
}

/** What must be found out in another way for each sort of counterpart. */
export interface Observations {
  /** The agent already links to it. */
  isLinked: boolean;
  isOtherKind: boolean;
  name?: { likeness: Likeness; text: string };
  /** What confirms an agreeing name as well as a date would, as a sentence without its stop. */
  support?: string;
  /** What forbids a match by name, likewise. */
  objection?: string;
}

/** A counterpart, with all that speaks for and against its being one agent. */
export interface Candidate extends Observations {
  item: Counterpart;
  shared: Identifier[];
  /** Our identifiers in authority files where it has only other ones. */
  differing: Identifier[];
  dates: DateComparison[];
  /** The two cannot have existed at one time. */
  isOtherTime: boolean;
  /** From 0 to 100. It orders candidates, and never decides a status. */
  score: number;
}

/** As much of an agent as is weighed. */
export type Weighed = Pick<Agent, 'kind' | 'identifiers' | 'begin' | 'end'>;

/** What each degree of likeness adds to a score. */
export const NAME_POINTS: Record<Likeness, number> = { same: 50, shorter: 42, similar: 30 };
const DATE_POINTS = { agree: 20, compatible: 5, conflict: -20 };

/** Weighs a counterpart against an agent. */
export function weigh(agent: Weighed, item: Counterpart, observations: Observations): Candidate {
  const theirs = (id: Identifier): string[] => (item.identifiers[id.property] ?? []).map(compact);
  const shared = agent.identifiers.filter((id) => theirs(id).includes(compact(id.value)));
  const dates = compareLifetimes(agent, item);
  const facts = {
    ...observations,
    item,
    shared,
    differing: agent.identifiers.filter(
      (id) => theirs(id).length > 0 && !shared.some((s) => s.property === id.property),
    ),
    dates,
    isOtherTime: dates.length === 0 && cannotCoincide(agent, item, agent.kind === 'person'),
  };
  const points = [
    shared.length > 0 || facts.isLinked ? 80 : 0,
    facts.name ? NAME_POINTS[facts.name.likeness] : 0,
    item.kind === agent.kind ? 5 : 0,
    ...dates.map((date) => DATE_POINTS[date.verdict]),
    facts.support ? 20 : 0,
    facts.differing.length > 0 || facts.objection ? -15 : 0,
  ].reduce((sum, each) => sum + each);
  const ceiling = isContradicted(facts) ? 45 : 100;
  return { ...facts, score: Math.max(0, Math.min(ceiling, points)) };
}

/** Whether the kind or the dates say that this is someone else. */
export function isContradicted({ dates, isOtherKind, isOtherTime }: Omit<Candidate, 'score'>): boolean {
  return isOtherKind || isOtherTime || dates.some((date) => date.verdict === 'conflict');
}

/** Older statements write an ISNI with spaces. */
function compact(identifier: string): string {
  return identifier.replaceAll(' ', '').toLowerCase();
}
