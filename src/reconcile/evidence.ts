import type { DateComparison, LifeDate, Lifetime } from '../values/lifetime.js';
import type { Candidate, Counterpart, Weighed } from './candidate.js';
import type { Verdict } from './verdict.js';

/** The words for the side where the counterparts are. */
export interface Side {
  /** What has the link. */
  ours: string;
  /** What a counterpart is called, and where its facts stand. */
  thing: string;
  source: string;
}

export const WIKIDATA: Side = { ours: 'record', thing: 'item', source: 'Wikidata' };
export const AUTHORITY_FILE: Side = { ours: 'heading', thing: 'record', source: 'the authority file' };

/** A sheet's evidence, taken apart again. */
export interface Evidence {
  pro: string[];
  contra: string[];
  description?: string;
  /** The others that could be meant. */
  rivals: { id: string; sketch: string }[];
}

/** Each kind of agent, as a sentence names it. */
export const KIND_WORDS = {
  person: 'a person',
  corporateBody: 'a corporate body',
  family: 'a family',
  agent: 'an agent',
};

const OTHERS_NAMED = 5;
const NAME_WORDS = { same: 'Same name', shorter: 'Same name but for parts left out', similar: 'Similar name' };
const RIVALS = 'It could also be ';
const NOTHING_FOUND = /^(?:No \w+ was found|Namesakes ruled out|The record gives no name|Every candidate was rejected)/;
const FOR =
  /^(?:Same |Similar name|The \w+ already links|The \w+ dates (?:agree|are close)|The record (?:names|relates)|It is the)/;
/** A stop ends a sentence only before the start of another of ours: names are full of stops. */
const NEXT_SENTENCE =
  /\.\s+(?=Same |Similar name|The (?:names?|record|item|heading|birth|death|start|end|dates|identifiers) |Another \w+ identifier|Only |Nothing confirms|Too many |More \w+ have|It (?:could|is) |Other records |Wikidata says|Q\d+ redirects|Namesakes |No \w+ was)/;

/** The reasons for a verdict, as sentences without their stops. */
export function explain(agent: Weighed, { best, doubt, others }: Verdict, side: Side): string[] {
  const list = others.slice(0, OTHERS_NAMED).map(({ item }) => `${item.id} (${sketch(item)})`);
  if (others.length > OTHERS_NAMED) list.push(`${others.length - OTHERS_NAMED} more`);
  if (!best) {
    if (doubt) return [doubt];
    if (others.length > 0) return [`Namesakes ruled out by their kind or conflicting dates: ${list.join(', ')}`];
    return [`No ${side.thing} was found by ${agent.identifiers.length > 0 ? 'identifier or by name' : 'name'}`];
  }
  return [
    ...reasons(agent, best, side),
    doubt !== best.objection && doubt,
    others.length > 0 && RIVALS + list.join(', '),
    best.item.description && `${side.source} says "${best.item.description}"`,
  ].filter(isSentence);
}

/** What speaks for and against one candidate, as sentences without their stops. */
export function reasons(agent: Weighed, candidate: Candidate, { ours, thing, source }: Side): string[] {
  const { item, name, dates } = candidate;
  const theirKind = item.kind === 'other' || item.kind === 'unknown' ? '' : `${KIND_WORDS[item.kind]}, `;
  return [
    candidate.isLinked && `The ${ours} already links to this ${thing}`,
    ...candidate.shared.map(({ authority, value }) => `Same ${authority} identifier (${value})`),
    name ? `${NAME_WORDS[name.likeness]} (${name.text})` : 'The names differ',
    ...dates.map((date) => dateSentence(date, agent.kind === 'person', source)),
    candidate.support,
    candidate.isOtherTime && `The dates conflict: ${years(agent)} here, ${years(item)} in ${source}`,
    candidate.isOtherKind && `The ${thing} is ${theirKind}not ${KIND_WORDS[agent.kind]}`,
    ...candidate.differing.map(
      ({ authority, property, value }) =>
        `Another ${authority} identifier: ${value} here, ${item.identifiers[property]?.[0]} in ${source}`,
    ),
    candidate.objection,
  ].filter(isSentence);
}

/** Whether this is the evidence of a row for which nothing was found, so that its `none` is nobody's decision. */
export function tellsOfNothing(evidence: string): boolean {
  return NOTHING_FOUND.test(evidence);
}

/** Takes the evidence of a sheet apart. */
export function readEvidence(text: string): Evidence {
  return sortEvidence(text.trim().replace(/\.$/, '').split(NEXT_SENTENCE).filter(Boolean));
}

/** Sorts sentences into those for and against. Whatever is not known to speak for a link is shown against it. */
export function sortEvidence(sentences: string[]): Evidence {
  const evidence: Evidence = { pro: [], contra: [], rivals: [] };
  for (const sentence of sentences) {
    const description = /^Wikidata says "(.*)"$/.exec(sentence)?.[1];
    if (description) evidence.description = description;
    else if (!sentence.startsWith(RIVALS)) evidence[FOR.test(sentence) ? 'pro' : 'contra'].push(sentence);
    else {
      for (const [, id = '', sketch = ''] of sentence.matchAll(/ (Q\d+) \((.*?)\)(?=, Q\d+ \(|, \d+ more$|$)/g)) {
        evidence.rivals.push({ id, sketch });
      }
    }
  }
  return evidence;
}

/** A lifetime as `1852–1934`, or nothing. */
export function years({ begin, end }: Lifetime): string {
  const year = (dates: LifeDate[]): string => /^-?\d+/.exec(dates[0]?.value ?? '')?.[0] ?? '';
  return begin.length + end.length > 0 ? `${year(begin)}–${year(end)}` : '';
}

function isSentence(sentence: string | false | undefined): sentence is string {
  return Boolean(sentence);
}

function dateSentence({ edge, verdict, ours, theirs }: DateComparison, isPerson: boolean, source: string): string {
  const event = isPerson ? { begin: 'birth', end: 'death' }[edge] : { begin: 'start', end: 'end' }[edge];
  const both = ours.value === theirs.value && verdict === 'agree';
  const values = both ? ours.value : `${shown(ours)} here, ${shown(theirs)} in ${source}`;
  return `The ${event} dates ${verdict === 'compatible' ? 'are close' : verdict} (${values})`;
}

function shown({ value, margin }: LifeDate): string {
  return margin ? `about ${value}` : value;
}

function sketch(item: Counterpart): string {
  const dates = /\d{3}/.test(item.label) ? '' : years(item);
  return [item.label, dates, item.description].filter(Boolean).join(', ');
}
