import { DESCRIBES } from '../../model/record-terms.js';
import { Graph, Resource } from '../../rdf/graph.js';
import { graphOf } from '../packing/packed.js';
import type { Store } from '../store.js';
import { matchesIn, type Statement } from './statement.js';

/** A graph while an update changes it, in the store's view. It reads only the subjects that the update touches. */
export class Draft {
  changed = false;
  /** Whether the stored statements are gone, internal ones too. */
  isDropped = false;
  /** The subjects that were read, as they are now. */
  private subjects = new Graph();

  constructor(
    readonly iri: string,
    private readonly store: Store,
  ) {}

  /** What it describes. Records from other sources may have no statement that says so. */
  get entities(): string[] {
    const stated = this.subject(this.iri).links(DESCRIBES);
    if (stated.length > 0 || this.isDropped) return stated;
    // The public view of an internal record is empty.
    const isLeft = (iri: string): boolean => !this.changed || this.subject(iri).predicates.length > 0;
    return this.store.facts(this.iri)?.entities.filter(isLeft) ?? [];
  }

  /** Whether it has a statement about a subject. Undefined when the update has not touched that, so that the store knows. */
  isAbout(subject: string): boolean | undefined {
    const known = this.subjects.get(subject);
    return known ? known.predicates.length > 0 : this.isDropped ? false : undefined;
  }

  /** The subjects that the update may have changed. */
  touched(): Resource[] {
    return [...this.subjects.resources()];
  }

  delete(statement: Statement): void {
    const subject = this.subject(statement.subject);
    for (const object of matchesIn(subject, statement)) {
      subject.remove(statement.predicate, object);
      this.changed = true;
    }
  }

  insert(statement: Statement): void {
    const subject = this.subject(statement.subject);
    if (matchesIn(subject, statement).length > 0) return;
    subject.append(statement.predicate, statement.object);
    this.changed = true;
  }

  drop(): void {
    this.subjects = new Graph();
    this.isDropped = this.changed = true;
  }

  /** All its statements, with the edits so far. */
  graph(): Graph {
    const packed = this.isDropped ? undefined : this.store.packed(this.iri);
    const graph = packed ? graphOf(packed) : new Graph();
    for (const resource of this.subjects.resources()) graph.put(resource);
    return graph;
  }

  private subject(iri: string): Resource {
    const known = this.subjects.get(iri);
    if (known) return known;
    const resource = new Resource(iri);
    for (const { predicate, object } of this.isDropped ? [] : this.store.nodes.match({ subject: iri, graph: this.iri }))
      resource.append(predicate, object);
    this.subjects.put(resource);
    return resource;
  }
}
