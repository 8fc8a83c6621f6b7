import oxigraph from 'oxigraph';
import { MEDIA_TYPES } from '../../rdf/format.js';
import { triplesOf } from '../../store/packing/packed.js';
import { noteDatedProperties } from '../dated-properties.js';
import type { Dataset } from '../request.js';
import type { Change, Graphs, Setup } from './messages.js';

/** The statements were written by this project, so they need no second check. */
const BULK = { format: MEDIA_TYPES.nt, lenient: true, no_transaction: true };
const TRIG = { ...BULK, format: MEDIA_TYPES.trig };

/** The package exports these, and its type declarations leave them out. */
const { parse } = oxigraph as unknown as { parse(text: string, options: object): oxigraph.Quad[] };
type Freeable = oxigraph.Store & { free(): void };

/** Runs a query and gives its serialised result. */
export type Run = (query: string, mediaType: string) => string;

/**
 * One copy of a store's statements in Oxigraph. They all stand in the default graph, where a statement that two
 * records share is one statement. A record's named graph would double its memory, so it is read in when a query asks.
 */
export class Replica {
  private readonly store = new oxigraph.Store();
  private readonly graphs: Graphs;
  private readonly base: string;
  /** The properties that have had a date as an object. */
  readonly dated = new Set<string>();
  private readonly named = new Set<string>();

  constructor({ graphs, base }: Setup) {
    this.graphs = graphs;
    this.base = base;
    for (const packed of graphs.values()) this.add(triplesOf(packed));
  }

  apply({ graphs, dropped }: Change): void {
    this.delete(dropped);
    for (const { iri, packed, added, removed } of graphs) {
      this.add(Buffer.from(added));
      if (packed) this.graphs.set(iri, packed);
      else this.graphs.delete(iri);
      if (!this.named.has(iri)) continue;
      this.delete(`<${iri}> {${removed}}`);
      this.store.load(`<${iri}> {${added}}`, TRIG);
      if (!packed && this.named.delete(iri)) this.store.update(`DROP SILENT GRAPH <${iri}>`);
    }
  }

  /** Those of the graphs that exist and have not been read in under their names. */
  missing(names: string[] | 'all'): string[] {
    return [...(names === 'all' ? this.graphs.keys() : names)].filter(
      (iri) => this.graphs.has(iri) && !this.named.has(iri),
    );
  }

  readNamed(names: string[]): void {
    for (const iri of names) {
      this.copy(iri, this.store, true);
      this.named.add(iri);
    }
  }

  /** Lends a way to query the whole store or, given a dataset, just its graphs. */
  use<T>(dataset: Dataset | undefined, work: (run: Run) => T): T {
    const runOn = (store: oxigraph.Store, scope = {}): Run => {
      return (query, results_format) => store.query(query, { base_iri: this.base, results_format, ...scope }) as string;
    };
    if (!dataset) return work(runOn(this.store));
    // Oxigraph repeats a statement for each default graph that holds it, where SPARQL wants their merge.
    const part = new oxigraph.Store() as Freeable;
    const named = [...new Set(dataset.named)].filter((iri) => this.graphs.has(iri));
    try {
      for (const iri of new Set(dataset.default)) this.copy(iri, part, false);
      for (const iri of named) this.copy(iri, part, true);
      const named_graphs = named.map((iri) => oxigraph.namedNode(iri));
      return work(runOn(part, { default_graph: oxigraph.defaultGraph(), named_graphs }));
    } finally {
      part.free();
    }
  }

  private add(triples: Buffer): void {
    noteDatedProperties(triples, this.dated);
    this.store.load(triples, BULK);
  }

  private copy(iri: string, store: oxigraph.Store, named: boolean): void {
    const packed = this.graphs.get(iri);
    if (packed) store.load(triplesOf(packed), named ? { ...BULK, to_graph_name: oxigraph.namedNode(iri) } : BULK);
  }

  private delete(trig: string): void {
    for (const quad of parse(trig, TRIG)) this.store.delete(quad);
  }
}
