import { SAME_AS } from '../../model/agent-properties.js';
import type { Entry, EntryType } from '../../model/entries.js';
import { findNames } from '../../search/find-names.js';
import type { Store } from '../../store/store.js';
import { cannotCoincide, compareLifetimes } from '../../values/lifetime.js';
import { bareName, foldName } from '../../values/name-matching.js';
import { type Clues, cluesOf, linksDiffer } from './clues.js';
import { serviceId } from './ids.js';
import { isOneWord, isQualified, type NameFit, nameFit } from './name-fit.js';
import { valuesOf } from './properties.js';
import type { Query } from './requests.js';
import { entryTypes, type Named, summaryOf, typeOf } from './types.js';

/** A candidate as the API gives it. */
export interface Candidate extends Named {
  description: string;
  type: Named[];
  score: number;
  match: boolean;
}

interface Contender extends NameFit {
  entry: Entry;
  /** The name alone is too little for a match: it is one word that others have too, or its qualifier did not fit. */
  needsDates?: boolean;
  isLinked?: boolean;
  isContradicted?: boolean;
  agreeingDates?: number;
}

/** So many hits are weighed, however few are asked for: a rival must be seen even when it is not shown. */
const WEIGHED = 200;
const NOISE = 25;

/** The agents that a query may mean, the best first. Only a single clear one is a match. */
export function findCandidates(query: Query, store: Store): Candidate[] {
  const clues = cluesOf(query, store.base);
  const types = entryTypes(query.types, query.allTypes);
  const contenders = new Map<string, Contender>();
  for (const each of clues.names.flatMap((name) => byName(name, types, store))) {
    if (each.score > (contenders.get(each.entry.iri)?.score ?? NOISE)) contenders.set(each.entry.iri, each);
  }
  for (const entry of byLink(clues.links, store)) {
    if (types.includes(entry.type)) contenders.set(entry.iri, { entry, score: 100, isOwn: true, isLinked: true });
  }
  const linksOf = ({ iri }: Entry) => (clues.links.length > 0 ? valuesOf(store, SAME_AS, iri) : []);
  const ranked = [...contenders.values()]
    .map((each) => weighed(each, clues, linksOf(each.entry)))
    .sort((a, b) => Number(b.isLinked ?? 0) - Number(a.isLinked ?? 0) || b.score - a.score);
  const match = clearOne(ranked);
  return ranked.slice(0, query.limit).map((each) => ({
    id: serviceId(each.entry.iri, store.base),
    name: each.entry.label.text,
    description: summaryOf(each.entry),
    type: [typeOf(each.entry)],
    score: Math.max(1, Math.min(100, each.score)),
    match: each === match,
  }));
}

function byName(typed: string, types: EntryType[], store: Store): Contender[] {
  const search = (text: string): Contender[] => {
    const hits = findNames(store, text, { types, loose: true }).slice(0, WEIGHED);
    const word = isOneWord(text) ? foldName(text) : undefined;
    const bearers = word ? hits.filter(({ name }) => ` ${foldName(name.text)} `.includes(` ${word} `)) : [];
    return hits.map((hit) => {
      const isTooLittle = word !== undefined && (bearers.length > 1 || foldName(hit.name.text) !== word);
      return { entry: hit.entry, ...nameFit(text, hit), needsDates: isTooLittle || text !== typed };
    });
  };
  const whole = search(typed);
  if (!isQualified(typed) || whole.some((each) => each.isOwn)) return whole;
  return [...whole, ...search(bareName(typed)).map((each) => ({ ...each, score: each.score - 10 }))];
}

function byLink(links: string[], { nodes, entries }: Store): Entry[] {
  const claims = links.flatMap((object) => nodes.match({ object, predicates: SAME_AS.path, limit: WEIGHED }));
  return [...links, ...claims.map(({ subject }) => subject).sort()].flatMap((iri) => entries.get(iri) ?? []);
}

function weighed(contender: Contender, clues: Clues, links: string[]): Contender {
  const { entry, isLinked } = contender;
  const held = { begin: entry.begin ? [{ value: entry.begin }] : [], end: entry.end ? [{ value: entry.end }] : [] };
  const verdicts = compareLifetimes(clues, held).map((date) => date.verdict);
  const isContradicted =
    verdicts.includes('conflict') ||
    (verdicts.length === 0 && cannotCoincide(clues, held, entry.type === 'person')) ||
    (!isLinked && linksDiffer(clues.links, links));
  const agreeingDates = verdicts.filter((verdict) => verdict === 'agree').length;
  const unconfirmed = clues.begin.length + clues.end.length > 0 && agreeingDates === 0 ? 5 : 0;
  const score = isContradicted ? Math.round(contender.score / 2) : contender.score + 5 * agreeingDates - unconfirmed;
  return { ...contender, score, isContradicted, agreeingDates };
}

function clearOne(ranked: Contender[]): Contender | undefined {
  const hasLink = ranked.some((each) => each.isLinked);
  const possible = ranked.filter((each) => (hasLink ? each.isLinked : each.isOwn) && !each.isContradicted);
  const dated = possible.filter((each) => each.agreeingDates === 2);
  const [one, ...rivals] = dated.length > 0 ? dated : possible;
  return one === ranked[0] && rivals.length === 0 && (!one?.needsDates || one.agreeingDates) ? one : undefined;
}
