import { Graph, lexical, literal, type Resource, type Term } from '../rdf/graph.js';
import { ontologyTerms, type TermFacts, withBroader } from '../rdf/ontology.js';
import { eac, rico, TYPE } from '../rdf/vocabulary.js';
import { DIGEST_LENGTH, digest, digestOf } from './digest.js';

/**
 * Lists, as digests, which statements of a subject were inferred. Many look like something that a record could say,
 * such as the description that follows from a scope note, and stay so when that note is edited.
 */
export const INFERRED = eac('inferred');
const THING = rico('Thing');

type Emit = (subject: string, predicate: string, object: Term) => void;

/** It does not depend on the base. */
function digestOfSaying(predicate: string, object: Term): string {
  return digest(
    predicate +
      (typeof object === 'string' ? object.slice(object.lastIndexOf('/')) : object.datatype + digestOf(object, '')),
  );
}

/** Adds what `derive` emits, and then the broader classes and properties and the inverses of all that a graph says. */
export function infer(graph: Graph, derive: (emit: Emit) => void): void {
  const digests = new Map<string, string[]>();
  const emit: Emit = (subject, predicate, object) => {
    if (!graph.add(subject, predicate, object)) return;
    const added = digestOfSaying(predicate, object);
    if (!digests.get(subject)?.push(added)) digests.set(subject, [added]);
  };
  derive(emit);
  const stated = [...graph.resources()].map((resource) => [resource, resource.predicates.length] as const);
  for (const [resource] of stated)
    for (const type of resource.links(TYPE).flatMap(withBroader)) if (type !== THING) emit(resource.iri, TYPE, type);
  for (const [resource, count] of stated)
    for (let i = 0; i < count; i++)
      entail(resource, resource.predicates[i] as string, resource.objects[i] as Term, graph, emit);
  for (const [subject, list] of digests) graph.add(subject, INFERRED, literal(list.join('')));
}

function entail(subject: Resource, property: string, object: Term, graph: Graph, emit: Emit): void {
  const terms = ontologyTerms();
  const own = terms.get(property);
  if (!own) return;
  const thing = graph.get(object);
  for (const broader of withBroader(property)) {
    const { domain, range, inverses } = terms.get(broader) as TermFacts;
    if (!fits(subject, own.domain, domain) || !fits(thing, own.range, range)) continue;
    if (broader !== property) emit(subject.iri, broader, object);
    if (typeof object === 'string') for (const inverse of inverses) emit(object, inverse, subject.iri);
  }
}

/** Whether a thing is surely of an `allowed` class: by its own classes, or because it is of one of those `implied`. */
function fits(thing: Resource | undefined, implied: string[], allowed: string[]): boolean {
  if (allowed.length === 0 || allowed === implied || allowed.includes(THING)) return true;
  if (allowed.some((type) => thing?.is(type))) return true;
  return implied.length > 0 && implied.every((type) => withBroader(type).some((each) => allowed.includes(each)));
}

export function hasInferred(graph: Graph): boolean {
  for (const resource of graph.resources()) if (resource.first(INFERRED) !== undefined) return true;
  return false;
}

/** Takes the inferred statements out of a graph or a resource, and tells whether there were any. */
export function dropInferred(from: Graph | Resource): boolean {
  let found = false;
  for (const resource of from instanceof Graph ? [...from.resources()] : [from]) {
    if (resource.first(INFERRED) === undefined) continue;
    const digests = new Set<string>();
    for (const list of resource.all(INFERRED).map(lexical))
      for (let at = 0; at < list.length; at += DIGEST_LENGTH) digests.add(list.slice(at, at + DIGEST_LENGTH));
    resource.retain((predicate, object) => predicate !== INFERRED && !digests.has(digestOfSaying(predicate, object)));
    if (from instanceof Graph && resource.predicates.length === 0) from.delete(resource.iri);
    found = true;
  }
  return found;
}

/** A graph as it would be with no inference. It is the graph itself where that has none. */
export function withoutInferred(graph: Graph): Graph {
  if (!hasInferred(graph)) return graph;
  const copy = graph.copy();
  dropInferred(copy);
  return copy;
}
