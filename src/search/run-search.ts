/** A search from its text to its findings, with near misses when nothing matches. It also runs in the browser. */
import { isUnspaced, typoAllowance } from '../values/name-matching.js';
import { editDistance } from '../values/near-miss.js';
import type { Found, SearchIndex, Selection } from './search-index.js';
import { type Clause, indexWords, parseQuery, type Query } from './search-query.js';
import { spellingOf } from './snippet.js';

export interface SearchRequest extends Selection {
  q: string;
}

export interface Findings extends Found {
  request: SearchRequest;
  /** What the hits were found by, to mark in them. */
  clauses: Clause[];
  /** Nothing matched, and the hits are near misses. */
  partial: boolean;
  /** The query as the first near miss spells it. */
  suggestion?: string;
  /** What the values of the request's filters are called. */
  labels: Map<string, string | undefined>;
}

const MOST_LOOSE_WORDS = 6;
const MOST_SPELLINGS = 12;
const NOTHING: Found = { total: 0, hits: [], facets: {} };

/** The findings of a request that asks for nothing. */
export function nothingAsked(request: SearchRequest): Findings {
  return { ...NOTHING, request, clauses: [], partial: false, labels: new Map() };
}

export async function runSearch(index: SearchIndex, request: SearchRequest): Promise<Findings> {
  const query = parseQuery(request.q);
  const labels = new Map<string, string | undefined>();
  for (const [, value] of request.filters) labels.set(value, await index.labelOf(value));
  const isWordless = query.wanted.length + query.unwanted.length === 0;
  // A lone star asks for everything; other punctuation finds nothing.
  const found = isWordless && /[^\s*]/.test(request.q) ? NOTHING : await index.find(query, request);
  const findings = { ...found, request, labels, clauses: query.wanted, partial: false };
  const mayMiss = !query.isExact && query.wanted.length > 0 && query.wanted.length <= MOST_LOOSE_WORDS;
  if (found.total > 0 || !mayMiss || (await index.has({ ...query, unwanted: [] }))) return findings;
  return { ...findings, ...(await nearMisses(index, query, request)) };
}

/** First the words that are nowhere are read loosely, then all words, and then one word is left out. */
async function nearMisses(index: SearchIndex, query: Query, request: SearchRequest): Promise<Partial<Findings>> {
  const [loose, mended]: [Clause[], Clause[]] = [[], []];
  for (const clause of query.wanted) {
    const spellings = [...clause, ...(await spellingsOf(index, clause))];
    loose.push(spellings);
    mended.push((await index.has({ ...query, wanted: [clause], unwanted: [] })) ? clause : spellings);
  }
  for (const wanted of [mended, loose]) {
    const found = await index.find({ ...query, wanted }, request);
    if (found.total === 0) continue;
    const { label = '', names = [], notes = [] } = found.hits[0] ?? {};
    const texts = [label, ...names, ...notes];
    const spelt = query.wanted.map((typed, i) => spellingOf(texts, typed) ?? spellingOf(texts, wanted[i] ?? []));
    const suggestion = spelt.every(Boolean) ? spelt.join(' ').toLowerCase() : undefined;
    return { ...found, clauses: wanted, partial: true, suggestion };
  }
  let best: Partial<Findings> = {};
  for (const left of mended.length > 1 ? mended : []) {
    const wanted = mended.filter((clause) => clause !== left);
    const found = await index.find({ ...query, wanted }, request);
    // The fewer the hits, the more the words that are left tell.
    if (found.total > 0 && found.total < (best.total ?? Infinity)) best = { ...found, clauses: wanted, partial: true };
  }
  return best;
}

/** What may have been meant by one word: a longer word, or one a slip or two away. */
async function spellingsOf(index: SearchIndex, [phrase]: Clause): Promise<Clause> {
  const [word, ...more] = phrase?.words ?? [];
  if (!word || more.length > 0 || word.length < 3 || /\d/.test(word) || isUnspaced(word)) return [];
  const allowance = word.length < 40 ? typoAllowance(word) : 0;
  const near = new Set<string>();
  for (const initial of allowance ? new Set([...word].slice(0, 2)) : []) {
    for (const each of await index.wordsBy(initial, word.length - allowance, word.length + allowance))
      if (each !== word && editDistance(word, each) <= allowance) near.add(each);
  }
  const nearest = [...near].sort((a, b) => editDistance(word, a) - editDistance(word, b)).slice(0, MOST_SPELLINGS);
  // A slip in the first letter is not found by that letter.
  const initials = allowance && /^[a-z]/.test(word) ? [...'abcdefghijklmnopqrstuvwxyz'] : [];
  const spellings = [...nearest, ...initials.flatMap((letter) => [letter + word, letter + word.slice(1)])];
  return [...spellings.map((each) => ({ words: indexWords(each) })), { words: [word], prefix: true }];
}
