import { appendFileSync, createReadStream, writeFileSync } from 'node:fs';
import { ScratchFolder, scratchFileIn } from '../../files/scratch-folder.js';
import type { InputFile } from '../../input/list-inputs.js';
import { isOnDisk } from '../../input/on-disk.js';
import { LAYOUT } from '../../mapping/layout/layout.js';
import type { QuadListener } from '../../rdf/read-rdf.js';
import { nTriplesTerm } from '../../rdf/writers/term-syntax.js';
import { detached } from '../../values/strings.js';
import type { QuadFile, Spans } from './byte-ranges.js';
import { GraphScanner, type IndexedGraph } from './graph-scanner.js';
import { Spool } from './spool.js';

const OWNED_PATH = /^(?:record|agent|resource)\/([^/#]+)/;

/** Where each record stands in files of N-Quads, in whatever order their lines are, so that it can be read alone. */
export class QuadIndex {
  readonly files: QuadFile[] = [];
  /** The spans of each record's graph, by the record's IRI. */
  readonly records = new Map<string, Spans>();
  private readonly bases = new Set<string>();
  private readonly scratch = new ScratchFolder();

  /**
   * Indexes a file, and gives the spans that are in no record's graph. A file with no record's graph in it
   * is not kept; its content is given instead, to be read in the ordinary way.
   */
  async add(file: InputFile): Promise<{ loose: Spans } | { content: AsyncIterable<Uint8Array> }> {
    // What comes from a pipe or an archive can be read only once, and only in order.
    const copy = isOnDisk(file) ? undefined : scratchFileIn(this.scratch.path);
    if (copy) writeFileSync(copy, '');
    const path = copy ?? file.name;
    const graphs = new Map<string, IndexedGraph>();
    const spool = this.open(file.name, path);
    const scanner = new GraphScanner(spool.file, graphs, spool);
    for await (const chunk of file.chunks()) {
      scanner.write(chunk);
      if (copy) appendFileSync(copy, chunk);
    }
    scanner.end();
    spool.flush();
    const hasRecords = [...graphs].some(([name, { isRecord }]) => isRecord || this.records.has(name));
    return hasRecords ? { loose: this.keep(graphs) } : { content: createReadStream(path) };
  }

  /**
   * Indexes a file in another format, whose statements `read` gives. Only a graph with a layout counts as a record's:
   * the records of other people may lean on each other's graphs. Gives the spans of the rest.
   */
  async addParsed(name: string, read: (onQuad: QuadListener) => Promise<void>): Promise<Spans> {
    const graphs = new Map<string, IndexedGraph>();
    const spool = this.open(name, '');
    await read((subject, predicate, object, graphName) => {
      const graph = graphs.get(graphName) ?? { spans: [], isRecord: false };
      if (!graphs.has(graphName)) graphs.set(detached(graphName), graph);
      graph.isRecord ||= predicate === LAYOUT && subject === graphName;
      spool.add(`${nTriplesTerm(subject)} <${predicate}> ${nTriplesTerm(object)} .\n`, graph.spans);
    });
    spool.flush();
    return this.keep(graphs);
  }

  private open(name: string, path: string): Spool {
    const spool = new Spool(this.scratch.path, this.files.length);
    this.files.push({ name, path, spool: spool.path });
    return spool;
  }

  /** Notes the records among some graphs, and gives the spans of the others. */
  private keep(graphs: Map<string, IndexedGraph>): Spans {
    const loose: Spans[] = [];
    for (const [name, { spans, isRecord }] of graphs) {
      if (!isRecord && !this.records.has(name)) loose.push(spans);
      else {
        this.records.set(name, this.records.get(name)?.concat(spans) ?? spans);
        const base = /^(.*)record\/[^/]+$/.exec(name)?.[1];
        if (base) this.bases.add(base);
      }
    }
    return loose.flat();
  }

  /** The indexed record that a node belongs to, as far as the shape of its IRI tells. */
  ownerOf(iri: string): string | undefined {
    for (const base of this.bases) {
      const id = iri.startsWith(base) && OWNED_PATH.exec(iri.slice(base.length))?.[1];
      if (id && this.records.has(`${base}record/${id}`)) return `${base}record/${id}`;
    }
    return undefined;
  }

  /** Removes the copies that were made. */
  close(): void {
    this.scratch.remove();
  }
}
