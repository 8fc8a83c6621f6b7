import { closeSync, openSync, writeFileSync } from 'node:fs';
import type { Graph } from '../rdf/graph.js';
import type { RdfWriter } from '../rdf/write-rdf.js';
import { free } from '../threads/memory.js';

const CHUNK_BYTES = 1 << 20;
/** The most that UTF-8 needs for one UTF-16 code unit. */
const MOST_BYTES_PER_UNIT = 3;

const scratch = Buffer.allocUnsafeSlow(CHUNK_BYTES);

/** Adds pieces to a file, which is made if need be, without ever holding them all. Bytes are gone afterwards. */
export function appendPieces(path: string, pieces: Iterable<string | Uint8Array>): void {
  const descriptor = openSync(path, 'a');
  try {
    for (const piece of pieces) {
      writeFileSync(descriptor, piece);
      if (typeof piece !== 'string') free(piece);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** A graph's part of a document as UTF-8, in few chunks. Each owns its buffer, so it can be moved to another thread. */
export function encodeGraph(writer: RdfWriter, graph: Graph, graphName?: string): Uint8Array[] {
  return writer.bytes ? [...writer.bytes(graph, graphName)] : encodePieces(writer.write(graph, graphName));
}

function encodePieces(pieces: Iterable<string>): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const flush = () => {
    if (length > 0) chunks.push(new Uint8Array(scratch.subarray(0, length)));
    length = 0;
  };
  for (const piece of pieces) {
    const room = piece.length * MOST_BYTES_PER_UNIT;
    if (length + room > CHUNK_BYTES) flush();
    if (room > CHUNK_BYTES) chunks.push(new TextEncoder().encode(piece));
    else length += scratch.write(piece, length);
  }
  flush();
  return chunks;
}
