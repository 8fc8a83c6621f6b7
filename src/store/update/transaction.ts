import { setImmediate } from 'node:timers/promises';
import { holdersOf } from '../holders.js';
import { append } from '../lists.js';
import { unpack } from '../packed.js';
import { type IncomingRecord, packRecord, type Revisions, type StoredRecord, type View } from '../record.js';
import { Draft } from './draft.js';
import { routeSubjects } from './routing.js';
import type { Statement } from './statement.js';

/** The edits of one update, kept apart from the store until all of its operations have succeeded. */
export class Transaction {
  private readonly drafts = new Map<string, Draft>();

  constructor(
    private readonly records: ReadonlyMap<string, StoredRecord>,
    private readonly view: View,
    readonly base: string,
  ) {}

  /** A statement that names no graph is deleted from every graph that holds it. */
  private async delete(statements: Statement[]): Promise<void> {
    const bySubject = new Map<string, Statement[]>();
    for (const statement of statements) {
      if (statement.graph) this.draft(statement.graph).delete(statement);
      else append(bySubject, statement.subject, statement);
    }
    for (const draft of await this.draftsAbout([...bySubject.keys()])) {
      for (const { iri } of draft.whole.resources()) for (const each of bySubject.get(iri) ?? []) draft.delete(each);
    }
  }

  /** A statement that names no graph goes to the records that its subject belongs to. */
  private insert(statements: Statement[], routes: Map<string, string[]>): void {
    const byGraph = new Map<string, Statement[]>();
    for (const statement of statements) {
      const graphs = statement.graph ? [statement.graph] : (routes.get(statement.subject) ?? []);
      for (const graph of graphs) append(byGraph, graph, statement);
    }
    for (const [graph, added] of byGraph) this.draft(graph).insert(added);
  }

  /** Deletes, then inserts. Subjects are routed first, while the records still show where they belong. */
  async edit(deleted: Statement[], inserted: Statement[]): Promise<void> {
    const routes = await routeSubjects(
      inserted.filter(({ graph }) => !graph),
      this,
    );
    await this.delete(deleted);
    this.insert(inserted, routes);
  }

  /** Takes a graph away with all that it holds, internal content too. */
  drop(iri: string): void {
    const empty = new Draft(iri, undefined, this.view);
    empty.changed = true;
    this.drafts.set(iri, empty);
  }

  /** The names of the graphs that a query can see. */
  graphs(): string[] {
    const names = new Set([...this.records.keys(), ...this.drafts.keys()]);
    return [...names].filter(
      (iri) => (this.drafts.get(iri)?.[this.view].size ?? this.records.get(iri)?.[this.view].statements) !== 0,
    );
  }

  /** The statements of a graph that a query can see. */
  statements(iri: string): Statement[] {
    return [...this.draft(iri)[this.view].resources()].flatMap((resource) =>
      Array.from(resource.statements(), ([predicate, object]) => ({ subject: resource.iri, predicate, object })),
    );
  }

  /** The record of each record's IRI and of each described entity. */
  owners(): Map<string, string> {
    const owners = new Map<string, string>();
    for (const { iri, entities } of new Map<string, Draft | StoredRecord>([...this.records, ...this.drafts]).values()) {
      for (const node of entities.length > 0 ? [iri, ...entities] : []) if (!owners.has(node)) owners.set(node, iri);
    }
    return owners;
  }

  /** The records that may have statements about any of the subjects. */
  async draftsAbout(subjects: string[]): Promise<Draft[]> {
    if (subjects.length === 0) return [];
    for (const { iri } of await holdersOf(subjects, this.records.values(), 'whole')) {
      this.draft(iri);
      await setImmediate();
    }
    return [...this.drafts.values()];
  }

  /** The graphs that have each node as an object. This reads every record. */
  async graphsLinkingTo(nodes: string[]): Promise<Map<string, string[]>> {
    const found = new Map<string, string[]>();
    if (nodes.length === 0) return found;
    const wanted = new Set(nodes);
    for (const { iri, whole } of this.records.values()) {
      const text = unpack(whole.bytes);
      if (nodes.some((node) => text.includes(` <${node}> .\n`))) this.draft(iri);
      await setImmediate();
    }
    for (const { iri, whole } of this.drafts.values()) {
      for (const { objects } of whole.resources()) {
        for (const object of objects) if (wanted.has(object as string)) append(found, object as string, iri);
      }
    }
    return found;
  }

  /** The changed records, each in the state that `read` takes from its draft. */
  async revisions(read: (draft: Draft) => Promise<IncomingRecord | undefined>): Promise<Revisions> {
    const revisions: Revisions = new Map();
    for (const [iri, draft] of this.drafts) {
      if (!draft.changed) continue;
      const record = await read(draft);
      if (record || this.records.has(iri)) revisions.set(iri, record && (await packRecord(record)));
    }
    return revisions;
  }

  private draft(iri: string): Draft {
    const draft = this.drafts.get(iri) ?? new Draft(iri, this.records.get(iri), this.view);
    this.drafts.set(iri, draft);
    return draft;
  }
}
