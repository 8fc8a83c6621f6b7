import { appendFileSync, createReadStream, writeFileSync } from 'node:fs';
import { ScratchFolder, scratchFileIn } from '../../files/scratch-folder.js';
import type { InputFile } from '../../input/list-inputs.js';
import { isOnDisk } from '../../input/on-disk.js';
import { free } from '../../threads/memory.js';
import type { QuadFile, Spans } from './byte-ranges.js';
import { GraphScanner, type IndexedGraph } from './graph-scanner.js';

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
    const graphs = new Map<string, IndexedGraph>();
    const scanner = new GraphScanner(this.files.length, graphs);
    // What comes from a pipe or an archive can be read only once, and only in order.
    const copy = isOnDisk(file) ? undefined : scratchFileIn(this.scratch.path);
    if (copy) writeFileSync(copy, '');
    const path = copy ?? file.name;
    this.files.push({ name: file.name, path });
    for await (const chunk of file.chunks()) {
      scanner.write(chunk);
      if (copy) appendFileSync(copy, chunk);
      else free(chunk);
    }
    scanner.end();

    const isRecord = ([name, graph]: [string, IndexedGraph]) => graph.isRecord || this.records.has(name);
    if (![...graphs].some(isRecord)) return { content: createReadStream(path) };
    for (const [name, { spans }] of [...graphs].filter(isRecord)) {
      this.records.set(name, this.records.get(name)?.concat(spans) ?? spans);
      const base = /^(.*)record\/[^/]+$/.exec(name)?.[1];
      if (base) this.bases.add(base);
    }
    return { loose: [...graphs].filter((entry) => !isRecord(entry)).flatMap(([, { spans }]) => spans) };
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
