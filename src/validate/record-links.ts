import type { Mapping } from '../mapping/mapping.js';
import { kindOf } from '../mapping/rules/kind-of-relation.js';
import { lineage } from '../mapping/rules/relation-kinds.js';
import { DESCRIBES } from '../model/record-terms.js';
import { HAS_STATEMENT, MENTIONED, otherEnd, RELATION_DATES, STATES } from '../model/relation-nodes.js';
import type { Position } from '../problem.js';
import { type Graph, lexical } from '../rdf/graph.js';
import { decodeId, localId } from '../values/iri.js';
import { childElements, type XmlElement } from '../xml/tree.js';

/** What one record says of something that another record of the run should describe. */
export interface Link extends Position {
  /** The other's IRI after the base, such as `agent/R7`. */
  target: string;
  /** Of a relation: its direct property from this end, and from the other. */
  property?: string;
  inverse?: string;
  /** The broader properties that follow from it, itself included, where it has a direction. */
  directed?: string[];
  /** Of a relation: its beginning and its end, each empty when not given. */
  dates?: string[];
}

/** What a record describes and what it links to, as plain data. */
export interface Links {
  described: string[];
  links: Link[];
}

/** The links of a converted record, each at the element that makes it. `places` comes from {@link placesOfIds}. */
export function linksOf(
  graph: Graph,
  record: string,
  mapping: Mapping,
  base: string,
  places: Map<string, Position[]>,
): Links {
  const described = graph.get(record)?.links(DESCRIBES) ?? [];
  const isOther = (iri: string): boolean =>
    iri.startsWith(base) &&
    /^(agent|resource)\/[^/#]+$/.test(iri.slice(base.length)) &&
    !iri.includes(MENTIONED) &&
    !described.includes(iri);
  const links: Link[] = [];
  const linked = new Set<string>();
  const add = (iri: string, relation: Partial<Link> = {}): void => {
    const target = iri.slice(base.length);
    const candidates = places.get(idOf(target)) ?? [];
    links.push({ target, ...(candidates.length > 1 ? candidates.shift() : candidates[0]), ...relation });
    linked.add(iri);
  };

  for (const entity of described) {
    for (const statement of graph.get(entity)?.links(HAS_STATEMENT) ?? []) {
      const relation = graph.get(graph.get(statement)?.first(STATES));
      const other = relation && otherEnd(relation, entity);
      const kind = relation && kindOf(relation, entity, mapping);
      if (!relation || !other || !kind || !isOther(other)) continue;
      add(other, {
        property: kind.property,
        inverse: kind.opposite.property,
        directed: lineage(kind).flatMap((each) => (each.opposite === each ? [] : each.property)),
        dates: RELATION_DATES.slice(0, 2).map((property) => lexical(relation.first(property) ?? '')),
      });
    }
  }
  for (const { objects } of graph.resources()) {
    for (const object of objects) if (typeof object === 'string' && !linked.has(object) && isOther(object)) add(object);
  }
  return { described: described.map((iri) => iri.slice(base.length)), links };
}

/** The identifier in a path such as `agent/R7`. */
export function idOf(path: string): string {
  return decodeId(path.slice(path.indexOf('/') + 1));
}

/** Where each attribute value that could name another record stands. A graph does not remember that. */
export function placesOfIds(element: XmlElement, places = new Map<string, Position[]>()): Map<string, Position[]> {
  for (const { value } of element.attributes) {
    const id = localId(value);
    if (id === undefined) continue;
    const known = places.get(id) ?? [];
    places.set(id, known);
    if (known.length < 20) known.push({ line: element.line, column: element.column });
  }
  for (const child of childElements(element)) placesOfIds(child, places);
  return places;
}
