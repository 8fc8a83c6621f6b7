import type { Store } from '../store/store.js';
import { backwards } from '../store/tables/entry-writer.js';
import { typoAllowance } from '../values/name-matching.js';
import { editDistance } from '../values/near-miss.js';

const MOST_COMPLETIONS = 500;
const LONGEST_WORD = 50;
const STARTING = (column: string) => `${column} >= ? AND ${column} < ? || char(1114111)`;

/** The words of names that begin with a folded word. They may be of any view, so they are for searching, not for showing. */
export function completionsOf({ entries: { db } }: Store, word: string): string[] {
  return db.column(`SELECT word FROM words WHERE ${STARTING('word')} LIMIT ${MOST_COMPLETIONS}`, word, word);
}

/** The words of names that a folded word may be a slip for. One that is near enough still begins or ends as it does. */
export function spellingsOf({ entries: { db } }: Store, word: string): string[] {
  const allowance = typoAllowance(word);
  const letters = [...word];
  if (allowance === 0 || letters.length >= LONGEST_WORD) return [];
  // A swap spoils two letters, so the two ends that are looked for do not touch.
  const length = Math.floor((letters.length - 1) / (allowance + 1));
  const [start, end] = [letters.slice(0, length).join(''), backwards(letters.slice(-length).join(''))];
  const sql = `SELECT word FROM words WHERE (${STARTING('word')} OR ${STARTING('backwards')}) AND abs(length(word) - ?) <= ?`;
  const near = db.column<string>(sql, start, start, end, end, letters.length, allowance);
  return near.filter((other) => other !== word && editDistance(word, other) <= allowance);
}
