import type { Literal, Resource, Term } from '../../rdf/graph.js';
import { PREFIXES } from '../../rdf/vocabulary.js';

/** A statement to insert or delete. With no `graph`, the store works out which records it concerns. */
export interface Statement {
  subject: string;
  predicate: string;
  object: Term;
  graph?: string;
}

const NUMERIC = /^(decimal|double|float|\w*[iI]nteger|(unsigned)?([iI]nt|[lL]ong|[sS]hort|[bB]yte))$/;

/** The objects of a subject that a query would show as the statement's. Oxigraph rewrites numbers, truths and zones. */
export function matchesIn(subject: Resource, { predicate, object }: Statement): Term[] {
  if (typeof object === 'string') return subject.has(predicate, object) ? [object] : [];
  const value = canonical(object);
  return subject.all(predicate).filter((candidate) => typeof candidate !== 'string' && canonical(candidate) === value);
}

function canonical({ text, language, datatype }: Literal): string {
  const type = datatype.startsWith(PREFIXES.xsd) ? datatype.slice(PREFIXES.xsd.length) : '';
  if (NUMERIC.test(type)) {
    if (/^(decimal|double|float)$/.test(type)) return `${type} ${Number.isNaN(Number(text)) ? text : Number(text)}`;
    return `integer ${/^[+-]?\d+$/.test(text) ? BigInt(text) : text}`;
  }
  if (type === 'boolean') return `${type} ${{ 0: 'false', 1: 'true' }[text] ?? text}`;
  if (/^(date|time|g[A-Z])/.test(type)) {
    return `${type} ${text.replace(/[+-]00:00$/, 'Z').replace(/(?:\.0+|(\.\d*[1-9])0+)(?!\d)/, '$1')}`;
  }
  return `${language.toLowerCase()} ${datatype} ${text}`;
}
