import type { EntryType } from '../model/entries.js';
import type { Literal } from '../rdf/graph.js';
import type { Store } from '../store/store.js';
import type { StoredEntry } from '../store/tables/entry-index.js';
import { bareName, isUnspaced, nameKey, nameUnits, nameWords } from '../values/name-matching.js';
import { completionsOf, spellingsOf } from './spellings.js';

export interface NameHit {
  entry: StoredEntry;
  /** The name form that fitted best. */
  name: Literal;
  /** From 0 to 1. Only an exact hit has 1. */
  score: number;
  /** The query is this name but for case, accents, punctuation, word order and the name's dates and qualifiers. */
  exact: boolean;
}

/** A typed word, and the indexed words that it may stand for, each with how good a match it is. */
interface Wanted {
  word: string;
  readings: Map<string, number>;
  frequency: number;
}

const PREFIX_QUALITY = 0.8;
const TYPO_QUALITY = 0.7;
const MAX_WORDS = 40;
/** When words may be missing, the candidates are the names that have one of this many rarest words. */
const RAREST_WORDS = 3;
/** A word in this many names leads no search that another word can lead. */
const COMMON = 5000;
/** Of the entries that have the most of a query's words, so many are scored. */
const MOST_CANDIDATES = 1000;
const AMONG = 'IN (SELECT value FROM json_each(?))';

/**
 * The agents and collections whose names have every word of a query or, when `loose`, at least half of it; the best
 * first. A word may be cut short or misspelt. Only names with the query's rarest words are read.
 */
export function findNames(
  store: Store,
  query: string,
  { types, loose = false }: { types?: readonly EntryType[]; loose?: boolean } = {},
): NameHit[] {
  const words = nameWords(query).slice(0, MAX_WORDS);
  const wanted = [...new Set(loose ? nameUnits(words) : words)].map((word) => lookUp(store, word));
  const byRarity = wanted.filter((each) => each.frequency > 0 || !loose).sort((a, b) => a.frequency - b.frequency);
  const leads = byRarity.slice(0, loose ? RAREST_WORDS : 1).filter((each, i) => i === 0 || each.frequency < COMMON);
  const readings = (some: Wanted[]) => JSON.stringify(some.flatMap((each) => [...each.readings.keys()]));
  const candidates = store.entries.select(
    `e.id IN (SELECT entry FROM names WHERE word ${AMONG}) AND (? IS NULL OR e.type ${AMONG})
    ORDER BY (SELECT count(*) FROM names WHERE entry = e.id AND +word ${AMONG}) DESC, length(e.sort) LIMIT ${MOST_CANDIDATES}`,
    readings(leads),
    types?.length,
    JSON.stringify(types ?? []),
    readings(wanted),
  );
  const key = nameKey(query);
  const scores = new Map<string, number>();
  const scoreOf = ({ text }: Literal): number => {
    if (!scores.has(text)) {
      scores.set(
        text,
        [text, bareName(text)].some((form) => nameKey(form) === key) ? 1 : likeness(wanted, text, loose),
      );
    }
    return scores.get(text) ?? 0;
  };
  const hits = candidates.map((entry) => {
    const name = entry.names.reduce((best, each) => (scoreOf(each) > scoreOf(best) ? each : best));
    return { entry, name, score: scoreOf(name), exact: scoreOf(name) === 1 };
  });
  const order = ({ name, entry }: NameHit) => `${name.text.toLowerCase()} ${entry.iri}`;
  return hits.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score || (order(a) < order(b) ? -1 : 1));
}

function lookUp(store: Store, word: string): Wanted {
  const frequencyOf = (words: string[]) => {
    const sql = `SELECT count(*) FROM (SELECT 1 FROM names WHERE word ${AMONG} LIMIT ${COMMON})`;
    return store.entries.db.column<number>(sql, JSON.stringify(words))[0] ?? 0;
  };
  if (isUnspaced(word)) {
    const units = [...word].map((unit) => ({ word, readings: new Map([[unit, 1]]), frequency: frequencyOf([unit]) }));
    return units.reduce((a, b) => (b.frequency < a.frequency ? b : a));
  }
  const readings = new Map<string, number>();
  for (const near of spellingsOf(store, word)) readings.set(near, TYPO_QUALITY);
  for (const longer of word.length > 2 ? completionsOf(store, word) : []) readings.set(longer, PREFIX_QUALITY);
  readings.set(word, 1);
  // An initial fits too many words to lead a search; it only confirms what other words found.
  return { word, readings, frequency: word.length < 3 ? COMMON + 1 : frequencyOf([...readings.keys()]) };
}

function quality({ word, readings }: Wanted, unit: string): number {
  return readings.get(unit) ?? (word.length < 3 && unit.startsWith(word) ? TYPO_QUALITY : 0);
}

/** How much of the query a name holds, lessened by how much of the name, without its dates, the query leaves out. Below 1. */
function likeness(wanted: Wanted[], name: string, loose: boolean): number {
  const words = nameWords(name);
  const units = nameUnits(words);
  const covered = new Set<string>();
  let [found, total] = [0, 0];
  for (const each of wanted) {
    let best = 0;
    if (isUnspaced(each.word)) {
      best = Number(words.join('').includes(each.word));
      if (best) for (const unit of each.word) covered.add(unit);
    } else {
      const unit = units.reduce((a, b) => (quality(each, b) > quality(each, a) ? b : a), '');
      best = unit ? quality(each, unit) : 0;
      covered.add(unit);
    }
    if (!best && !loose) return 0;
    found += best * each.word.length;
    total += each.word.length;
  }
  if (loose && found < total / 2) return 0;
  const core = nameUnits(nameWords(bareName(name)));
  return 0.95 * (found / total) * (0.5 + (0.5 * core.filter((unit) => covered.has(unit)).length) / (core.length || 1));
}
