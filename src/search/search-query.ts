/** What a researcher types, as words to find. No text is an error. This module also runs in the browser. */
import { nameUnits, nameWords } from '../values/name-matching.js';

/** Folded words that must stand together. With `prefix`, the last need only begin a word. */
export interface Phrase {
  words: string[];
  prefix?: boolean;
}

/** Any one of its phrases meets it. */
export type Clause = Phrase[];

export interface Query {
  /** All of these must be met, and none of those. */
  wanted: Clause[];
  unwanted: Clause[];
  /** It has a phrase in quotes or a star, so whoever typed it knows what they want. */
  isExact: boolean;
}

const MOST_CLAUSES = 24;
const LONGEST_PHRASE = 60;
const PIECE = /(-?)(?:["“”„«]([^"“”„»]*)["“”»]?(\*?)|([^\s"“”„«]+))/g;

/** The words of a text as the index holds them. */
export function indexWords(text: string): string[] {
  return /^[\0-\x7f]*$/.test(text) ? (text.toLowerCase().match(/[a-z\d]+/g) ?? []) : nameUnits(nameWords(text));
}

/** A reference code with its letters and numbers apart, and no zeros before a number: `MS012` gives `ms 12`. */
export function codeWords(words: string[]): string[] {
  return words.flatMap((word) => word.match(/\d+|\D+/g) ?? []).map((word) => word.replace(/^0+(?=\d)/, ''));
}

export function parseQuery(text: string): Query {
  const query: Query = { wanted: [], unwanted: [], isExact: false };
  for (const [, minus, quoted, star, bare] of text.matchAll(PIECE)) {
    const words = indexWords(quoted ?? bare ?? '').slice(0, LONGEST_PHRASE);
    if (words.length === 0 || query.wanted.length + query.unwanted.length >= MOST_CLAUSES) continue;
    const prefix = Boolean(star || bare?.endsWith('*'));
    const clause = [{ words, prefix }];
    const apart = codeWords(words);
    if (!prefix && apart.join(' ') !== words.join(' ')) clause.push({ words: apart, prefix });
    (minus ? query.unwanted : query.wanted).push(clause);
    query.isExact ||= prefix || quoted !== undefined;
  }
  return query;
}
