import { createHash } from 'node:crypto';
import type { Shard } from '../convert/convert-options.js';
import { isInShard } from '../convert/identifiers.js';
import { encodeGraph } from '../files/encode.js';
import type { Graph } from '../rdf/graph.js';
import { createWriter } from '../rdf/write-rdf.js';
import { readGraph } from '../sparql/results.js';
import { decodeId, encodeId } from '../values/iri.js';
import { type Packed, pack, unpack } from './packed.js';
import type { Rules } from './rules.js';

/** What is known of a named graph without reading it. */
export interface RecordFacts {
  /** The name of the graph, which is the record's IRI. */
  iri: string;
  /** The agents or resources that it describes. A graph that describes nothing is kept, but is not a record. */
  entities: string[];
  /** Of the statements as they were loaded. */
  digest: string;
  /** Whether an update has changed it since. */
  edited: boolean;
  rules?: Rules;
}

/** A record on its way into a store, as N-Triples. */
export interface IncomingRecord extends RecordFacts {
  /** Where it was read, for messages. */
  file?: string;
  /** How many of its elements are internal. */
  withheld?: number;
  /** Whether its statements join those that the graph has, in place of replacing them. */
  additive?: boolean;
  whole: Uint8Array[];
  /** Given when the record has internal content: its statements without that. */
  public?: Uint8Array[];
}

/** A record in a store. Without internal content, `public` is the same object as `whole`. */
export interface StoredRecord extends RecordFacts {
  whole: Packed;
  public: Packed;
}

/** Which statements of each record a store shows. */
export type View = 'whole' | 'public';

/** The new state of some records, by IRI. A record that maps to undefined is removed. */
export type Revisions = Map<string, StoredRecord | undefined>;

/** The IRI of the record with an identifier. */
export function recordIri(base: string, id: string): string {
  return `${base}record/${encodeId(id)}`;
}

/** Whether a record falls to a shard, as it would by its identifier. Without a shard, every record does. */
export function fallsToShard(iri: string, shard: Shard | undefined): boolean {
  return !shard || isInShard(decodeId(iri.slice(iri.lastIndexOf('/') + 1)), shard);
}

/** A record as it is read from a source. */
export function incomingRecord(parts: Omit<IncomingRecord, 'digest' | 'edited'>): IncomingRecord {
  const hash = createHash('sha256');
  for (const chunk of [...parts.whole, ...(parts.public ?? [])]) hash.update(chunk);
  return { ...parts, digest: hash.digest('base64url').slice(0, 22), edited: false };
}

export async function packRecord(record: IncomingRecord): Promise<StoredRecord> {
  const { iri, entities, digest, edited, rules } = record;
  const whole = await pack(iri, record.whole);
  return {
    iri,
    entities,
    digest,
    edited,
    rules,
    whole,
    public: record.public ? await pack(iri, record.public) : whole,
  };
}

/** A graph of its own for the caller. */
export function graphOf(packed: Packed): Graph {
  return readGraph(unpack(packed.bytes));
}

/** A graph as N-Triples. */
export function triplesOf(graph: Graph): Uint8Array[] {
  return encodeGraph(createWriter('nt'), graph);
}
