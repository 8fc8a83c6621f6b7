import { encodeGraph } from '../../files/encode.js';
import { Graph } from '../../rdf/graph.js';
import { createWriter } from '../../rdf/write-rdf.js';
import { readBlock } from './blocks.js';

/** Some statements, compressed. Equal digests mean equal statements. */
export interface Block {
  digest: string;
  bytes: Uint8Array;
}

/** One view of a graph as it is stored. It is plain data, and can be sent to a worker. */
export interface Packed {
  blocks: Block[];
  statements: number;
}

/** The statements of some blocks, as a graph of the caller's own. */
export function graphOf({ blocks }: Pick<Packed, 'blocks'>): Graph {
  const graph = new Graph();
  for (const { bytes } of blocks) {
    for (const { iri, predicates, objects } of readBlock(bytes).resources) {
      const resource = graph.resource(iri);
      const isNew = resource.predicates.length === 0;
      resource.predicates = isNew ? predicates : resource.predicates.concat(predicates);
      resource.objects = isNew ? objects : resource.objects.concat(objects);
    }
  }
  return graph;
}

/** The statements of some blocks, as N-Triples. */
export function triplesOf(packed: Pick<Packed, 'blocks'>): Buffer {
  return Buffer.concat(encodeGraph(createWriter('nt'), graphOf(packed)));
}
