import type { Graph, Resource, Term } from '../rdf/graph.js';
import { eac, rdfs, rico } from '../rdf/vocabulary.js';

/**
 * Rules describe a relation as one end states it: a relation statement, with a kind, a target and dates. In the graph
 * those three stand on a relation node instead, which both ends share. These are the terms of the two forms.
 */
export const HAS_STATEMENT = eac('hasRelationStatement');
export const STATES = eac('states');
export const KIND = eac('relationKind');
export const TARGET = eac('target');
export const TARGET_NAME = eac('targetName');
export const TARGET_CLASS = eac('targetClass');
export const RELATION_DATES = [rico('beginningDate'), rico('endDate'), rico('date')];
export const KIND_LABEL = rico('type');
export const NOTE = rico('note');
/** What other people's relation nodes may have besides: nodes for their dates, and a description in place of a note. */
export const DATE_NODES = [rico('hasBeginningDate'), rico('hasEndDate')];
export const DESCRIPTION = rico('generalDescription');
/** The property that gives the other end the name by which it is mentioned. */
export const MENTIONED_AS = rico('name');

/** By the end: from the relation node to it, and from it to the node. */
export const ENDS = {
  source: { to: rico('relationHasSource'), from: rico('thingIsSourceOfRelation') },
  target: { to: rico('relationHasTarget'), from: rico('thingIsTargetOfRelation') },
  either: { to: rico('relationConnects'), from: rico('thingIsConnectedToRelation') },
} as const;

/** In the IRI of a thing that is mentioned by name alone. */
export const MENTIONED = '/mentioned/';

/** In the IRI of a node that a derivation makes about a thing. */
export const DERIVED = '/derived/';

/** Whether a node is a relation in its own right, and not one that follows from a direct property. */
export function isRelation(node: Resource): boolean {
  return (node.first(ENDS.source.to) ?? node.first(ENDS.either.to)) !== undefined && !DERIVED_IRI.test(node.iri);
}

const DERIVED_IRI = new RegExp(`${DERIVED}[0-9a-v]{16}$`);

/** The things that a relation node joins, its source first. */
export function endsOf(relation: Resource): string[] {
  return relation.links(ENDS.source.to).concat(relation.links(ENDS.target.to), relation.links(ENDS.either.to));
}

/** What is at the other end of a relation node. A thing may be related to itself. */
export function otherEnd(relation: Resource, end: string): string | undefined {
  const ends = endsOf(relation);
  if (!ends.includes(end)) return undefined;
  for (const each of ends) if (each !== end) return each;
  return ends.length > 1 ? end : undefined;
}

/** The name by which a relation statement would mention a thing. */
export function mentionOf(thing: Resource, graph: Graph): Term | undefined {
  return (
    thing.first(rdfs('label')) ??
    thing.first(MENTIONED_AS) ??
    thing.first(rico('title')) ??
    graph.get(thing.first(rico('hasOrHadAgentName')))?.first(rico('textualValue'))
  );
}
