/** Where engines, Virtuoso above all, depart from the standards. */
import { literal, type Term } from '../../rdf/graph.js';
import { xsd } from '../../rdf/vocabulary.js';
import type { Reply } from './protocol-client.js';

const DATES = new Set(['gYear', 'gYearMonth', 'date', 'dateTime'].map(xsd));

export function isVirtuoso({ headers }: Reply): boolean {
  return headers.get('server')?.startsWith('Virtuoso') ?? false;
}

/** The address at which an engine takes graphs, from a reply of its SPARQL endpoint. Many take them at that one. */
export function graphStoreOf(endpoint: URL, reply: Reply): URL {
  const url = new URL(endpoint);
  if (isVirtuoso(reply)) url.pathname = url.pathname.replace(/\/sparql$/, '/sparql-graph-crud-auth');
  if (reply.headers.get('server')?.startsWith('Oxigraph')) url.pathname = url.pathname.replace(/\w+$/, 'store');
  return url;
}

/** Whether the query is to blame for a refusal. Virtuoso answers 500 to some that it cannot compile or compute. */
export function isQueryFault(reply: Reply): boolean {
  return reply.status === 400 || /^Virtuoso (37000|22\w{3}) /.test(Buffer.from(reply.body.subarray(0, 20)).toString());
}

const IN_WRITTEN_ORDER = 'define sql:select-option "order" ';

/** If Virtuoso's planner has failed on a query, gives one that has it join the patterns in their written order. */
export function withoutPlanning(query: string, { body }: Reply): string | undefined {
  const hasFailed = /^Virtuoso 37000 Error (SQ156|TR\.\.\.)/.test(Buffer.from(body.subarray(0, 40)).toString());
  return hasFailed && !query.startsWith(IN_WRITTEN_ORDER) ? IN_WRITTEN_ORDER + query : undefined;
}

/** The number of rows after which Virtuoso stopped a SELECT, or 0. */
export function cutOffAt({ headers }: Reply): number {
  return Number(headers.get('x-sparql-maxrows') ?? 0);
}

/** When its own time is up, Virtuoso answers 200 with what it has found. */
export function ranOutOfTime({ headers }: Reply): boolean {
  return headers.get('x-sql-state') === 'S1TAT';
}

/** A term as it was loaded. Virtuoso gives `true` as `1`, a year BCE with three digits, and a second with zeros added. */
export function mendTerm(term: Term): Term {
  if (typeof term === 'string') return term;
  const { text, datatype } = term;
  if (datatype === xsd('boolean')) return literal({ 0: 'false', 1: 'true' }[text] ?? text, '', datatype);
  if (!DATES.has(datatype)) return term;
  return literal(text.replace(/^-(?=\d{3}(?!\d))/, '-0').replace(/(\.\d*[1-9])0+(?!\d)/, '$1'), '', datatype);
}
