import { createHash } from 'node:crypto';
import { InputError } from '../problem.js';
import type { RdfFormat } from './format.js';
import type { Term } from './graph.js';
import { decode } from './readers/decode.js';
import { NQuadsReader, readLines } from './readers/nquads-reader.js';
import { type QuadListener, RdfSyntaxError, type Reader } from './readers/reader.js';
import { DEFAULT_BASE } from './vocabulary.js';
import { isBlankNode } from './writers/writer.js';

export type { QuadListener } from './readers/reader.js';

const TITLES: Record<RdfFormat, string> = {
  ttl: 'Turtle',
  nt: 'N-Triples',
  nq: 'N-Quads',
  trig: 'TriG',
  jsonld: 'JSON-LD',
  rdfxml: 'RDF/XML',
};

async function readerFor(format: RdfFormat): Promise<Reader> {
  if (format === 'nt' || format === 'nq') return readLines;
  if (format === 'jsonld') return (await import('./readers/jsonld-reader.js')).readJsonLd;
  if (format === 'rdfxml') return (await import('./readers/rdfxml-reader.js')).readRdfXml;
  return (await import('./readers/turtle-reader.js')).readTurtle;
}

function explain(error: unknown, format: RdfFormat, file: string | undefined): unknown {
  if (!(error instanceof RdfSyntaxError)) return error;
  const message = `cannot be read as ${TITLES[format]}: ${error.message}`;
  return new InputError({ code: 'unreadable-rdf', message, file, line: error.line });
}

/** Gives a file's blank nodes labels that no other file's have, and that every format can write. */
function scopeBlankNodes(file: string, onQuad: QuadListener): QuadListener {
  const prefix = `_:f${createHash('sha1').update(file).digest('hex').slice(0, 10)}n`;
  const labels = new Map<string, string>();
  const scoped = (node: string): string => {
    if (!isBlankNode(node)) return node;
    if (!labels.has(node)) labels.set(node, prefix + labels.size);
    return labels.get(node) as string;
  };
  const scopedTerm = (term: Term): Term => (typeof term === 'string' ? scoped(term) : term);
  return (subject, predicate, object, graph) => onQuad(scoped(subject), predicate, scopedTerm(object), scoped(graph));
}

/**
 * Reads an RDF document, and throws an InputError at its first fault. Nothing is ever fetched.
 * Language tags come in lower case, as from Oxigraph. Blank nodes are scoped by `file`.
 */
export async function readRdf(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  format: RdfFormat,
  { file, base = DEFAULT_BASE }: { file?: string; base?: string },
  onQuad: QuadListener,
): Promise<void> {
  const read = await readerFor(format);
  try {
    await read(decode(chunks, format === 'rdfxml'), base, scopeBlankNodes(file ?? '', onQuad));
  } catch (error) {
    throw explain(error, format, file);
  }
}

/** Reads N-Quads or N-Triples that are in hand, such as a store's answer. Blank nodes keep their labels. */
export function readNQuads(text: string | Buffer, onQuad: QuadListener): void {
  try {
    new NQuadsReader(onQuad).read(text);
  } catch (error) {
    throw explain(error, 'nq', undefined);
  }
}
