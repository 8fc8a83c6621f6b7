import { UsageError } from '../problem.js';
import { MEDIA_TYPES, type RdfFormat } from '../rdf/format.js';
import { writeGraph } from '../rdf/write-rdf.js';
import type { Engine } from '../sparql/engine.js';
import { hintsFor } from '../sparql/hints.js';
import type { QueryLimits } from '../sparql/limits.js';
import { type Answer, type QueryForm, RESULT_TYPES } from '../sparql/request.js';
import { type Results, readGraph, readResults } from '../sparql/results.js';
import { writeResults } from '../sparql/write-results.js';
import { counted } from '../values/counts.js';
import { formatTable } from './table.js';

type ResultFormat = keyof typeof RESULT_TYPES;
export type QueryFormat = 'table' | ResultFormat | Exclude<RdfFormat, 'nq' | 'trig'>;

/** The format for a graph where a format for a table was named. CSV and TSV give a row for each statement. */
const FOR_GRAPHS: Partial<Record<QueryFormat, RdfFormat>> = { table: 'ttl', json: 'jsonld', xml: 'rdfxml' };

/** Refuses a format that cannot hold the result of a query. */
export function checkFormat(form: QueryForm, format: QueryFormat): void {
  if (format in MEDIA_TYPES && (form === 'SELECT' || form === 'ASK')) {
    throw new UsageError(
      `--format ${format} is for CONSTRUCT and DESCRIBE; ${form} takes table, csv, tsv, json or xml`,
    );
  }
}

/** Runs a query, and gives what to print and, where it was counted, its size in words. */
export async function answerAs(
  format: QueryFormat,
  source: Engine,
  text: string,
  limits: QueryLimits,
): Promise<{ output: string | Uint8Array; size?: string; hints: string[] }> {
  const resultType = format in RESULT_TYPES ? RESULT_TYPES[format as ResultFormat] : RESULT_TYPES.json;
  const answer = await source.query({ text, resultType, graphType: MEDIA_TYPES.nt }, limits);
  return { ...printable(answer, format, resultType, text), hints: hintsFor(text, source.base, answer) };
}

function printable({ mediaType, body }: Answer, format: QueryFormat, resultType: string, text: string) {
  if (mediaType === MEDIA_TYPES.nt) {
    const graph = readGraph(body);
    const size = counted(graph.size, 'statement');
    if (format !== 'csv' && format !== 'tsv')
      return { output: writeGraph(graph, FOR_GRAPHS[format] ?? (format as RdfFormat)), size };
    const rows = [...graph.resources()].flatMap((resource) =>
      Array.from(resource.statements(), ([predicate, object]) => ({ subject: resource.iri, predicate, object })),
    );
    return { output: writeResults({ variables: ['subject', 'predicate', 'object'], rows }, resultType), size };
  }
  if (format !== 'table') return { output: body.at(-1) === 10 ? body : Buffer.concat([body, Buffer.from('\n')]) };
  const results = readResults(body);
  if (results.boolean !== undefined) return { output: `${results.boolean}\n` };
  const room = process.stdout.isTTY ? process.stdout.columns || undefined : undefined;
  return { output: formatTable(inWrittenOrder(results, text), room), size: counted(results.rows.length, 'row') };
}

/** For `SELECT *`, Oxigraph sorts the variables by name. */
function inWrittenOrder(results: Results, query: string): Results {
  if (!/\bSELECT\s*(DISTINCT\s*|REDUCED\s*)?\*/i.test(query)) return results;
  const written = Array.from(query.matchAll(/[?$]([\p{L}\p{N}_]+)/gu), ([, name]) => name);
  return { ...results, variables: results.variables.toSorted((a, b) => written.indexOf(a) - written.indexOf(b)) };
}
