import type { Term } from '../graph.js';
import { isBlankNode } from './writer.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to escape
const NEEDS_ESCAPE = /["\\\0-\x1f\x85\u2028\u2029]/;
/** Legal as they are, but many line-based tools take them for the end of a line. */
const LINE_BREAKS = /[\x85\u2028\u2029]/g;

function escapeBreak(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A text as a string on one line. Every escape that JSON writes is one of N-Triples, Turtle and SPARQL too. */
export function quote(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text).replace(LINE_BREAKS, escapeBreak) : `"${text}"`;
}

/** A term as N-Triples writes it. */
export function nTriplesTerm(term: Term): string {
  if (typeof term === 'string') return isBlankNode(term) ? term : `<${term}>`;
  const text = quote(term.text);
  if (term.language) return `${text}@${term.language}`;
  return term.datatype ? `${text}^^<${term.datatype}>` : text;
}
