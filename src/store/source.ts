import type { Graph } from '../rdf/graph.js';
import type { Row } from '../sparql/results.js';
import type { Packed } from './packed.js';

export type { Row };

/**
 * What pages, search and reconciliation read: the public statements of all records, as one default graph.
 * The embedded store and an external endpoint both offer it.
 */
export interface SparqlSource {
  select(query: string): Promise<Row[]>;
  /** Answers a CONSTRUCT or DESCRIBE query. */
  construct(query: string): Promise<Graph>;
  /** The IRIs of all records. */
  recordIris(): Promise<string[]>;
  /** The names of all graphs, if the source also holds some that are not records. `record` reads those too. */
  graphIris?(): Promise<string[]>;
  /** The statements of one record, layout included, or undefined when there is no such record. */
  record(iri: string): Promise<Graph | undefined>;
  /** The same as it is kept, if the source holds it in memory. */
  packed?(iri: string): Packed | undefined;
  /** Calls back after each write, with the IRIs of the records that were added, changed or removed. */
  onChange(listener: (records: string[]) => void): void;
}
