import { Graph, literal, type Term } from '../rdf/graph.js';
import { GraphBuilder } from '../rdf/graph-builder.js';
import { readNQuads } from '../rdf/read-rdf.js';
import { xsd } from '../rdf/vocabulary.js';
import { intern } from '../values/strings.js';

/** One solution of a SELECT query, by variable name. An unbound variable is absent. */
export type Row = Record<string, Term | undefined>;

interface JsonTerm {
  type: string;
  value: string;
  'xml:lang'?: string;
  datatype?: string;
}

interface JsonResults {
  head: { vars?: string[] };
  results?: { bindings: Record<string, JsonTerm>[] };
  boolean?: boolean;
}

/** The answer to a SELECT query or, with `boolean`, to an ASK query. */
export interface Results {
  variables: string[];
  rows: Row[];
  boolean?: boolean;
}

/** Reads the SPARQL 1.1 JSON results format. */
export function readResults(body: Uint8Array): Results {
  const { head, results, boolean } = JSON.parse(textOf(body)) as JsonResults;
  const rows = (results?.bindings ?? []).map((binding) =>
    Object.fromEntries(Object.entries(binding).map(([name, term]) => [name, readTerm(term)])),
  );
  return { variables: head.vars ?? [], rows, boolean };
}

/** Reads N-Triples. */
export function readGraph(body: Uint8Array): Graph {
  const graph = new Graph();
  readNQuads(Buffer.from(body.buffer, body.byteOffset, body.length), new GraphBuilder(graph).add);
  return graph;
}

/** UTF-8 bytes as a string. */
export function textOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
}

function readTerm({ type, value, 'xml:lang': language, datatype }: JsonTerm): Term {
  if (type === 'uri') return value;
  if (type === 'bnode') return `_:${value}`;
  return literal(value, language, !datatype || language || datatype === xsd('string') ? '' : intern(datatype));
}
