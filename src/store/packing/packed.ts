import { encodeGraph } from '../../files/encode.js';
import { Graph, Resource } from '../../rdf/graph.js';
import { createWriter } from '../../rdf/write-rdf.js';
import { append } from '../../values/lists.js';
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
export function graphOf(packed: Pick<Packed, 'blocks'>): Graph {
  return graphsOf([packed])[0] as Graph;
}

/** A block with the resources that were read from it. */
export interface ReadBlock {
  block: Block;
  resources: Resource[];
}

/**
 * Several views of a graph. They share the resources of the blocks that they share, which are read once.
 * `read` is given each block under its first subject.
 */
export function graphsOf(views: Pick<Packed, 'blocks'>[], read?: Map<string, ReadBlock[]>): Graph[] {
  const known = new Map<string, Resource[]>();
  return views.map(({ blocks }) => {
    const graph = new Graph();
    for (const block of blocks) {
      const { digest, bytes } = block;
      const resources = known.get(digest) ?? readBlock(bytes).resources;
      if (views.length > 1) known.set(digest, resources);
      if (read && resources[0]) append(read, resources[0].iri, { block, resources });
      for (const resource of resources) {
        const first = graph.get(resource.iri);
        graph.put(first ? joined([first, resource]) : resource);
      }
    }
    return graph;
  });
}

/** One resource from the pieces that several blocks hold of it. */
export function joined(pieces: Resource[]): Resource {
  const [first, ...rest] = pieces as [Resource, ...Resource[]];
  if (rest.length === 0) return first;
  const resource = new Resource(first.iri);
  resource.predicates = first.predicates.concat(...rest.map(({ predicates }) => predicates));
  resource.objects = first.objects.concat(...rest.map(({ objects }) => objects));
  return resource;
}

/** The statements of some blocks, as N-Triples. */
export function triplesOf(packed: Pick<Packed, 'blocks'>): Buffer {
  return Buffer.concat(encodeGraph(createWriter('nt'), graphOf(packed)));
}
