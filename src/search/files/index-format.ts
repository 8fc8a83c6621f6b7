/** The search index of a static site, as plain JSON files of which a browser fetches only those that it needs. */
import type { Facet } from '../../model/facets.js';
import type { Hit } from '../search-index.js';

/** `index.json`: what filters, facets and order need of every entry. Entries are numbered, each unit before its parts. */
export interface IndexFile {
  terms: [facet: Facet, value: string, label: string][];
  /** Sets of terms. Each is twice its number, plus 1 if the entry states it itself. */
  sets: number[][];
  /** By entry: its set, its years, its place in alphabetical order, and the length of its name unless it is a part. */
  set: number[];
  from: (number | null)[];
  to: (number | null)[];
  order: number[];
  length: number[];
  /** The parts that can be searched within. */
  scopes: Record<string, [first: number, last: number, label: string]>;
  shards: string[];
}

/**
 * `words/SHARD.json`: for each word, and each entry that has it: how far the entry's number is from the one before, how
 * often it has the word, and then each place. A place is twice the word's position, plus 1 if that is in a name.
 */
export type ShardFile = Record<string, number[]>;

/** `entries/N.json`: some entries as they are shown, with the links to them and to the units above them. */
export interface ChunkFile {
  hits: (Omit<Hit, 'iri' | 'path'> & { at: number; path: number[] })[];
  places: [iri: string, link: string, label: string][];
}

export const CHUNK_SIZE = 200;

/** The shard that has a word, and every word that begins as it does. Those of one initial begin with its shard. */
export function shardOf(word: string): string {
  const [first = '', second = ''] = word;
  const code = first.codePointAt(0) ?? 0;
  if (code < 0x80) return /^[a-z\d]$/.test(second) ? first + second : first;
  return `-${(code < 0x2e80 ? code : code >> 5).toString(16).padStart(5, '0')}`;
}
