import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Packed, shared } from '../packed.js';
import type { StoredRecord } from '../record.js';
import type { Entry, FileEntry } from './journal.js';

/** The folders of statements: what may be published, and the whole of each record that has internal content. */
export const SHELVES = ['records', 'internal'] as const;

/** A name that {@link entryFor} could have made. */
export const FILE_NAME = /^[\w-]*\.([0-9a-f]{16})\.trig\.gz$/;

/** A record's entry, and the content of the files that it names. A name holds a hash, so a file never changes. */
export function entryFor(record: StoredRecord): { entry: Entry; files: Map<string, Uint8Array> } {
  const { whole, public: open, ...facts } = record;
  const stem = (record.iri.split('/').at(-1) ?? '').replace(/[^\w-]+/g, '_').slice(-60);
  const files = new Map<string, Uint8Array>();
  const shelve = (shelf: (typeof SHELVES)[number], { bytes, statements }: Packed): FileEntry => {
    const file = `${shelf}/${stem}.${hashOf(bytes)}.trig.gz`;
    files.set(file, bytes);
    return { file, statements };
  };
  const entry: Entry = { ...facts, public: shelve('records', open) };
  if (whole !== open) entry.whole = shelve('internal', whole);
  return { entry, files };
}

/** The paths of an entry's files in the store. */
export function filesOf(entry: Entry | undefined): string[] {
  return [entry?.public.file, entry?.whole?.file].filter((file) => file !== undefined);
}

/** Reads a record, or gives undefined if a file of it is missing or is not as it was written. */
export function readRecord(store: string, entry: Entry): StoredRecord | undefined {
  const open = readPacked(store, entry.public);
  const whole = entry.whole ? readPacked(store, entry.whole) : open;
  return open && whole && { ...entry, public: open, whole };
}

function readPacked(store: string, { file, statements }: FileEntry): Packed | undefined {
  try {
    const bytes = readFileSync(join(store, file));
    return file.endsWith(`.${hashOf(bytes)}.trig.gz`) ? { bytes: shared(bytes), statements } : undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

function hashOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex').slice(0, 16);
}
