import { encodeGraph } from '../../files/encode.js';
import { InputError } from '../../problem.js';
import type { RdfFormat } from '../../rdf/format.js';
import type { Graph } from '../../rdf/graph.js';
import { createWriter } from '../../rdf/write-rdf.js';
import { graphOf } from '../packing/packed.js';
import type { Store } from '../store.js';
import { isLarge, runAside } from './aside.js';

/** How a record's part of an RDF document is to be written. */
export interface PartRequest {
  format: RdfFormat;
  base: string;
  graphName?: string | undefined;
}

export function writePart(graph: Graph, { format, base, graphName }: PartRequest): Uint8Array[] {
  return encodeGraph(createWriter(format, { base }), graph, graphName);
}

/** A record's part of an RDF document, or undefined if there is no such record. A large one is written on a worker. */
export async function partOfRecord(store: Store, iri: string, request: PartRequest): Promise<Uint8Array[] | undefined> {
  const packed = store.packed(iri);
  if (packed && isLarge(packed)) {
    const { part, problem } = await runAside({ packed, rdf: request });
    if (problem) throw new InputError(problem);
    return part;
  }
  return packed && writePart(graphOf(packed), request);
}

/** A record's graph as a whole document, or undefined if there is no such record. */
export async function documentOfRecord(store: Store, iri: string, format: RdfFormat): Promise<Buffer | undefined> {
  const part = await partOfRecord(store, iri, { format, base: store.base });
  const { header, footer } = createWriter(format);
  return part && Buffer.concat([Buffer.from(header), ...part, Buffer.from(footer)]);
}
