import { setImmediate } from 'node:timers/promises';
import { type Packed, unpack } from './packed.js';
import type { StoredRecord, View } from './record.js';

const SPACE = 32;
const NEWLINE = 10;

/** How long the subjects of records are read before other work gets a turn, in milliseconds. */
const TURN = 20;

/** A hash of each subject of a graph: a few bytes a subject, where an index of their IRIs would take hundreds. */
const subjectHashes = new WeakMap<Packed, Int32Array>();

/** The records that may have statements about any of the subjects: all that do and, rarely, one that does not. */
export async function holdersOf(
  subjects: Iterable<string>,
  records: Iterable<StoredRecord>,
  view: View,
): Promise<StoredRecord[]> {
  const wanted = new Set(Array.from(subjects, (iri) => hash(Buffer.from(`<${iri}>`))));
  const holders: StoredRecord[] = [];
  if (wanted.size === 0) return holders;
  let turnEnds = performance.now() + TURN;
  for (const record of records) {
    let hashes = subjectHashes.get(record[view]);
    if (!hashes) {
      hashes = hashSubjects(unpack(record[view].bytes));
      subjectHashes.set(record[view], hashes);
      if (performance.now() > turnEnds) turnEnds = await setImmediate(performance.now() + TURN);
    }
    if (hashes.some((each) => wanted.has(each))) holders.push(record);
  }
  return holders;
}

function hashSubjects(triples: Buffer): Int32Array {
  const hashes = new Set<number>();
  for (let start = 0; start < triples.length; start = triples.indexOf(NEWLINE, start) + 1 || triples.length) {
    hashes.add(hash(triples, start));
  }
  return Int32Array.from(hashes);
}

/** FNV-1a of the bytes up to the next space. */
function hash(bytes: Uint8Array, start = 0): number {
  let value = 0x811c9dc5 | 0;
  for (let i = start; i < bytes.length && bytes[i] !== SPACE; i++) {
    value = Math.imul(value ^ (bytes[i] as number), 0x01000193);
  }
  return value;
}
