import { finished } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { type Limits, limitError, MEGABYTE } from '../xml/input-limits.js';
import { readError } from './input-file.js';

/** Up to this size an archive may unpack at any ratio. */
const ALWAYS_ALLOWED = 10 * MEGABYTE;
const CHUNK_SIZE = 1 << 18;
/** Packed bytes are fed in pieces this small, since a piece can unpack to a thousand times as much. */
const PIECE_SIZE = 1 << 14;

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
  // Reading the stream itself would lose, at a fault, however much of the sound part was still in its buffer.
  const ready: Buffer[] = [];
  unpacker.on('data', (chunk: Buffer) => ready.push(chunk));
  let fault: unknown;
  const ended = finished(unpacker).catch((error) => {
    fault = error;
  });
  let unpacked = 0;
  let wake = (): void => {};
  void ended.then(() => wake());

  function* drain(): Generator<Buffer> {
    const length = ready.reduce((sum, chunk) => sum + chunk.length, 0);
    unpacked += length;
    checkExpansion(file, unpacker.bytesWritten, unpacked, limits);
    onGrowth?.(length);
    yield* ready.splice(0);
    if (fault) throw readError(file, fault);
  }

  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += PIECE_SIZE) {
        await new Promise<void>((resolve) => {
          wake = resolve;
          unpacker.write(chunk.subarray(at, at + PIECE_SIZE), () => resolve());
        });
        yield* drain();
      }
    }
    unpacker.end();
    await ended;
    yield* drain();
  } finally {
    unpacker.destroy();
  }
}
