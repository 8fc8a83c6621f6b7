import { InputError } from '../problem.js';
import { PREFIXES } from '../rdf/vocabulary.js';
import type { Dataset, QueryForm, QueryRequest } from './request.js';
import type { Dialect } from './rewriting/dialect.js';
import { rewriter } from './rewriting/rewrite.js';
import { parseQuery, type Query, type SelectQuery, visit } from './syntax.js';
import { clausesOf } from './text/clauses.js';
import { type Item, is, verbatim, write } from './text/groups.js';
import { checkLength } from './text/guards.js';
import { tokenize } from './text/sparql-tokens.js';
import { respell } from './text/spelling.js';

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

/** What an engine is given. */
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
  const dataset = request.dataset ?? datasetIn(query.items);
  return { query, base, form, mediaType, dataset, graphs: graphsNamedIn(query.tree) };
}

/** The dataset that a request names, if any. It is found without parsing, which takes too long for the main thread. */
export function datasetOf({ text, dataset }: QueryRequest, base: string, maxQuerySize: number): Dataset | undefined {
  checkLength(text, maxQuerySize);
  if (dataset || !/from|\\u/i.test(text)) return dataset;
  return datasetIn(respell(tokenize(text), base));
}

function datasetIn(items: Item[]): Dataset | undefined {
  const after = (keyword: string) =>
    items.flatMap((item, i) => (item.kind !== 'group' && item.iri && is(items[i - 1], keyword) ? item.iri : []));
  return items.some((item) => is(item, 'FROM')) ? { default: after('FROM'), named: after('NAMED') } : undefined;
}

/** Writes a query for one engine. */
export function planQuery({ query, base, form }: CheckedQuery, dialect: Dialect, maxRows: number): Plan {
  const { limit = Infinity, offset = 0, group, having, order } = query.tree as SelectQuery;
  const { prologue, head, where, modifiers, slice, values } = clausesOf(query.items);
  const { pragmas = '', from = '' } = dialect;
  const rewrite = rewriter(query, dialect);
  const start = `${pragmas}BASE <${base}> ${DECLARATIONS}\n${write(prologue)}`;
  const rows = (first: number, count: number) => ` ${first > 0 ? `OFFSET ${first} ` : ''}LIMIT ${count} `;
  const isUnbounded = limit > maxRows;
  const isStopped = isUnbounded && form === 'SELECT' && !(order && dialect.sortsFewRows);
  const body = rewrite([...head, verbatim(from), ...where, ...modifiers]);
  const text = start + body + (isStopped ? rows(offset, maxRows + 1) : write(slice)) + write(values);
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
