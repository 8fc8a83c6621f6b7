import type { Statement, Term } from './graph.js';
import { shorten } from './vocabulary.js';

const LONGEST_TEXT = 60;

/** A term as a message names it: as SPARQL would, but with a long text cut short. */
export function describeTerm(term: Term): string {
  if (typeof term === 'string') return shorten(term) === term ? `<${term}>` : shorten(term);
  const text = JSON.stringify(term.text.length > LONGEST_TEXT ? `${term.text.slice(0, LONGEST_TEXT)}…` : term.text);
  return text + (term.language ? `@${term.language}` : term.datatype ? `^^${describeTerm(term.datatype)}` : '');
}

export function describeStatement(statement: Statement): string {
  return statement.map(describeTerm).join(' ');
}
