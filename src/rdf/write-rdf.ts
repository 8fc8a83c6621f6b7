import type { RdfFormat } from './format.js';
import type { Graph } from './graph.js';
import { DEFAULT_BASE } from './vocabulary.js';
import { jsonLdWriter } from './writers/jsonld-writer.js';
import { nQuadsWriter } from './writers/nquads-writer.js';
import { rdfXmlWriter } from './writers/rdfxml-writer.js';
import { turtleWriter } from './writers/turtle-writer.js';
import type { RdfWriter } from './writers/writer.js';

export { nTriplesTerm } from './writers/term-syntax.js';
export type { RdfWriter } from './writers/writer.js';

/** A writer for a format. IRIs are written whole; `base` only tells it which ones no prefix can shorten. */
export function createWriter(format: RdfFormat, { base = DEFAULT_BASE }: { base?: string } = {}): RdfWriter {
  switch (format) {
    case 'nt':
    case 'nq':
      return nQuadsWriter(format === 'nq');
    case 'ttl':
    case 'trig':
      return turtleWriter(format === 'trig', base);
    case 'jsonld':
      return jsonLdWriter();
    case 'rdfxml':
      return rdfXmlWriter();
  }
}

/** One graph as a whole document. */
export function writeGraph(graph: Graph, format: RdfFormat, graphName?: string): string {
  const writer = createWriter(format);
  return writer.header + [...writer.write(graph, graphName)].join('') + writer.footer;
}
