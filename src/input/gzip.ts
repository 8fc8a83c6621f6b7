import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { type Limits, limitError, MEGABYTE } from '../xml/limits.js';
import { readError } from './input-file.js';

/** Up to this size an archive may unpack at any ratio. */
const ALWAYS_ALLOWED = 20 * MEGABYTE;
const CHUNK_SIZE = 1 << 18;

/** Refuses an archive that unpacks to far more than text does. A fixed size would shut out large, sound harvests. */
export function checkExpansion(file: string, packed: number, unpacked: number, limits: Limits): void {
  if (unpacked > ALWAYS_ALLOWED && unpacked > packed * limits.archiveRatio)
    throw limitError('archiveRatio', limits, { file });
}

export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

/** Unpacks a gzip stream. `onGrowth` is told how many bytes each chunk adds. */
export async function* gunzip(
  file: string,
  chunks: AsyncIterable<Uint8Array>,
  limits: Limits,
  onGrowth?: (length: number) => void,
): AsyncGenerator<Uint8Array> {
  const unpacker = createGunzip({ chunkSize: CHUNK_SIZE });
  let unpacked = 0;
  try {
    // The pipeline's errors also reach the loop, through the stream that it destroys.
    for await (const chunk of pipeline(Readable.from(chunks, { objectMode: false }), unpacker, () => {})) {
      unpacked += chunk.length;
      checkExpansion(file, unpacker.bytesWritten, unpacked, limits);
      onGrowth?.(chunk.length);
      yield chunk;
    }
  } catch (error) {
    throw readError(file, error);
  }
}
