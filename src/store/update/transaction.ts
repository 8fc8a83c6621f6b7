import type { Term } from '../../rdf/graph.js';
import { append } from '../../values/lists.js';
import { packRecord, type Revisions } from '../packing/pack-record.js';
import type { Packed } from '../packing/packed.js';
import type { Store } from '../store.js';
import { Draft } from './draft.js';
import { finish } from './finish-update.js';
import { routeSubjects } from './routing.js';
import type { Statement } from './statement.js';

/** The edits of one update, kept apart from the store until all of its operations have succeeded. */
export class Transaction {
  private readonly drafts = new Map<string, Draft>();
  /** By graph, the statements that the update has asked to insert or delete. */
  private readonly edits = new Map<string, Statement[]>();
  readonly base: string;

  constructor(readonly store: Store) {
    this.base = store.base;
  }

  /** A statement that names no graph is deleted from every graph that holds it. */
  private delete(statements: Statement[]): void {
    const bySubject = new Map<string, Statement[]>();
    for (const statement of statements) {
      if (statement.graph) this.change(statement.graph, statement).delete(statement);
      else append(bySubject, statement.subject, statement);
    }
    const drafts = this.changed();
    for (const [subject, wanted] of bySubject) {
      const edited = drafts.filter((draft) => draft.isAbout(subject)).map(({ iri }) => iri);
      for (const iri of new Set([...this.holdersOf(subject, wanted), ...edited]))
        for (const statement of wanted) this.change(iri, statement).delete(statement);
    }
  }

  /** A statement that names no graph goes to the records that its subject belongs to. */
  private insert(statements: Statement[], routes: Map<string, string[]>): void {
    for (const statement of statements) {
      for (const graph of statement.graph ? [statement.graph] : (routes.get(statement.subject) ?? []))
        this.change(graph, statement).insert(statement);
    }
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
    this.draft(iri).drop();
    this.edits.delete(iri);
  }

  /** The names of the graphs that a query can see. */
  graphs(): string[] {
    const names = new Set([...this.store.graphIris(), ...this.changed().map(({ iri }) => iri)]);
    return [...names].filter((iri) => !this.drafts.get(iri)?.changed || this.drafts.get(iri)?.graph().size !== 0);
  }

  /** The statements of a graph that a query can see. */
  statements(iri: string): Statement[] {
    return [...this.draft(iri).graph().resources()].flatMap((resource) =>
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
    for (const { iri, entities } of this.changed()) {
      for (const node of entities.length > 0 ? [iri, ...entities] : []) if (!owners.has(node)) owners.set(node, iri);
    }
    return owners;
  }

  /** The graphs that have statements about a subject, internal ones too. */
  graphsAbout(subject: string): string[] {
    const stored = this.store.nodes.graphs({ subject, view: 'whole' });
    const edited = this.changed().filter((draft) => draft.isAbout(subject));
    return [...stored.filter((iri) => !this.drafts.get(iri)?.isDropped), ...edited.map(({ iri }) => iri)];
  }

  /** The graphs that have each node as an object. */
  graphsLinkingTo(nodes: string[]): Map<string, string[]> {
    const found = new Map<string, string[]>();
    for (const object of nodes)
      for (const iri of this.store.nodes.graphs({ object, view: 'whole' }))
        if (!this.drafts.get(iri)?.isDropped) append(found, object, iri);
    const wanted = new Set<Term>(nodes);
    for (const draft of nodes.length > 0 ? this.changed() : [])
      for (const object of draft.touched().flatMap(({ objects }) => objects))
        if (wanted.has(object)) append(found, object as string, draft.iri);
    return found;
  }

  /** The changed graphs with the edits so far, as a query is to see them. */
  pending(): Map<string, Packed | undefined> {
    return new Map(
      this.changed().map((draft) => {
        const graph = draft.graph();
        return [draft.iri, graph.size > 0 ? packRecord({ iri: draft.iri, whole: graph }).whole : undefined];
      }),
    );
  }

  /** The changed graphs as they are to be stored. Throws an `InputError` at an edit that is refused. */
  finish(): Promise<Revisions> {
    return finish(this.drafts, this.edits, this.store);
  }

  private changed(): Draft[] {
    return [...this.drafts.values()].filter(({ changed }) => changed);
  }

  private change(iri: string, statement: Statement): Draft {
    append(this.edits, iri, statement);
    return this.draft(iri);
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
    const draft = this.drafts.get(iri) ?? new Draft(iri, this.store);
    this.drafts.set(iri, draft);
    return draft;
  }
}
