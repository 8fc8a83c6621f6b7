import type { Graph } from '../rdf/graph.js';
import { eac, owl, PREFIXES, rdfs, schema, TYPE } from '../rdf/vocabulary.js';
import { ENDS } from './relation-nodes.js';
import { isHeading } from './shared-headings.js';

/** The properties by which what a record describes says that other records may link to it by another IRI. */
export const KNOWN_AS = [owl('sameAs'), eac('linkedAs')];
/** These are about an address itself, or belong to a relation node, which has two ends and no more. */
const NOT_JOINED = new Set([
  ...KNOWN_AS,
  TYPE,
  schema('sameAs'),
  rdfs('seeAlso'),
  `${PREFIXES.skos}closeMatch`,
  ...Object.values(ENDS).flatMap(({ to, from }) => [to, from]),
]);
const RELATION_ENDS = new Set<string>(Object.values(ENDS).map(({ from }) => from));

/** An IRI that a record links to or, with an entity, one that this entity of the record is known by. */
export type Address = [iri: string, entity?: string];

/** The graph of the links by which a record reaches others that it names by their addresses. */
export function joinsGraph(base: string, record: string): string {
  return `${base}graph/links/${record.slice(record.lastIndexOf('/') + 1)}`;
}

/** What is the same in all spellings of an address. */
export function addressKey(iri: string): string {
  return iri.replace(/^https?:\/\/(?:www\.)?|\/$/gi, '');
}

/** Whether a statement that has an address at one end holds as well for the thing that is known by it. */
export function isJoined(predicate: string, otherEnd: string): boolean {
  return !NOT_JOINED.has(predicate) && !otherEnd.includes('#');
}

/** The addresses of a record. It links only to those that are at the end of a relation and that it has not made up. */
export function addressesOf(graph: Graph, entities: string[]): Address[] {
  const isOwn = (iri: string): boolean =>
    entities.some((each) => iri.startsWith(each) && /^(?:$|[/#])/.test(iri.charAt(each.length))) || isHeading(iri);
  const addresses = entities.flatMap((entity) =>
    KNOWN_AS.flatMap((property) => graph.get(entity)?.links(property) ?? [])
      .filter((iri) => iri !== entity)
      .map((iri): Address => [iri, entity]),
  );
  for (const { iri, predicates } of graph.resources())
    if (!isOwn(iri) && predicates.some((each) => RELATION_ENDS.has(each))) addresses.push([iri]);
  return addresses;
}
