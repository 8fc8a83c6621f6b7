import { encodeId } from '../values/iri.js';

/** The IRI of the record with an identifier. It also names the record's graph. */
export function recordIri(base: string, id: string): string {
  return `${base}record/${encodeId(id)}`;
}

/** The graph for statements that belong to no record. */
export function looseGraph(base: string): string {
  return `${base}graph/other`;
}

/** The IRI that stands for a blank node in a store. It follows RDF 1.1's convention for such IRIs. */
export function skolemIri(base: string, name: string): string {
  return `${base}.well-known/genid/${name}`;
}

/** The node that a detail such as `agent/R7#name-2` belongs to. Any other IRI is its own stem. */
export function stemOf(iri: string): string {
  const mark = iri.indexOf('#');
  return mark < 0 ? iri : iri.slice(0, mark);
}

/** What `lookUp` gives for an IRI or, failing that, for the nearest IRI that it extends by `#…` or `/…`. */
export function nearest<T>(iri: string, lookUp: (iri: string) => T | undefined): T | undefined {
  for (let rest = iri; rest; rest = rest.slice(0, Math.max(rest.lastIndexOf('#'), rest.lastIndexOf('/'), 0))) {
    const found = lookUp(rest);
    if (found !== undefined) return found;
  }
  return undefined;
}
