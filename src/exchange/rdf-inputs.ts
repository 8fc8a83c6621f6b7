import type { InputFile } from '../input/list-inputs.js';
import { formatOf } from '../rdf/format.js';
import { Graph } from '../rdf/graph.js';
import { GraphBuilder } from '../rdf/graph-builder.js';
import { type QuadListener, readRdf } from '../rdf/read-rdf.js';
import { collectSooner } from '../threads/memory.js';
import { readSpans, type Spans } from './nquads/byte-ranges.js';
import { QuadIndex } from './nquads/quad-index.js';

/** The RDF files of an export: an index of the records that can be read alone, and all other statements as one graph. */
export class RdfInputs {
  readonly index = new QuadIndex();
  private readonly names: string[] = [];
  private merged: Graph | undefined;

  /** `base` is what relative IRIs are resolved against. */
  constructor(private readonly base: string) {}

  /** The name of the file, if there is just one. */
  get onlyName(): string | undefined {
    return this.names.length === 1 ? this.names[0] : undefined;
  }

  /** Reads a file. If it does not parse, an `InputError` is thrown and none of its loose statements are kept. */
  async add(file: InputFile): Promise<void> {
    this.names.push(file.name);
    const format = formatOf(file.contentName) ?? 'trig';
    const graph = new Graph();
    const { index, base } = this;
    const read = (content: AsyncIterable<Uint8Array>, onQuad: QuadListener): Promise<void> =>
      readRdf(content, format, { file: file.name, base }, onQuad);
    let rest: { loose: Spans } | { content: AsyncIterable<Uint8Array> };
    if (format === 'nq') rest = await index.add(file);
    else if (format === 'trig')
      rest = { loose: await index.addParsed(file.name, (onQuad) => read(file.chunks(), onQuad)) };
    else rest = { content: file.chunks() };
    if ('loose' in rest) readSpans(index.files, rest.loose, graph);
    else await read(rest.content, new GraphBuilder(graph, collectSooner).add);
    this.merge(graph);
  }

  /** The statements that are in no indexed record, in the terms of today's RiC-O. */
  async loose(): Promise<Graph> {
    const graph = this.merged ?? new Graph();
    if (graph.size > 0) (await import('../rdf/upgrade-rico.js')).upgradeRico(graph);
    return graph;
  }

  private merge(graph: Graph): void {
    this.merged ??= graph;
    if (this.merged === graph) return;
    for (const resource of graph.resources()) {
      const target = this.merged.resource(resource.iri);
      for (const [predicate, object] of resource.statements()) target.add(predicate, object);
    }
  }
}
