import oxigraph from 'oxigraph';
import { MEDIA_TYPES } from '../../rdf/format.js';
import { type Packed, triplesOf } from '../../store/packing/packed.js';
import { noteDatedProperties } from '../dated-properties.js';
import type { Change, Graphs, Part } from './messages.js';

/** The statements were written by this project, so they need no second check. */
const BULK = { format: MEDIA_TYPES.nt, lenient: true, no_transaction: true };
const TRIG = { ...BULK, format: MEDIA_TYPES.trig };
/** What Oxigraph is handed stays in its memory for good, so a long record goes in pieces. */
const BLOCKS_AT_ONCE = 32;

/** The package exports these, and its type declarations leave them out. */
const { parse } = oxigraph as unknown as { parse(text: string, options: object): (oxigraph.Quad & Freeable)[] };
type Freeable = { free(): void };

/**
 * Statements in Oxigraph. Those of a store all stand in the default graph, where a statement that two records share
 * is one statement. A record's named graph would double its memory, so it is read in when a query asks.
 */
export class Replica {
  /** The properties that have had a date as an object. */
  readonly dated = new Set<string>();
  private readonly store = new oxigraph.Store() as oxigraph.Store & Freeable;
  private readonly named = new Set<string>();

  /** `onProgress` is told the share of the statements that has been read. */
  constructor(
    private readonly graphs: Graphs = new Map(),
    onProgress?: (share: number) => void,
  ) {
    const total = [...graphs.values()].reduce((sum, { statements }) => sum + statements, 0);
    let done = 0;
    for (const packed of graphs.values()) {
      this.add(packed);
      done += packed.statements;
      onProgress?.(done / total);
    }
  }

  /** One that holds a part alone. Its default graphs are merged, where Oxigraph would repeat a shared statement. */
  static of(part: Part): Replica {
    const replica = new Replica();
    for (const statements of part.default) replica.add(statements);
    for (const [iri, statements] of part.named) replica.add(statements, iri);
    return replica;
  }

  apply({ graphs, dropped }: Change): void {
    this.delete(dropped);
    for (const { iri, packed, added, removed } of graphs) {
      this.add({ blocks: added });
      if (packed) this.graphs.set(iri, packed);
      else this.graphs.delete(iri);
      if (!this.named.has(iri)) continue;
      this.delete(`<${iri}> {${removed}}`);
      this.add({ blocks: added }, iri);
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
      this.add(this.graphs.get(iri) ?? '', iri);
      this.named.add(iri);
    }
  }

  /** Runs a query and gives its serialised result. */
  run(query: string, mediaType: string): string {
    return this.store.query(query, { results_format: mediaType }) as string;
  }

  free(): void {
    this.store.free();
  }

  private add(statements: Pick<Packed, 'blocks'> | string, graph?: string): void {
    for (const triples of piecesOf(statements)) {
      noteDatedProperties(triples, this.dated);
      if (graph) this.store.load(Buffer.concat([Buffer.from(`<${graph}> {`), triples, Buffer.from('}')]), TRIG);
      else this.store.load(triples, BULK);
    }
  }

  private delete(trig: string): void {
    for (const quad of parse(trig, TRIG)) {
      this.store.delete(quad);
      quad.free();
    }
  }
}

function* piecesOf(statements: Pick<Packed, 'blocks'> | string): Generator<Buffer> {
  if (typeof statements === 'string') return yield Buffer.from(statements);
  for (let start = 0; start < statements.blocks.length; start += BLOCKS_AT_ONCE) {
    yield triplesOf({ blocks: statements.blocks.slice(start, start + BLOCKS_AT_ONCE) });
  }
}
