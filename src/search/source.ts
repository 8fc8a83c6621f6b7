import type { Graph } from '../rdf/graph.js';
import type { Archive } from '../sparql/archive.js';
import type { Row } from '../sparql/results.js';

/** What the pages that still ask SPARQL read. */
export class SparqlSource {
  constructor(readonly archive: Archive) {}

  select(query: string): Promise<Row[]> {
    return this.archive.engine.select(query);
  }

  async record(iri: string): Promise<Graph | undefined> {
    return this.archive.store.graph(iri);
  }
}
