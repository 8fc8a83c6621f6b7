import { append } from '../../values/lists.js';
import { packRecord, type RecordGraphs, type Revisions } from '../packing/pack-record.js';
import type { Store } from '../store.js';
import type { View } from '../stored-record.js';
import { Draft } from './draft.js';
import { routeSubjects } from './routing.js';
import type { Statement } from './statement.js';

/** The edits of one update, kept apart from the store until all of its operations have succeeded. */
export class Transaction {
  private readonly drafts = new Map<string, Draft>();
  private readonly view: View;
  readonly base: string;

  constructor(readonly store: Store) {
    this.view = store.view;
    this.base = store.base;
  }

  /** A statement that names no graph is deleted from every graph that holds it. */
  private delete(statements: Statement[]): void {
    const bySubject = new Map<string, Statement[]>();
    for (const statement of statements) {
      if (statement.graph) this.draft(statement.graph).delete(statement);
      else append(bySubject, statement.subject, statement);
    }
    for (const [subject, wanted] of bySubject) {
      for (const iri of this.holdersOf(subject, wanted)) this.draft(iri);
    }
    for (const draft of this.drafts.values()) {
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
  edit(deleted: Statement[], inserted: Statement[]): void {
    const routes = routeSubjects(
      inserted.filter(({ graph }) => !graph),
      this,
    );
    this.delete(deleted);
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
    const names = new Set([...this.store.graphIris(), ...this.drafts.keys()]);
    return [...names].filter((iri) => this.drafts.get(iri)?.[this.view].size !== 0);
  }

  /** The statements of a graph that a query can see. */
  statements(iri: string): Statement[] {
    return [...this.draft(iri)[this.view].resources()].flatMap((resource) =>
      Array.from(resource.statements(), ([predicate, object]) => ({ subject: resource.iri, predicate, object })),
    );
  }

  /** The stored record that has this IRI or describes the thing that has it, unless this update has dropped it. */
  storedOwnerOf(iri: string): string | undefined {
    const owner = this.store.ownerOf(iri);
    return owner && this.drafts.get(owner)?.entities.length !== 0 ? owner : undefined;
  }

  /** The same for the records as this update has left them. */
  newOwners(): Map<string, string> {
    const owners = new Map<string, string>();
    for (const { iri, entities } of this.drafts.values()) {
      for (const node of entities.length > 0 ? [iri, ...entities] : []) if (!owners.has(node)) owners.set(node, iri);
    }
    return owners;
  }

  /** The records that may have statements about any of the subjects. */
  draftsAbout(subjects: string[]): Draft[] {
    for (const subject of subjects)
      for (const iri of this.store.nodes.graphs({ subject, view: 'whole' })) this.draft(iri);
    return [...this.drafts.values()];
  }

  /** The graphs that have each node as an object. */
  graphsLinkingTo(nodes: string[]): Map<string, string[]> {
    const found = new Map<string, string[]>();
    if (nodes.length === 0) return found;
    const wanted = new Set(nodes);
    for (const object of nodes) for (const iri of this.store.nodes.graphs({ object, view: 'whole' })) this.draft(iri);
    for (const { iri, whole } of this.drafts.values()) {
      for (const { objects } of whole.resources()) {
        for (const object of objects) if (wanted.has(object as string)) append(found, object as string, iri);
      }
    }
    return found;
  }

  /** The changed records, each in the state that `read` takes from its draft. */
  async revisions(read: (draft: Draft) => Promise<RecordGraphs | undefined>): Promise<Revisions> {
    const revisions: Revisions = new Map();
    for (const [iri, draft] of this.drafts) {
      if (!draft.changed) continue;
      const record = await read(draft);
      if (record || this.store.facts(iri)) revisions.set(iri, record && packRecord(record));
    }
    return revisions;
  }

  /** The stored graphs that may hold some statements of one subject. Thousands may speak of it and hold none of them. */
  private holdersOf(subject: string, statements: Statement[]): Set<string> {
    const predicates = [...new Set(statements.map(({ predicate }) => predicate))];
    const objects = new Set(statements.map(({ object }) => object));
    const quads = this.store.nodes.match({ subject, predicates });
    return new Set(
      quads.filter(({ object }) => typeof object !== 'string' || objects.has(object)).map(({ graph }) => graph),
    );
  }

  private draft(iri: string): Draft {
    const draft = this.drafts.get(iri) ?? new Draft(iri, this.store.record(iri), this.view);
    this.drafts.set(iri, draft);
    return draft;
  }
}
