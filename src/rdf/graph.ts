import { TYPE } from './vocabulary.js';

export interface Literal {
  readonly text: string;
  /** Empty when it has none. */
  readonly language: string;
  /** Empty for a plain or language-tagged string. */
  readonly datatype: string;
}

/** An IRI, a blank node as `_:label`, or a literal. */
export type Term = string | Literal;

export type Statement = [subject: string, predicate: string, object: Term];

export function literal(text: string, language = '', datatype = ''): Literal {
  return { text, language, datatype };
}

/** The IRI, or the literal's text. */
export function lexical(term: Term): string {
  return typeof term === 'string' ? term : term.text;
}

export function sameTerm(a: Term, b: Term): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  return a.text === b.text && a.datatype === b.datatype && a.language.toLowerCase() === b.language.toLowerCase();
}

/** A string that two statements of one subject share only when they are the same. */
export function statementKey(predicate: string, object: Term): string {
  if (typeof object === 'string') return `${predicate} ${object}`;
  return `${predicate} "${object.language.toLowerCase()} ${object.datatype} ${object.text}`;
}

/** A list with one more item. Most lists here get only one, and `push` on an empty list makes room for seventeen. */
export function including<T>(list: T[] | undefined, item: T): T[] {
  if (!list) return [item];
  list.push(item);
  return list;
}

/** Up to this many statements, a scan finds a repeat faster than a set does. */
const SCAN_LIMIT = 1024;

/** A subject with its statements, in the order in which they were added. Statement `i` is `predicates[i] objects[i]`. */
export class Resource {
  predicates: string[] = [];
  objects: Term[] = [];
  private keys: Set<string> | undefined;

  constructor(readonly iri: string) {}

  /** Adds a statement unless it is there already, and tells whether it was new. */
  add(predicate: string, object: Term): boolean {
    if (this.has(predicate, object)) return false;
    this.append(predicate, object);
    return true;
  }

  /** Adds a statement that is known to be new. */
  append(predicate: string, object: Term): void {
    this.keys?.add(statementKey(predicate, object));
    this.predicates.push(predicate);
    this.objects.push(object);
  }

  /** Gives a statement another object, which the predicate does not have yet. */
  set(index: number, object: Term): void {
    this.objects[index] = object;
    this.keys = undefined;
  }

  has(predicate: string, object: Term): boolean {
    const { predicates, objects } = this;
    if (predicates.length > SCAN_LIMIT) return this.indexed().has(statementKey(predicate, object));
    for (let i = 0; i < predicates.length; i++) {
      if (predicates[i] === predicate && sameTerm(objects[i] as Term, object)) return true;
    }
    return false;
  }

  private indexed(): Set<string> {
    this.keys ??= new Set(this.predicates.map((each, i) => statementKey(each, this.objects[i] as Term)));
    return this.keys;
  }

  hasAny(wanted: readonly string[]): boolean {
    for (const predicate of wanted) if (this.indexOf(predicate) < this.predicates.length) return true;
    return false;
  }

  is(type: string): boolean {
    return this.has(TYPE, type);
  }

  all(predicate: string): Term[] {
    const { predicates, objects } = this;
    let found: Term[] | undefined;
    for (let i = 0; i < predicates.length; i++)
      if (predicates[i] === predicate) found = including(found, objects[i] as Term);
    return found ?? [];
  }

  first(predicate: string): Term | undefined {
    const index = this.indexOf(predicate);
    return index < this.objects.length ? this.objects[index] : undefined;
  }

  /** The position of a predicate's next statement, or the number of statements when there is none. */
  indexOf(predicate: string, from = 0): number {
    const { predicates } = this;
    let i = from;
    while (i < predicates.length && predicates[i] !== predicate) i++;
    return i;
  }

  /** The objects of a predicate that are not literals. */
  links(predicate: string): string[] {
    const { predicates, objects } = this;
    let found: string[] | undefined;
    for (let i = 0; i < predicates.length; i++) {
      const object = objects[i];
      if (predicates[i] === predicate && typeof object === 'string') found = including(found, object);
    }
    return found ?? [];
  }

  /** Gives back the room that its lists took for statements to come. */
  shrink(): void {
    this.predicates = this.predicates.slice();
    this.objects = this.objects.slice();
  }

  /** Keeps only the statements that pass the test. */
  retain(test: (predicate: string, object: Term) => boolean): void {
    const { predicates, objects } = this;
    let kept = 0;
    for (let i = 0; i < predicates.length; i++) {
      if (!test(predicates[i] as string, objects[i] as Term)) continue;
      predicates[kept] = predicates[i] as string;
      objects[kept++] = objects[i] as Term;
    }
    if (kept === predicates.length) return;
    predicates.length = objects.length = kept;
    this.keys = undefined;
  }

  /** Removes one statement or, with no object, all statements of the predicate. */
  remove(predicate: string, object?: Term): void {
    this.retain((p, o) => p !== predicate || (object !== undefined && !sameTerm(o, object)));
  }

  *statements(): Generator<[predicate: string, object: Term]> {
    for (let i = 0; i < this.predicates.length; i++) yield [this.predicates[i] as string, this.objects[i] as Term];
  }
}

/**
 * A set of triples grouped by subject: the form in which the engine holds a record.
 * It is lighter than an RDF/JS dataset, which the library's API converts it to and from.
 */
export class Graph {
  private readonly subjects = new Map<string, Resource>();

  get(iri: Term | undefined): Resource | undefined {
    return typeof iri === 'string' ? this.subjects.get(iri) : undefined;
  }

  /** The resources of those IRIs that the graph has. `flatMap` would take several times as long. */
  each(iris: Iterable<Term>): Resource[] {
    const found: Resource[] = [];
    for (const iri of iris) {
      const resource = this.get(iri);
      if (resource) found.push(resource);
    }
    return found;
  }

  /** The resource with this IRI, made if it is new. One that never gets a statement is never written. */
  resource(iri: string): Resource {
    let resource = this.subjects.get(iri);
    if (!resource) {
      resource = new Resource(iri);
      this.subjects.set(iri, resource);
    }
    return resource;
  }

  add(subject: string, predicate: string, object: Term): boolean {
    return this.resource(subject).add(predicate, object);
  }

  /** Takes a resource in, in place of any that has its IRI. */
  put(resource: Resource): void {
    this.subjects.set(resource.iri, resource);
  }

  delete(iri: string): void {
    this.subjects.delete(iri);
  }

  /** A graph of the same statements that can be changed without changing this one. */
  copy(): Graph {
    const copy = new Graph();
    for (const { iri, predicates, objects } of this.subjects.values()) {
      Object.assign(copy.resource(iri), { predicates: predicates.slice(), objects: objects.slice() });
    }
    return copy;
  }

  resources(): IterableIterator<Resource> {
    return this.subjects.values();
  }

  /** The number of statements, counted anew each time. */
  get size(): number {
    let size = 0;
    for (const resource of this.subjects.values()) size += resource.predicates.length;
    return size;
  }
}
