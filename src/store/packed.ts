import { promisify } from 'node:util';
import { gunzipSync, gzip } from 'node:zlib';

/**
 * The statements of one graph as they are kept in memory and on disk: gzipped TriG,
 * whose first line names the graph, whose last line closes it, and whose other lines are N-Triples.
 */
export interface Packed {
  /** In shared memory, so that the workers need no copies. */
  bytes: Uint8Array;
  statements: number;
}

const NEWLINE = 10;
const CLOSING = Buffer.from('}\n');
const compress = promisify(gzip);

/** Packs N-Triples, on a thread of Node's own pool. */
export async function pack(iri: string, triples: Uint8Array[]): Promise<Packed> {
  const text = Buffer.concat([Buffer.from(`<${iri}> {\n`), ...triples, CLOSING]);
  let lines = 0;
  for (let at = text.indexOf(NEWLINE); at >= 0; at = text.indexOf(NEWLINE, at + 1)) lines++;
  return { bytes: shared(await compress(text, { level: 1, chunkSize: 1 << 16 })), statements: lines - 2 };
}

/** The N-Triples of a packed graph. */
export function unpack(bytes: Uint8Array): Buffer {
  const text = gunzipSync(bytes, { chunkSize: 1 << 18 });
  return text.subarray(text.indexOf(NEWLINE) + 1, text.length - CLOSING.length);
}

/** A copy of bytes that threads can share. */
export function shared(bytes: Uint8Array): Uint8Array {
  const copy = new Uint8Array(new SharedArrayBuffer(bytes.length));
  copy.set(bytes);
  return copy;
}
