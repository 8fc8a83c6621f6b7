import { lexical, type Term } from '../../rdf/graph.js';

/** Two texts that share less of their words than this are not taken for versions of each other. */
const LEAST_LIKENESS = 0.3;

/** Of some values, the position of the one that is most like an old one, if any is much like it. */
export function likeliestSuccessor(old: Term, values: Term[]): number | undefined {
  const words = wordsIn(old);
  let [best, most]: [number | undefined, number] = [undefined, LEAST_LIKENESS];
  for (const [index, value] of values.entries()) {
    const others = wordsIn(value);
    const shared = [...words].filter((word) => others.has(word)).length;
    const likeness = shared / (words.size + others.size - shared);
    if (likeness > most) [best, most] = [index, likeness];
  }
  return best;
}

function wordsIn(term: Term): Set<string> {
  return new Set(lexical(term).match(/[\p{L}\p{N}]+/gu));
}
