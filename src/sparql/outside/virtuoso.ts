/** Where Virtuoso departs from the standards. */
import { literal, type Term } from '../../rdf/graph.js';
import { xsd } from '../../rdf/vocabulary.js';
import type { Reply } from './client.js';

const DATES = new Set(['gYear', 'gYearMonth', 'date', 'dateTime'].map(xsd));

export function isVirtuoso({ headers }: Reply): boolean {
  return headers.get('server')?.startsWith('Virtuoso') ?? false;
}

/** It takes graphs at another address than queries. */
export function graphStoreOf(sparql: URL): URL {
  const url = new URL(sparql);
  url.pathname += '-graph-crud-auth';
  return url;
}

/** The number of rows after which it stopped a SELECT, or 0. */
export function cutOffAt({ headers }: Reply): number {
  return Number(headers.get('x-sparql-maxrows') ?? 0);
}

/** When its own time is up, it answers 200 with what it has found. */
export function ranOutOfTime({ headers }: Reply): boolean {
  return headers.get('x-sql-state') === 'S1TAT';
}

/** A term as it was loaded. It gives `true` as `1`, a year BCE with three digits, and a second with zeros added. */
export function mendTerm(term: Term): Term {
  if (typeof term === 'string') return term;
  const { text, datatype } = term;
  if (datatype === xsd('boolean')) return literal({ 0: 'false', 1: 'true' }[text] ?? text, '', datatype);
  if (!DATES.has(datatype)) return term;
  return literal(text.replace(/^-(?=\d{3}(?!\d))/, '-0').replace(/(\.\d*[1-9])0+(?!\d)/, '$1'), '', datatype);
}
