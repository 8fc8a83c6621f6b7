import { hash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { addressesOf } from '../../model/addresses.js';
import { withoutInferred } from '../../model/inference.js';
import { entitiesOf, provenanceOf } from '../../model/records.js';
import type { Graph } from '../../rdf/graph.js';
import type { RecordFacts } from '../stored-record.js';
import { cutIntoBlocks, writeBlock } from './blocks.js';
import { type EntryRow, entryRows } from './entry-rows.js';
import { nodeRows } from './node-keys.js';
import type { Block, Packed } from './packed.js';

/** A block with its rows for the index of nodes. */
export interface IndexedBlock extends Block {
  nodes: string;
}

/** One view of a record with all that the store's indexes need of it. */
export interface PackedView extends Packed {
  blocks: IndexedBlock[];
  entries: EntryRow[];
}

/** A record that is ready to be written. Without internal content, `public` is the same object as `whole`. */
export interface PackedRecord extends RecordFacts {
  whole: PackedView;
  public: PackedView;
}

/** A record as graphs. Facts that are left out are read from its statements. */
export interface RecordGraphs extends Partial<RecordFacts> {
  iri: string;
  whole: Graph;
  /** Given when the record has internal content: its statements without that. */
  public?: Graph;
}

/** The new state of some graphs, by IRI. One that maps to undefined is removed. */
export type Revisions = Map<string, PackedRecord | undefined>;

/** Does all the work of storing a record that needs no store, and so can be done on any thread. */
export function packRecord({ whole: graph, public: open, ...facts }: RecordGraphs): PackedRecord {
  const { iri, entities = entitiesOf(graph, iri), edited = false } = facts;
  const blocks = new Map<string, IndexedBlock>();
  const whole = packView(graph, iri, blocks);
  const views = { whole, public: open ? packView(open, iri, blocks) : whole };
  const digest =
    facts.digest ?? digestOf([whole, views.public].map((view) => view.blocks.map((each) => each.digest)).join(' '));
  return {
    ...facts,
    ...provenanceOf(graph, iri),
    addresses: addressesOf(graph, entities),
    entities,
    edited,
    digest,
    ...views,
  };
}

function packView(graph: Graph, name: string, known: Map<string, IndexedBlock>): PackedView {
  const blocks = Array.from(cutIntoBlocks(graph), (content) => {
    const json = Buffer.from(writeBlock(content));
    const digest = digestOf(json);
    const block = known.get(digest) ?? {
      digest,
      // The copy leaves zlib's larger buffer behind.
      bytes: new Uint8Array(deflateSync(json, { level: 1 })),
      nodes: nodeRows(content.resources, content.bulk),
    };
    known.set(digest, block);
    return block;
  });
  return { blocks, statements: graph.size, entries: entryRows(withoutInferred(graph), name) };
}

function digestOf(content: string | Buffer): string {
  return hash('sha256', content, 'base64url').slice(0, 22);
}
