import { InputError } from '../problem.js';
import { PREFIXES } from '../rdf/vocabulary.js';
import type { Dataset, QueryForm, QueryRequest } from './request.js';
import { parseQuery, type Query, type SelectQuery, selectAll, writeQuery } from './syntax.js';

/** What running a query takes. */
export interface Plan {
  form: QueryForm;
  mediaType: string;
  /** The query with our base and prefixes declared on a line before it. A SELECT stops one row past the limit. */
  text: string;
  /** A query that has a solution only if a CONSTRUCT or DESCRIBE has too many. Its triples cannot tell. */
  probe?: string;
  dataset?: Dataset;
  /** The graphs that GRAPH patterns name, or `all` if one has a variable. */
  graphs: string[] | 'all';
}

const DECLARATIONS = Object.entries(PREFIXES)
  .map(([prefix, iri]) => `PREFIX ${prefix}: <${iri}>`)
  .join(' ');

/** Checks a query against the limits, and works out how to run it. Throws an {@link InputError}. */
export function planQuery(
  request: QueryRequest,
  base: string,
  limits: { maxQuerySize: number; maxRows: number },
): Plan {
  const query = parseQuery(request.text, base, limits.maxQuerySize);
  const form = query.queryType;
  const givesGraph = form === 'CONSTRUCT' || form === 'DESCRIBE';
  const mediaType = givesGraph ? request.graphType : request.resultType;
  if (!mediaType) {
    const formats = givesGraph ? 'Turtle, N-Triples, JSON-LD or RDF/XML' : 'JSON, XML, CSV or TSV';
    throw new InputError({ code: 'not-acceptable', message: `the result of ${form} comes as ${formats}` });
  }
  const { from, limit = Infinity, offset = 0, group, having } = query as SelectQuery;
  const unbounded = limit > limits.maxRows;
  let text = request.text;
  if (unbounded && form === 'SELECT') {
    // Where the grammar allows it the text is only added to, so that the engine reads what the caller wrote.
    const bounded = { ...query, limit: limits.maxRows + 1 };
    text = limit === Infinity && !query.values ? `${text}\nLIMIT ${bounded.limit}` : writeQuery(bounded);
  }
  const probe = { ...selectAll(query.where ?? []), values: query.values, offset: offset + limits.maxRows, limit: 1 };
  const names = (terms: { value: string }[] = []) => terms.map((term) => term.value);
  return {
    form,
    mediaType,
    text: `BASE <${base}> ${DECLARATIONS}\n${text}`,
    probe: unbounded && givesGraph && query.where && !group && !having ? writeQuery(probe) : undefined,
    dataset: request.dataset ?? (from && { default: names(from.default), named: names(from.named) }),
    graphs: namedGraphs(query),
  };
}

function namedGraphs(query: Query): string[] | 'all' {
  const names: { termType: string; value: string }[] = [];
  const visit = (node: unknown) => {
    if (typeof node !== 'object' || node === null || 'termType' in node) return;
    if ('type' in node && node.type === 'service' && !('silent' in node && node.silent)) {
      throw new InputError({ code: 'unsupported', message: 'SERVICE is not supported: a query reads this store only' });
    }
    if ('type' in node && node.type === 'graph' && 'name' in node) names.push(node.name as (typeof names)[number]);
    for (const child of Object.values(node)) visit(child);
  };
  visit(query);
  return names.some((name) => name.termType === 'Variable') ? 'all' : names.map((name) => name.value);
}
