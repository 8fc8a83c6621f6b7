import type { NameHit } from '../../search/find-names.js';
import { bareName, foldName, isUnspaced, nameWords } from '../../values/name-matching.js';
import { type AgentKind, likeness, writtenNames } from '../../values/written-names.js';

/** How well a typed name fits an agent. */
export interface NameFit {
  /** From 0 to 100. */
  score: number;
  /** The name is the agent's own, so it may be a match if it is no one else's. */
  isOwn: boolean;
}

/** Below the score of any name that is the agent's own. */
const BEST_OF_THE_REST = 80;
/** Reading the names of every loose hit would cost much and change nothing. */
const WORTH_READING = 0.3;

/** Refines what the index found. The preferred name counts for more than a variant, a whole name for more than a short one. */
export function nameFit(typed: string, { entry, name, score, exact }: NameHit): NameFit {
  const own = (points: number, isLabel: boolean): NameFit => ({ score: isLabel ? points : points - 4, isOwn: true });
  if (exact) return own(100, name.text === entry.label.text);
  const { length } = nameWords(typed);
  let best: NameFit = { score: Math.round(score * BEST_OF_THE_REST), isOwn: false };
  for (const { text } of score < WORTH_READING ? [] : entry.names) {
    for (const written of writtenNames(text, entry.type as AgentKind)) {
      const found = likeness(written, typed);
      const fit = own(found === 'same' ? 95 : 88, text === entry.label.text);
      // A typed name may leave a middle name out, but one that adds a middle name is likely someone else's.
      const isOwn = found === 'same' || (found === 'shorter' && length <= nameWords(written.text).length);
      if (isOwn && fit.score > best.score) best = fit;
    }
  }
  return best;
}

/** Whether a typed name is a single word, such as an acronym, a surname or "Ministry". */
export function isOneWord(typed: string): boolean {
  const words = nameWords(typed);
  return words.length === 1 && !isUnspaced(words[0] as string);
}

/** Whether a typed name has dates or qualifiers that a search should also try without. */
export function isQualified(typed: string): boolean {
  return foldName(bareName(typed)) !== foldName(typed);
}
