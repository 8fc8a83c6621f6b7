import { escapeUTF8 } from 'entities/escape';
import { lexical, type Term } from '../rdf/graph.js';
import { nTriplesTerm } from '../rdf/write-rdf.js';
import { RESULT_TYPES } from './request.js';
import type { Results } from './results.js';

/** Results in one of the four standard formats. It serves where Oxigraph is not the source. */
export function writeResults(results: Results, mediaType: string): string {
  if (mediaType === RESULT_TYPES.json) return writeJson(results);
  if (mediaType === RESULT_TYPES.xml) return writeXml(results);
  const { variables, rows, boolean } = results;
  if (boolean !== undefined) return String(boolean);
  const cells = (write: (term: Term) => string) =>
    rows.map((row) => variables.map((name) => (row[name] ? write(row[name]) : '')));
  if (mediaType === RESULT_TYPES.csv)
    return [variables, ...cells(csvCell)].map((line) => `${line.join(',')}\r\n`).join('');
  const tsvCell = (term: Term) => nTriplesTerm(term).replaceAll('\t', '\\t');
  return [variables.map((name) => `?${name}`), ...cells(tsvCell)].map((line) => `${line.join('\t')}\n`).join('');
}

function csvCell(term: Term): string {
  const text = lexical(term);
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function describe(term: Term): { type: string; value: string; 'xml:lang'?: string; datatype?: string } {
  if (typeof term === 'string')
    return term.startsWith('_:') ? { type: 'bnode', value: term.slice(2) } : { type: 'uri', value: term };
  return {
    type: 'literal',
    value: term.text,
    'xml:lang': term.language || undefined,
    datatype: term.datatype || undefined,
  };
}

function writeJson({ variables, rows, boolean }: Results): string {
  if (boolean !== undefined) return JSON.stringify({ head: {}, boolean });
  const bindings = rows.map((row) =>
    Object.fromEntries(Object.entries(row).map(([name, term]) => [name, term && describe(term)])),
  );
  return JSON.stringify({ head: { vars: variables }, results: { bindings } });
}

function writeXml({ variables, rows, boolean }: Results): string {
  const binding = (name: string, term: Term | undefined) => {
    if (!term) return '';
    const { type, value, ...rest } = describe(term);
    const attributes = Object.entries(rest).map(([key, text]) => (text ? ` ${key}="${escapeUTF8(text)}"` : ''));
    return `<binding name="${escapeUTF8(name)}"><${type}${attributes.join('')}>${escapeUTF8(value)}</${type}></binding>`;
  };
  const head = variables.map((name) => `<variable name="${escapeUTF8(name)}"/>`).join('');
  const results = rows.map((row) => `<result>${variables.map((name) => binding(name, row[name])).join('')}</result>`);
  const body = boolean === undefined ? `<results>${results.join('')}</results>` : `<boolean>${boolean}</boolean>`;
  return `<?xml version="1.0"?><sparql xmlns="http://www.w3.org/2005/sparql-results#"><head>${head}</head>${body}</sparql>`;
}
