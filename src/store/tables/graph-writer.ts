import { joinsGraph } from '../../model/public-addresses.js';
import { writeGraph } from '../../rdf/write-rdf.js';
import { entryRows } from '../packing/entry-rows.js';
import { type PackedRecord, packRecord } from '../packing/pack-record.js';
import { graphOf } from '../packing/packed.js';
import type { Database } from './database.js';
import { EntryWriter } from './entry-writer.js';
import { Joins } from './joins.js';
import type { NodeIndex } from './node-index.js';
import type { Version, Versions } from './versions.js';

/** Gives graphs new versions or earlier ones, and keeps every index in step. It lives for one transaction. */
export class GraphWriter {
  private readonly entries: EntryWriter;
  private readonly joins: Joins;
  private readonly revision: number;

  constructor(
    private readonly db: Database,
    private readonly versions: Versions,
    private readonly nodes: NodeIndex,
    private readonly base: string,
  ) {
    this.joins = new Joins(db, nodes);
    this.entries = new EntryWriter(db);
    this.revision = db.column<number>('SELECT coalesce(max(revision), 0) + 1 FROM graphs')[0] ?? 1;
  }

  /** Makes a record a graph's current version or, without one, removes the graph. Gives its id and the version before. */
  put(iri: string, record: PackedRecord | undefined): { graph: number; before: number | undefined } {
    const [known] = this.db.column<number>('SELECT id FROM graphs WHERE iri = ?', iri);
    const graph = known ?? this.db.run('INSERT INTO graphs (iri) VALUES (?)', iri);
    const before = known === undefined ? undefined : this.versions.current(iri);
    const [after, rows] = record ? this.versions.add(graph, record, before) : [];
    this.nodes.revise(graph, before, after, rows);
    this.entries.revise(
      graph,
      { whole: record?.whole.entries ?? [], public: record?.public.entries ?? [] },
      record?.whole.renewed?.concat(record.public.renewed ?? []),
    );
    this.switchTo(graph, before, after);
    return { graph, before: before?.facts.version };
  }

  /** Gives a graph a version that it had, or none. */
  restore(graph: number, iri: string, version: number | null): void {
    const [before, after] = [this.versions.current(iri), this.versions.get(version)];
    const record = after && this.versions.record(after);
    const whole = record ? entryRows(graphOf(record.whole), iri) : [];
    const open = record && record.public !== record.whole ? entryRows(graphOf(record.public), iri) : whole;
    this.nodes.revise(graph, before, after);
    this.entries.revise(graph, { whole, public: open });
    this.switchTo(graph, before, after);
  }

  finish(): void {
    for (const record of [...this.joins.touched]) this.join(record);
    this.entries.flush();
  }

  /** The graph of a record's joined links follows from the store as it is, and so has no history. */
  private join(record: string): void {
    const iri = joinsGraph(this.base, record);
    const [whole, open] = [this.joins.linksOf(record, 'whole'), this.joins.linksOf(record, 'public')];
    const isSame = writeGraph(whole, 'nt') === writeGraph(open, 'nt');
    const links =
      whole.size + open.size > 0 ? packRecord({ iri, whole, public: isSame ? undefined : open }) : undefined;
    if (links?.digest !== this.versions.current(iri)?.facts.digest) this.versions.sweep(this.put(iri, links).graph);
  }

  private switchTo(graph: number, before: Version | undefined, after: Version | undefined): void {
    const { db } = this;
    const { version, entities = [], hasInternal = false, statements, redirects = [] } = after?.facts ?? {};
    const counts = [Number(entities.length > 0), Number(hasInternal), statements?.whole ?? 0, statements?.public ?? 0];
    const sql =
      'UPDATE graphs SET (version, revision, is_record, has_internal, whole, public) = (?, ?, ?, ?, ?, ?) WHERE id = ?';
    db.run(sql, version, this.revision, ...counts, graph);
    for (const node of before?.facts.entities ?? [])
      db.run('DELETE FROM owners WHERE node = ? AND graph = ?', node, graph);
    for (const node of entities) db.run('INSERT OR IGNORE INTO owners VALUES (?, ?)', node, graph);
    this.joins.revise(graph, before?.facts.addresses, after?.facts.addresses);
    for (const [old] of before?.facts.redirects ?? [])
      db.run('DELETE FROM redirects WHERE old = ? AND graph = ?', old, graph);
    for (const [old, now] of redirects) db.run('INSERT OR REPLACE INTO redirects VALUES (?, ?, ?)', old, graph, now);
  }
}
