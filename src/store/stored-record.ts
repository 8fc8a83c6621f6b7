import type { Address } from '../model/public-addresses.js';
import type { Provenance } from '../model/records.js';
import type { Packed } from './packing/packed.js';
import type { Rules } from './record-rules.js';

/** Which statements of each record are seen: all of them, or those that are not internal. */
export type View = 'whole' | 'public';

/** A row of an index is marked with the sum of the views that have it. */
export const VIEW_BITS = { public: 1, whole: 2 } as const;

export const VIEWS = ['whole', 'public'] as const;

/** What is known of a named graph without reading it. */
export interface RecordFacts extends Provenance {
  /** The name of the graph, which is the record's IRI. */
  iri: string;
  /** The agents or resources that it describes. A graph that describes nothing is kept, but is not a record. */
  entities: string[];
  /** Of the statements as they were loaded. */
  digest: string;
  /** Whether an update has changed it since. */
  edited: boolean;
  rules?: Rules;
  /** The name of the file that it was loaded from, without the folder. */
  fileName?: string;
  /** How many of its elements were internal when it was loaded. */
  withheld?: number;
  /** What it links to that may be another record's, and what its own entities are known by. */
  addresses?: Address[];
  /** IRIs that things had before, each with the IRI that the thing has now. */
  redirects?: [from: string, to: string][];
}

/** The facts of a graph that is in a store. */
export interface StoredFacts extends RecordFacts {
  statements: Record<View, number>;
  hasInternal: boolean;
  /** A number that no other state of any graph of this store has. */
  version: number;
}

/** A graph with its statements. Without internal content, `public` is the same object as `whole`. */
export interface StoredRecord extends RecordFacts {
  whole: Packed;
  public: Packed;
}
