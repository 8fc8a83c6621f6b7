import { type ConvertOptions, checkBase } from '../convert/convert-options.js';
import { decisionsGraph } from '../model/decisions.js';
import type { Problem } from '../problem.js';
import { Graph } from '../rdf/graph.js';
import { createWriter } from '../rdf/write-rdf.js';
import { Archive } from '../sparql/archive.js';
import { openFolder } from '../store/open-store.js';
import { rulesOf } from '../store/record-rules.js';
import type { Store } from '../store/store.js';
import { extractOf, type Holdings, type Wanted } from './holdings.js';

/** The statements of a named graph before and after a change. */
export type Revision = [name: string, before: Graph, after: Graph];

/** A store, as authority control reads and writes it. */
export class Stored {
  private readonly store: Store;

  constructor(private readonly archive: Archive) {
    this.store = archive.store;
  }

  get base(): string {
    return this.store.base;
  }

  /** Some records, or all, one at a time. One that is gone has no graph. */
  async *records(iris?: string[]): AsyncGenerator<{ iri: string; graph: Graph | undefined }> {
    for (const iri of iris ?? this.store.recordIris()) {
      yield { iri, graph: this.store.graph(iri) };
      await new Promise(setImmediate);
    }
  }

  /** A function that gives the names of the graphs that have changed since it was made, or last called. */
  watch(): () => string[] {
    let { revision } = this.store;
    return () => {
      const changed = this.store.changesSince(revision);
      revision = this.store.revision;
      return changed;
    };
  }

  decisions(): Graph {
    return this.store.graph(decisionsGraph(this.base)) ?? new Graph();
  }

  /** Brings holdings up to date with some records, or all, and with the decisions. */
  async readInto(holdings: Holdings, wanted: Wanted, iris?: string[]): Promise<void> {
    for await (const { iri, graph } of this.records(iris)) {
      if (graph?.get(iri)) holdings.set(extractOf(graph, iri, this.base, wanted));
      else holdings.delete(iri);
    }
    holdings.decisions = this.decisions();
  }

  /** The SPARQL operations that make a revision. */
  async operations([name, before, after]: Revision): Promise<string[]> {
    const writer = await createWriter('nt', { base: this.base });
    const changes = { DELETE: lacking(before, after), INSERT: lacking(after, before) };
    return Object.entries(changes)
      .filter(([, graph]) => graph.size > 0)
      .map(([verb, graph]) => `${verb} DATA { GRAPH <${name}> {\n${[...writer.write(graph)].join('')}} }`);
  }

  /** Makes the operations as one change, which the history lists under a `title`. Gives its number. */
  async update(title: string, operations: string[]): Promise<number | undefined> {
    if (operations.length === 0) return undefined;
    const text = `# ${title.replace(/[\s\\\p{Cc}]+/gu, ' ')}\n${operations.join(';\n')}`;
    await this.archive.update(text);
    const change = this.store.history.last();
    return change?.text === text ? change.number : undefined;
  }

  /** The number of the change that an undo would take back. */
  get lastChange(): number | undefined {
    return this.store.history.last()?.number;
  }

  /** Takes a change back if it is still the last, and tells whether it was. */
  async undo(change: number): Promise<boolean> {
    return (await this.store.undo(change)) !== undefined;
  }
}

/** Opens the store in a folder for one piece of work. */
export async function withStored<T>(
  folder: string,
  access: 'read' | 'write',
  options: ConvertOptions & { onProblem(problem: Problem): void },
  work: (store: Stored) => Promise<T>,
): Promise<T> {
  const { base, includeInternal } = options;
  const store = await openFolder(folder, access, {
    base: base && checkBase(base),
    includeInternal,
    rules: rulesOf(options),
    onProblem: options.onProblem,
  });
  const archive = new Archive(store);
  try {
    return await work(new Stored(archive));
  } finally {
    await archive.close();
  }
}

/** The statements of one graph that another lacks. */
function lacking(graph: Graph, other: Graph): Graph {
  const found = new Graph();
  for (const resource of graph.resources()) {
    const counterpart = other.get(resource.iri);
    for (const [predicate, object] of resource.statements()) {
      if (!counterpart?.has(predicate, object)) found.add(resource.iri, predicate, object);
    }
  }
  return found;
}
