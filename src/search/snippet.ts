/** Finds a query's words in the text that they were indexed from. This module also runs in the browser. */
import { isUnspaced } from '../values/name-matching.js';
import { type Clause, indexWords } from './search-query.js';

/** A text in pieces, of which every second one is a match. */
export type Marked = string[];

interface Match {
  start: number;
  end: number;
  clause: Clause;
}

const BEFORE = 70;
const LENGTH = 220;

/** A text with its matches marked. */
export function mark(text: string, clauses: Clause[]): Marked {
  return pieces(text, matchesIn(text, clauses), 0, text.length);
}

/** The passage of some texts that meets most of the clauses, if any meets one. */
export function snippetOf(texts: string[], clauses: Clause[]): Marked | undefined {
  let best: { text: string; matches: Match[]; start: number; met: number } | undefined;
  for (const text of clauses.length > 0 ? texts.map((each) => each.replace(/\s+/g, ' ').trim()) : []) {
    const matches = matchesIn(text, clauses);
    for (const [i, { start }] of matches.entries()) {
      const near = matches.slice(i, i + 40).filter(({ end }) => end <= start + LENGTH - BEFORE);
      const met = new Set(near.map(({ clause }) => clause)).size || 1;
      if (met > (best?.met ?? 0)) best = { text, matches, start, met };
    }
    if (best?.met === clauses.length) break;
  }
  if (!best) return undefined;
  const { text, matches, start } = best;
  const from = start <= BEFORE ? 0 : Math.min(start, nextBreak(text, start - BEFORE));
  const to = Math.max(nextBreak(text, from + LENGTH), matches.find((match) => match.start === start)?.end ?? 0);
  const marked = pieces(text, matches, from, to);
  if (from > 0) marked[0] = `… ${marked[0]?.trimStart()}`;
  if (to < text.length) marked[marked.length - 1] += ' …';
  return marked;
}

/** The words of some texts that meet a clause, as they are written there. */
export function spellingOf(texts: string[], clause: Clause): string | undefined {
  for (const text of texts) for (const { start, end } of matchesIn(text, [clause])) return text.slice(start, end);
  return undefined;
}

function matchesIn(text: string, clauses: Clause[]): Match[] {
  const tokens: { word: string; start: number; end: number }[] = [];
  for (const run of text.matchAll(/[\p{L}\p{N}\p{M}\p{Cf}]+/gu)) {
    const parts = isUnspaced(run[0]) ? run[0].matchAll(/[\p{sc=Latn}\d]+|.\p{M}*/gu) : [{ 0: run[0], index: 0 }];
    for (const { 0: written, index } of parts) {
      const start = run.index + index;
      for (const word of indexWords(written)) tokens.push({ word, start, end: start + written.length });
    }
  }
  const matches: Match[] = [];
  for (const [i, { start }] of tokens.entries()) {
    for (const clause of clauses) {
      const phrase = clause.find(({ words, prefix }) =>
        words.every((word, j) =>
          prefix && j === words.length - 1 ? tokens[i + j]?.word.startsWith(word) : tokens[i + j]?.word === word,
        ),
      );
      if (phrase) matches.push({ start, end: tokens[i + phrase.words.length - 1]?.end ?? start, clause });
    }
  }
  return matches;
}

function pieces(text: string, matches: Match[], from: number, to: number): Marked {
  const marked: Marked = [];
  let done = from;
  for (const { start, end } of matches) {
    if (start < done || end > to) continue;
    marked.push(text.slice(done, start), text.slice(start, end));
    done = end;
  }
  return [...marked, text.slice(done, to)];
}

/** The first space from a place on or, in a script that has none, that place; never half a character. */
function nextBreak(text: string, place: number): number {
  if (place + 20 >= text.length) return text.length;
  const gap = text.slice(place, place + 20).indexOf(' ');
  return gap >= 0 ? place + gap : place + Number(/[\udc00-\udfff]/.test(text.charAt(place)));
}
