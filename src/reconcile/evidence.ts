import type { DateComparison, LifeDate } from '../values/lifetime.js';
import type { Agent } from './agent.js';
import type { Candidate } from './candidate.js';
import type { Verdict } from './verdict.js';
import { type Item, inLanguage } from './wikidata/item.js';
import { kindOf } from './wikidata/kinds.js';

const OTHERS_NAMED = 5;
const KIND_WORDS = { person: 'a person', corporateBody: 'a corporate body', family: 'a family', agent: 'an agent' };
const NAME_WORDS = { same: 'Same name', shorter: 'Same name but for parts left out', similar: 'Similar name' };

/** The reasons for a verdict, as sentences without their stops. `languages` are those to describe items in. */
export function explain(agent: Agent, { best, doubt, others }: Verdict, languages: string[]): string[] {
  const list = others.slice(0, OTHERS_NAMED).map((other) => `${other.item.id} (${sketch(other.item, languages)})`);
  if (others.length > OTHERS_NAMED) list.push(`${others.length - OTHERS_NAMED} more`);
  if (!best) {
    if (others.length > 0) return [`Namesakes ruled out by their kind or conflicting dates: ${list.join(', ')}`];
    if (agent.names.length === 0) return ['The record gives no name to search for'];
    return [`No item was found by ${agent.identifiers.length > 0 ? 'identifier or by name' : 'name'}`];
  }
  const description = inLanguage(best.item.descriptions, languages);
  return [
    ...reasons(agent, best),
    doubt,
    others.length > 0 && `It could also be ${list.join(', ')}`,
    description && `Wikidata says "${description}"`,
  ].filter((sentence): sentence is string => Boolean(sentence));
}

function reasons(agent: Agent, candidate: Candidate): (string | false)[] {
  const { item, name, dates } = candidate;
  const theirKind = kindOf(item);
  const known = theirKind !== 'other' && theirKind !== 'unknown';
  return [
    candidate.isLinked && 'The record already links to this item',
    ...candidate.shared.map(({ authority, value }) => `Same ${authority} identifier (${value})`),
    name ? `${NAME_WORDS[name.likeness]} (${name.text})` : 'The names differ',
    ...dates.map((date) => dateSentence(date, agent.kind === 'person')),
    candidate.isOtherTime && `The dates conflict: ${years(agent)} here, ${years(item)} in Wikidata`,
    candidate.isOtherKind && `The item is ${known ? `${KIND_WORDS[theirKind]}, ` : ''}not ${KIND_WORDS[agent.kind]}`,
    ...candidate.differing.map(
      ({ authority, property, value }) =>
        `Another ${authority} identifier: ${value} here, ${item.identifiers[property]?.[0]} in Wikidata`,
    ),
  ];
}

function dateSentence({ edge, verdict, ours, theirs }: DateComparison, isPerson: boolean): string {
  const event = isPerson ? { begin: 'birth', end: 'death' }[edge] : { begin: 'start', end: 'end' }[edge];
  const both = ours.value === theirs.value && verdict === 'agree';
  const values = both ? ours.value : `${shown(ours)} here, ${shown(theirs)} in Wikidata`;
  return `The ${event} dates ${verdict === 'compatible' ? 'are close' : verdict} (${values})`;
}

function shown({ value, margin }: LifeDate): string {
  return margin ? `about ${value}` : value;
}

function years({ begin, end }: Pick<Item, 'begin' | 'end'>): string {
  const year = (dates: LifeDate[]): string => /^-?\d+/.exec(dates[0]?.value ?? '')?.[0] ?? '';
  return begin.length + end.length > 0 ? `${year(begin)}–${year(end)}` : '';
}

function sketch(item: Item, languages: string[]): string {
  return [inLanguage(item.labels, languages), years(item), inLanguage(item.descriptions, languages)]
    .filter(Boolean)
    .join(', ');
}
