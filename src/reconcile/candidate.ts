import { cannotCoincide, compareLifetimes, type DateComparison } from '../values/lifetime.js';
import { type Likeness, likeness, type WrittenName, writtenNames } from '../values/written-names.js';
import type { Agent, Identifier } from './agent.js';
import type { Item } from './wikidata/item.js';
import { isOtherKind, kindOf } from './wikidata/kinds.js';

/** An item, with all that speaks for and against its being one agent. */
export interface Candidate {
  item: Item;
  /** The record already links to it. */
  isLinked: boolean;
  shared: Identifier[];
  /** Our identifiers in authority files where the item has only other ones. */
  differing: Identifier[];
  name?: { likeness: Likeness; text: string };
  dates: DateComparison[];
  /** The two cannot have existed at one time. */
  isOtherTime: boolean;
  isOtherKind: boolean;
  /** From 0 to 100. It orders candidates, and never decides a status. */
  score: number;
}

const NAME_POINTS: Record<Likeness, number> = { same: 50, shorter: 42, similar: 30 };
const DATE_POINTS = { agree: 20, compatible: 5, conflict: -20 };

/** Weighs an item against an agent, whose written names are `names`. */
export function weigh(agent: Agent, names: WrittenName[], item: Item, isLinked: boolean): Candidate {
  const theirs = (id: Identifier): string[] => (item.identifiers[id.property] ?? []).map(compact);
  const shared = agent.identifiers.filter((id) => theirs(id).includes(compact(id.value)));
  const dates = compareLifetimes(agent, item);
  const facts = {
    item,
    isLinked,
    shared,
    differing: agent.identifiers.filter(
      (id) => theirs(id).length > 0 && !shared.some((s) => s.property === id.property),
    ),
    name: bestName(names, item.names),
    dates,
    isOtherTime: dates.length === 0 && cannotCoincide(agent, item, agent.kind === 'person'),
    isOtherKind: isOtherKind(item, agent.kind),
  };
  const points = [
    shared.length > 0 || isLinked ? 80 : 0,
    facts.name ? NAME_POINTS[facts.name.likeness] : 0,
    kindOf(item) === agent.kind ? 5 : 0,
    ...dates.map((date) => DATE_POINTS[date.verdict]),
    facts.differing.length > 0 ? -15 : 0,
  ].reduce((sum, each) => sum + each);
  const ceiling = isContradicted(facts) ? 45 : 100;
  return { ...facts, score: Math.max(0, Math.min(ceiling, points)) };
}

/** Whether the kind or the dates say that this is someone else. */
export function isContradicted({ dates, isOtherKind, isOtherTime }: Omit<Candidate, 'score'>): boolean {
  return isOtherKind || isOtherTime || dates.some((date) => date.verdict === 'conflict');
}

/** The closest of `theirs` to any of `ours`. */
export function bestName(ours: WrittenName[], theirs: string[]): Candidate['name'] {
  let best: Candidate['name'];
  for (const text of theirs) {
    const direct = text.includes(',') ? writtenNames(text, 'person')[0]?.text : undefined;
    for (const name of ours) {
      const found = likeness(name, text) ?? (direct && name.surname ? likeness(name, direct) : undefined);
      if (found === 'same') return { likeness: found, text };
      if (found && (!best || NAME_POINTS[found] > NAME_POINTS[best.likeness])) best = { likeness: found, text };
    }
  }
  return best;
}

/** Older statements write an ISNI with spaces. */
function compact(identifier: string): string {
  return identifier.replaceAll(' ', '').toLowerCase();
}
