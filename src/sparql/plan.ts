import { InputError } from '../problem.js';
import { PREFIXES } from '../rdf/vocabulary.js';
import type { Dataset, QueryForm, QueryRequest } from './request.js';
import type { Dialect } from './rewriting/dialect.js';
import { rewriter } from './rewriting/rewrite.js';
import { parseQuery, type Query, type SelectQuery, visit } from './syntax.js';
import { clausesOf } from './text/clauses.js';
import { write } from './text/groups.js';

/** A query that has been read and checked. */
export interface CheckedQuery {
  query: Query;
  base: string;
  form: QueryForm;
  mediaType: string;
  dataset?: Dataset;
  /** The graphs that GRAPH patterns name, or `all` if one has a variable. */
  graphs: string[] | 'all';
}

/** What an engine is given. Neither text has FROM clauses, unless some are asked for. */
export interface Plan {
  /** The query with our base and prefixes declared on a line before it. A SELECT stops one row past the limit. */
  text: string;
  /** A query that has a solution only if a CONSTRUCT or DESCRIBE has too many. Its triples cannot tell. */
  probe?: string;
}

const DECLARATIONS = Object.entries(PREFIXES)
  .map(([prefix, iri]) => `PREFIX ${prefix}: <${iri}>`)
  .join(' ');

/** Reads a query and checks it against the limits. Throws an {@link InputError}. */
export function checkQuery(request: QueryRequest, base: string, maxQuerySize: number): CheckedQuery {
  const query = parseQuery(request.text, base, maxQuerySize);
  const form = query.queryType;
  const givesGraph = form === 'CONSTRUCT' || form === 'DESCRIBE';
  const mediaType = givesGraph ? request.graphType : request.resultType;
  if (!mediaType) {
    const formats = givesGraph ? 'Turtle, N-Triples, JSON-LD or RDF/XML' : 'JSON, XML, CSV or TSV';
    throw new InputError({ code: 'not-acceptable', message: `the result of ${form} comes as ${formats}` });
  }
  const { from } = query.tree;
  const names = (terms: { value: string }[] = []) => terms.map((term) => term.value);
  const dataset = request.dataset ?? (from && { default: names(from.default), named: names(from.named) });
  return { query, base, form, mediaType, dataset, graphs: graphsNamedIn(query.tree) };
}

/** Writes a query for one engine. `from` is the text of the FROM clauses that it is to have. */
export function planQuery({ query, base, form }: CheckedQuery, dialect: Dialect, maxRows: number, from = ''): Plan {
  const { limit = Infinity, offset = 0, group, having } = query.tree as SelectQuery;
  const { prologue, head, where, modifiers, slice, values } = clausesOf(query.items);
  const rewrite = rewriter(query, dialect);
  const start = `BASE <${base}> ${DECLARATIONS}\n${write(prologue)}`;
  const rows = (first: number, count: number) => ` ${first > 0 ? `OFFSET ${first} ` : ''}LIMIT ${count} `;
  const isUnbounded = limit > maxRows;
  const body = rewrite([...head, { kind: 'mark', text: from, gap: ' ', start: 0 }, ...where, ...modifiers]);
  const text =
    start + body + (isUnbounded && form === 'SELECT' ? rows(offset, maxRows + 1) : write(slice)) + write(values);
  if (!isUnbounded || form === 'SELECT' || form === 'ASK' || where.length === 0 || group || having) return { text };
  return { text, probe: `${start} SELECT * ${from} ${rewrite(where)}${rows(offset + maxRows, 1)}${write(values)}` };
}

/** The graphs that the GRAPH patterns in a syntax tree name, or `all` if one has a variable. */
export function graphsNamedIn(tree: object): string[] | 'all' {
  const names: { termType: string; value: string }[] = [];
  visit(tree, (node) => {
    if ('type' in node && node.type === 'graph' && 'name' in node) names.push(node.name as (typeof names)[number]);
  });
  return names.some((name) => name.termType === 'Variable') ? 'all' : names.map((name) => name.value);
}
