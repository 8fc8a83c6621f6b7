import type { Problem } from '../problem.js';
import { collectNow, free } from '../threads/memory.js';
import type { RecordSource } from '../xml/record-source.js';

/** A record of this many characters would take some hundreds of megabytes to convert in one piece. */
export const VERY_LONG = 8_000_000;

/** A record to work on. It is given an `id` only when its own is taken. */
export interface RecordJob {
  source: RecordSource;
  /** The characters of the record's XML. */
  length: number;
  /** The text of a very long record, which its source then lacks. */
  compressed?: Uint8Array;
  id?: string;
}

export type Job = RecordJob | Problem;

/** The main thread keeps each job until it is done, so it keeps a very long text compressed. */
export async function jobFor(source: RecordSource): Promise<RecordJob> {
  const { length } = source.text;
  if (length <= VERY_LONG) return { source, length };
  const { deflateRawSync } = await import('node:zlib');
  const bytes = Buffer.from(source.text);
  const compressed = deflateRawSync(bytes, { level: 1 });
  source.text = '';
  free(bytes);
  collectNow();
  return { source, length, compressed };
}

/** A job's source, with its text. */
export async function sourceOf({ source, length, compressed }: RecordJob): Promise<RecordSource> {
  if (!compressed) return source;
  const { inflateRawSync } = await import('node:zlib');
  // In one chunk, the bytes are not copied again, and their room goes back to the system.
  const text = inflateRawSync(compressed, { chunkSize: 3 * length }).toString();
  collectNow();
  return { ...source, text };
}
