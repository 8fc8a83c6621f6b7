import { lexical, type Term } from '../../rdf/graph.js';
import { tidy } from '../../xml/tree.js';

/** Whether two terms are one to the XML, which may give a text another language, datatype or spacing. */
export function sameWords(a: Term, b: Term): boolean {
  return typeof a === typeof b && (lexical(a) === lexical(b) || tidy(lexical(a)) === tidy(lexical(b)));
}

/** Whether two lists have the same values, in any order. */
export function sameValues(some: Term[], others: Term[]): boolean {
  if (some.length !== others.length) return false;
  if (some.every((term, index) => sameWords(term, others[index] as Term))) return true;
  const texts = new Set(others.map((term) => tidy(lexical(term))));
  return some.every((term) => texts.has(tidy(lexical(term))));
}
