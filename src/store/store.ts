import { InputError } from '../problem.js';
import type { Graph } from '../rdf/graph.js';
import type { StoreFolder } from './folder/store-folder.js';
import type { Revisions } from './packing/pack-record.js';
import { graphOf, type Packed } from './packing/packed.js';
import type { Rules } from './record-rules.js';
import type { StoredFacts, StoredRecord, View } from './stored-record.js';
import { type Act, type Change, History } from './tables/change-log.js';
import type { Database } from './tables/database.js';
import { EntryIndex } from './tables/entry-index.js';
import { GraphWriter } from './tables/graph-writer.js';
import { NodeIndex } from './tables/node-index.js';
import { Sources } from './tables/source-files.js';
import { StoredGraph } from './tables/stored-graph.js';
import { Versions } from './tables/versions.js';

export interface StoreSettings {
  /** For a store on disk, needed only when it is made. */
  base?: string;
  /** Whether all that reads the store sees internal content. */
  includeInternal?: boolean;
  /** Used for every record, in place of those that it was loaded with. */
  rules?: Rules;
  /** From how many statements on an update tries to read only a part of a record. */
  patchFrom?: number;
}

/** How much a store holds, in its view. A statement that two records share counts twice. */
export interface Totals {
  records: number;
  statements: number;
  /** The records that have internal content. */
  withInternal: number;
}

const IRIS_AT_ONCE = 1000;
/** A thing may have moved more than once. */
const MOST_REDIRECTS = 20;

/**
 * Records in SQLite, each as a named graph with its history, and the indexes that pages and search read. Nothing here
 * is held in memory, and each reading sees what any process has written by then.
 */
export class Store {
  readonly base: string;
  readonly view: View;
  readonly nodes: NodeIndex;
  readonly entries: EntryIndex;
  readonly history: History;
  readonly sources: Sources;
  private readonly db: Database;
  private readonly versions: Versions;
  private readonly changes = new WeakMap<Act, number>();
  private counted: { revision: number; totals: Totals } | undefined;
  private lastWrite: Promise<unknown> = Promise.resolve();

  constructor(
    readonly folder: StoreFolder,
    readonly settings: StoreSettings = {},
  ) {
    this.db = folder.db;
    this.base = folder.base;
    this.view = settings.includeInternal ? 'whole' : 'public';
    this.versions = new Versions(this.db);
    this.nodes = new NodeIndex(this.db, this.versions, this.view);
    this.entries = new EntryIndex(this.db, this.view);
    this.history = new History(this.db);
    this.sources = new Sources(this.db);
  }

  /** Tells this store from any other that was made at its path. */
  get id(): string {
    return this.db.column<string>("SELECT value FROM meta WHERE key = 'id'")[0] ?? '';
  }

  /** A number that grows with each write. */
  get revision(): number {
    return this.db.column<number>('SELECT coalesce(max(revision), 0) FROM graphs')[0] ?? 0;
  }

  /** The graphs that were added, changed or removed after a revision, in the order in which that happened. */
  changesSince(revision: number): string[] {
    return this.db.column('SELECT iri FROM graphs WHERE revision > ? ORDER BY revision', revision);
  }

  totals(): Totals {
    const { revision, view } = this;
    const sql = `SELECT total(is_record AND ${view} > 0) AS records, total(${view}) AS statements,
      total(has_internal) AS withInternal FROM graphs`;
    if (this.counted?.revision !== revision) this.counted = { revision, totals: this.db.get(sql) as Totals };
    return this.counted.totals;
  }

  /** The names of the graphs that have a statement in a view, in order. */
  graphIris(view = this.view): Generator<string> {
    return this.iris(`${view} > 0`);
  }

  /** Those of them that are records. */
  recordIris(view = this.view): Generator<string> {
    return this.iris(`${view} > 0 AND is_record`);
  }

  /** The facts of a graph, even of one that is wholly internal. */
  facts(iri: string): StoredFacts | undefined {
    return this.versions.current(iri)?.facts;
  }

  /** A graph in both views, even one that is wholly internal. */
  record(iri: string): StoredRecord | undefined {
    return this.db.read(() => {
      const version = this.versions.current(iri);
      return version && this.versions.record(version);
    });
  }

  /** A graph's blocks, unless it has no statement in the view. */
  packed(iri: string, view = this.view): Packed | undefined {
    return this.db.read(() => {
      const version = this.versions.current(iri);
      const statements = version?.facts.statements[view];
      return statements ? { blocks: this.versions.blocks(version.blocks[view]), statements } : undefined;
    });
  }

  /** A graph of the caller's own, layout included. */
  graph(iri: string, view = this.view): Graph | undefined {
    const packed = this.packed(iri, view);
    return packed && graphOf(packed);
  }

  /** A view of a graph that is read a node at a time, by a caller that has its turn or a frozen store. */
  opened(graph: string, view: View): StoredGraph {
    const blocks = this.versions.unread(this.versions.current(graph)?.blocks[view] ?? []);
    return new StoredGraph({ graph, view }, blocks, { nodes: this.nodes, entries: new EntryIndex(this.db, view) });
  }

