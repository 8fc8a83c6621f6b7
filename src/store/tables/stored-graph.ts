import { setImmediate } from 'node:timers/promises';
import type { Entry } from '../../model/entries.js';
import { stemOf } from '../../model/iris.js';
import { Graph, type Resource, type Term } from '../../rdf/graph.js';
import { append } from '../../values/lists.js';
import { subjectsSaying } from '../packing/blocks.js';
import { type IndexedBlock, packBlocks } from '../packing/pack-record.js';
import { joined, type ReadBlock } from '../packing/packed.js';
import type { View } from '../stored-record.js';
import type { EntryIndex } from './entry-index.js';
import type { NodeIndex, Quad } from './node-index.js';

/** One view of a stored graph, of which only the blocks are read that hold the nodes asked for. It cannot list its nodes. */
export class StoredGraph {
  private readonly nodes = new Map<string, Resource | undefined>();
  /** The blocks that hold each node: first its own, then those of what it has in bulk. */
  private readonly homes = new Map<string, number[]>();
  private readonly read = new Map<number, ReadonlyMap<string, Resource>>();
  private readonly entries = new Map<string, Entry | undefined>();

  /** `blocks` are those of the view by their ids, in order. */
  constructor(
    private readonly where: { graph: string; view: View },
    private readonly blocks: ReadonlyMap<number, IndexedBlock>,
    private readonly index: { nodes: NodeIndex; entries: EntryIndex },
  ) {}

  get(iri: Term | undefined): Resource | undefined {
    if (typeof iri !== 'string') return undefined;
    if (this.nodes.has(iri)) return this.nodes.get(iri);
    const found = this.index.nodes.blocksWith({ subject: iri, ...this.where });
    const ids = found.size < 2 ? [...found.keys()] : [...this.blocks.keys()].filter((id) => found.has(id));
    for (const [id, block] of found) this.read.set(id, block);
    const node = ids.length > 0 ? joined(ids.map((id) => found.get(id)?.get(iri) as Resource)) : undefined;
    this.homes.set(iri, ids);
    this.nodes.set(iri, node);
    return node;
  }

  linksTo(object: string): Iterable<Quad> {
    return this.index.nodes.matches({ object, ...this.where });
  }

  /** The nodes with a text that has one of some words between spaces or quotation marks. It pauses as it reads all blocks. */
  async *saying(words: string[]): AsyncGenerator<string> {
    const written = words.map((word) => JSON.stringify(word).slice(1, -1).replace(/\W/g, '\\$&'));
    const pattern = new RegExp(String.raw`[" ](?:${written.join('|')})["\\ ]`);
    for (const { bytes } of this.blocks.values()) {
      yield* subjectsSaying(bytes, pattern);
      await setImmediate();
    }
  }

  entry(iri: string): Entry | undefined {
    if (!this.entries.has(iri)) {
      const own = this.index.entries.all(iri).find(({ graph }) => graph === this.where.graph);
      this.entries.set(iri, own);
    }
    return this.entries.get(iri);
  }

  above(iri: string): string | undefined {
    return this.entry(iri)?.parent ?? this.entry(iri)?.record;
  }

  /** The view's blocks with some nodes in place of those that it has. Only the blocks that hold them are written again. */
  blocksWith(changed: Resource[]): IndexedBlock[] {
    const homeOf = (iri: string): number | undefined => this.get(iri) && this.homes.get(iri)?.[0];
    const nearby = [...changed.map(({ iri }) => iri), this.where.graph].map(homeOf).find((id) => id !== undefined);
    const arrivals = new Map<number | undefined, Resource[]>();
    for (const node of changed) append(arrivals, homeOf(node.iri) ?? homeOf(stemOf(node.iri)) ?? nearby, node);
    const spent = new Set(changed.flatMap(({ iri }) => this.homes.get(iri) ?? []));
    const known = new Map<string, ReadBlock[]>();
    for (const id of spent) {
      const resources = [...(this.read.get(id)?.values() ?? [])];
      append(known, resources[0]?.iri ?? '', { block: this.blocks.get(id) as IndexedBlock, resources });
    }
    return [...this.blocks].flatMap(([id, block]) => {
      if (!arrivals.has(id)) return spent.has(id) ? [] : block;
      const graph = new Graph();
      for (const node of [...(this.read.get(id)?.values() ?? []), ...(arrivals.get(id) ?? [])]) graph.put(node);
      return packBlocks(graph, known);
    });
  }
}
