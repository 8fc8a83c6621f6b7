import { Readable } from 'node:stream';
import type * as RDF from '@rdfjs/types';
import type { ConvertOptions } from '../convert/convert-options.js';
import { type ConvertedRecord, convertRecords } from '../convert/convert-records.js';
import { Graph } from '../rdf/graph.js';
import { readRdf } from '../rdf/read-rdf.js';
import { filesOf, type Input } from './inputs.js';
import { type ProblemOptions, tell } from './tell-problems.js';

/** An RDF/JS stream that can also be piped and iterated. */
export type QuadStream = AsyncIterable<RDF.Quad> & RDF.Stream<RDF.Quad> & Readable;

/**
 * Converts EAC-CPF and EAD to quads, each in the graph that is named for its record. Records come in the order of the
 * inputs, and only as fast as the stream is read. Wrong options throw a `UsageError` at once.
 */
export function convert(inputs: Input | Input[], options: ConvertOptions & ProblemOptions = {}): QuadStream {
  // Bytes move between threads for nothing; terms would have to be copied one by one.
  const events = convertRecords(filesOf(inputs, options.limits), { ...options, format: 'nt' });

  async function* quads(): AsyncGenerator<RDF.Quad> {
    const { toQuads } = await import('../rdf/rdfjs.js');
    for await (const event of events) {
      tell(options, event.kind === 'problem' ? [event.problem] : event.warnings);
      if (event.kind === 'record') yield* toQuads(await graphOf(event), event.iri);
    }
  }

  return Readable.from(quads());
}

async function graphOf({ output, iri }: ConvertedRecord): Promise<Graph> {
  const graph = new Graph();
  await readRdf(output, 'nt', { file: iri }, (s, p, o) => void graph.add(s, p, o));
  return graph;
}