  /** A whole graph as it was loaded, before any edit. */
  asLoaded(iri: string): Graph | undefined {
    return this.db.read(() => {
      const version = this.versions.get(this.versions.current(iri)?.loaded);
      return version && graphOf({ blocks: this.versions.blocks(version.blocks.whole) });
    });
  }

  /** The record that has this IRI, or that describes the thing that has it. */
  ownerOf(iri: string): string | undefined {
    const sql = `SELECT iri FROM graphs WHERE iri = ?1 AND is_record
      UNION ALL SELECT iri FROM owners JOIN graphs g ON g.id = graph WHERE node = ?1 LIMIT 1`;
    return this.db.column<string>(sql, iri)[0];
  }

  /** The IRI that a thing has now, if it had this one before and is still in the view. */
  redirect(iri: string): string | undefined {
    const sql = 'SELECT new FROM redirects JOIN graphs g ON g.id = graph WHERE old = ? ORDER BY revision DESC LIMIT 1';
    let subject: string | undefined = iri;
    for (let moves = 0; subject !== undefined && moves < MOST_REDIRECTS; moves++) {
      [subject] = this.db.column<string>(sql, subject);
      if (subject !== undefined && this.nodes.match({ subject, limit: 1 }).length > 0) return subject;
    }
    return undefined;
  }

  /** Runs some readings on one state of the store. */
  read<T>(work: () => T): T {
    return this.db.read(work);
  }

  /** From now on, shows the store as it is now. For one that is only read. */
  freeze(): void {
    this.db.exec('BEGIN');
    void this.revision;
  }

  /** Runs work that reads and then writes, after all such work that was asked for earlier. */
  inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.lastWrite.then(() => {
      this.checkWritable();
      return work();
    });
    this.lastWrite = result.catch(() => {});
    return result;
  }

  /** Writes all of the revisions or none, and gives their IRIs. Without an `act`, the history does not list them. */
  commit(revisions: Revisions, act?: Act): string[] {
    if (revisions.size === 0) return [];
    const change = this.write((writer) => {
      const number = act && (this.changes.get(act) ?? this.history.begin(act));
      for (const [iri, record] of revisions) {
        const { graph, before } = writer.put(iri, record);
        if (number) this.history.note(number, graph, before);
      }
      return number;
    });
    if (act && change) this.changes.set(act, change);
    return [...revisions.keys()];
  }

  /** Removes graphs, all or none, and gives the IRIs of those that were there. */
  remove(iris: string[], act?: Act): Promise<string[]> {
    return this.inTurn(() => {
      const present = iris.filter((iri) => this.facts(iri));
      const revisions: Revisions = new Map(present.map((iri) => [iri, undefined]));
      return this.commit(revisions, act ?? { kind: 'remove', text: present.join(' ') });
    });
  }

  /** Takes the last change back, and gives it. With a `number`, does nothing unless that change is the last. */
  undo(number?: number): Promise<Change | undefined> {
    return this.inTurn(() =>
      this.write((writer) => {
        const change = this.history.last();
        if (number !== undefined && change?.number !== number) return undefined;
        for (const { graph, iri, before } of change ? this.history.takeBack(change.number) : []) {
          writer.restore(graph, iri, before);
          this.versions.sweep(graph);
        }
        return change;
      }),
    );
  }

  /** Forgets old changes with the statements that only they held, and gives how many they were. */
  trimHistory(which: { keep?: number; before?: Date }): Promise<number> {
    return this.inTurn(() =>
      this.write(() => {
        const { changes, graphs } = this.history.forget(which);
        for (const graph of graphs) this.versions.sweep(graph);
        // The freed pages leave the file, and with them all that they held.
        this.db.exec('PRAGMA incremental_vacuum');
        return changes;
      }),
    );
  }

  /** Lets the write under way finish, and unlocks the folder. */
  async close(): Promise<void> {
    await this.lastWrite;
    this.folder.close();
  }

  private write<T>(work: (writer: GraphWriter) => T): T {
    this.checkWritable();
    return this.db.write(() => {
      const writer = new GraphWriter(this.db, this.versions, this.nodes, this.base);
      const result = work(writer);
      writer.finish();
      return result;
    });
  }

  private checkWritable(): void {
    if (this.folder.isWritable) return;
    throw new InputError({ code: 'read-only', file: this.folder.path, message: 'the store is not open for writing' });
  }

  private *iris(condition: string): Generator<string> {
    const sql = `SELECT iri FROM graphs WHERE iri > ? AND ${condition} ORDER BY iri LIMIT ${IRIS_AT_ONCE}`;
    for (let last: string | undefined = ''; last !== undefined; ) {
      const iris: string[] = this.db.column(sql, last);
      yield* iris;
      last = iris[IRIS_AT_ONCE - 1];
    }
  }
}
