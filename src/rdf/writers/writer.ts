import type { Graph, Resource, Term } from '../graph.js';
import { PREFIXES, TYPE } from '../vocabulary.js';

/**
 * A document is `header`, then what `write` gives for each graph with `separator` between them, then `footer`.
 * No call depends on an earlier one, so graphs can be written on different threads.
 */
export interface RdfWriter {
  header: string;
  separator: string;
  footer: string;
  /** The graph's IRIs must be valid. A format that has no named graphs ignores the name. */
  write(graph: Graph, graphName?: string): Iterable<string>;
  /** The same as UTF-8, where the format has a quicker way to that than through text. */
  bytes?(graph: Graph, graphName?: string): Iterable<Uint8Array>;
}

/** A writer gives up its text when it is this long, so that a huge graph is never one string. */
export const CHUNK_LENGTH = 1 << 18;

const MOST_TERMS = 10_000;
const NAMESPACES = Object.entries(PREFIXES);
/** A name that Turtle, JSON-LD and XML all take after a prefix. */
const LOCAL_NAME = /^[A-Za-z_][\w-]*$/;

/** Spells each property, class or datatype once. */
export function spelledOnce<T>(spell: (iri: string) => T): (iri: string) => T {
  const spellings = new Map<string, T>();
  return (iri) => {
    let spelling = spellings.get(iri);
    if (spelling === undefined) {
      if (spellings.size >= MOST_TERMS) spellings.clear();
      spelling = spell(iri);
      spellings.set(iri, spelling);
    }
    return spelling;
  };
}

/** The IRI as `prefix:name`, where it can be. */
export function prefixedName(iri: string): string | undefined {
  for (const [prefix, namespace] of NAMESPACES) {
    if (!iri.startsWith(namespace)) continue;
    const name = iri.slice(namespace.length);
    return LOCAL_NAME.test(name) ? `${prefix}:${name}` : undefined;
  }
  return undefined;
}

/** No IRI begins with an underscore. */
export function isBlankNode(node: string): boolean {
  return node.charCodeAt(0) === 95;
}

/** A resource's objects by predicate: the types first, then the others in the order of their first statement. */
export function byPredicate({ predicates, objects }: Resource): { predicates: string[]; objects: Term[][] } {
  const distinct = predicates.includes(TYPE) ? [TYPE] : [];
  const groups: Term[][] = distinct.length > 0 ? [[]] : [];
  for (let i = 0; i < predicates.length; i++) {
    const predicate = predicates[i] as string;
    const group = distinct.indexOf(predicate);
    if (group >= 0) groups[group]?.push(objects[i] as Term);
    else {
      distinct.push(predicate);
      groups.push([objects[i] as Term]);
    }
  }
  return { predicates: distinct, objects: groups };
}
