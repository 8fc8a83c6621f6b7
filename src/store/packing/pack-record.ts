import { hash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { withoutInferred } from '../../model/inference.js';
import { addressesOf } from '../../model/public-addresses.js';
import { entitiesOf, provenanceOf } from '../../model/records.js';
import type { Graph, Resource } from '../../rdf/graph.js';
import type { RecordFacts } from '../stored-record.js';
import { cutIntoBlocks, writeBlock } from './blocks.js';
import { type EntryRow, entryRows, iriOfRow } from './entry-rows.js';
import { nodeRows } from './node-keys.js';
import type { Block, Packed, ReadBlock } from './packed.js';
import { shareResources } from './shared-resources.js';

/** A block with its rows for the index of nodes. */
export interface IndexedBlock extends Block {
  /** Not given for a block that the store has already. */
  nodes?: string;
}

/** One view of a record with all that the store's indexes need of it. */
export interface PackedView extends Packed {
  blocks: IndexedBlock[];
  entries: EntryRow[];
  /** Given when those are not all its entries: the units whose entries they replace. */
  renewed?: string[];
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

/** What is known of the stored version of a record that is packed again. */
export interface Stored {
  /** The blocks that were read, each under its first subject. */
  blocks: ReadonlyMap<string, ReadBlock[]>;
  /** The only units whose entries may have changed, where that is known. */
  changed: ReadonlySet<string> | undefined;
}

/** Does all the work of storing a record that needs no store, and so can be done on any thread. */
export function packRecord({ whole: graph, public: open, ...facts }: RecordGraphs, stored?: Stored): PackedRecord {
  const { iri, entities = entitiesOf(graph, iri), edited = false } = facts;
  const known = new Map<string, ReadBlock[]>(stored?.blocks);
  const viewOf = (view: Graph, entries: EntryRow[]): PackedView => {
    const renewed = stored?.changed && entries.map(iriOfRow);
    return { blocks: packBlocks(view, known), statements: view.size, entries, renewed };
  };
  const hasSameEntries = open && !stored && shareResources(graph, open, iri);
  const whole = viewOf(graph, entryRows(withoutInferred(hasSameEntries ? open : graph), iri, stored?.changed));
  // Both views renew the same entries, though the public one may lack the unit below them that was edited.
  const changed = whole.renewed && new Set(whole.renewed);
  const shown = open && viewOf(open, hasSameEntries ? whole.entries : entryRows(withoutInferred(open), iri, changed));
  const views = { whole, public: shown ?? whole };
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

/** `known` has the blocks that need not be written again, by their first subject. It gains those that are written. */
export function packBlocks(graph: Graph, known: Map<string, ReadBlock[]>): IndexedBlock[] {
  return Array.from(cutIntoBlocks(graph), (content) => {
    const { resources, bulk } = content;
    const first = resources[0]?.iri ?? '';
    const same = known.get(first)?.find((each) => sameItems(each.resources, resources, sameStatements));
    if (same) return same.block;
    const json = Buffer.from(writeBlock(content));
    // The copy leaves zlib's larger buffer behind.
    const bytes = new Uint8Array(deflateSync(json, { level: 1 }));
    const block = { digest: digestOf(json), bytes, nodes: nodeRows(resources, bulk) };
    known.set(first, [...(known.get(first) ?? []), { block, resources }]);
    return block;
  });
}

function sameStatements(a: Resource, b: Resource): boolean {
  return a === b || (a.iri === b.iri && sameItems(a.predicates, b.predicates) && sameItems(a.objects, b.objects));
}

function sameItems<T>(some: T[], others: T[], same: (a: T, b: T) => boolean = Object.is): boolean {
  return some.length === others.length && some.every((each, i) => same(each, others[i] as T));
}

function digestOf(content: string | Buffer): string {
  return hash('sha256', content, 'base64url').slice(0, 22);
}
