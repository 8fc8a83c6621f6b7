import { CONFORMS_TO, DESCRIBES } from '../../model/record-terms.js';
import { type Graph, lexical, type Resource } from '../../rdf/graph.js';
import type { Mappings } from '../load-mappings.js';
import type { Mapping } from '../mapping.js';
import { LAYOUT } from './layout.js';

/**
 * The mapping for a record in a graph: that of the dialect and profile it came from or, for one that never was XML,
 * that of the preferred dialect for what it describes.
 */
export function mappingOf(record: Resource, graph: Graph, mappings: Mappings): Mapping | undefined {
  const layout = record.first(LAYOUT);
  const profiled = mappings.withProfile(layout && /^\{[^[{]*"profile":"([\w-]+)"/.exec(lexical(layout))?.[1]);
  const origin = record.links(CONFORMS_TO).flatMap((namespace) => profiled.ofNamespace(namespace) ?? [])[0];
  if (origin) return origin;
  const entities = record.links(DESCRIBES).flatMap((iri) => graph.get(iri) ?? []);
  return profiled
    .preferred()
    .find(({ describes }) => entities.some((entity) => describes.types.some((type) => entity.is(type))));
}
