import { including, literal, type Resource } from '../rdf/graph.js';
import { eac, rico, TYPE } from '../rdf/vocabulary.js';
import type { Mapping, Target } from './mapping.js';
import { lineage, type RelationKind } from './rules/relation-kinds.js';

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

/** The most exact kind that a relation node's classes and direction give, as one of its ends sees it. */
export function kindOf(relation: Resource, end: string, mapping: Mapping): RelationKind | undefined {
  const side = relation.has(ENDS.source.to, end) ? 'source' : relation.has(ENDS.target.to, end) ? 'target' : 'either';
  let fitting: RelationKind[] | undefined;
  for (const type of relation.links(TYPE)) {
    for (const kind of mapping.relations.ofType(type)) {
      if (kind.end !== side && kind.end !== 'either') continue;
      if (!kind.label || relation.has(KIND_LABEL, literal(kind.label))) fitting = including(fitting, kind);
    }
  }
  let best: RelationKind | undefined;
  for (const kind of fitting ?? []) {
    // A refinement is derived from the classes of the ends, so it is not what the record said.
    if (!refinesOneOf(kind, fitting ?? []) && (!best || exactness(kind) > exactness(best))) best = kind;
  }
  return best;
}

function refinesOneOf(kind: RelationKind, others: RelationKind[]): boolean {
  for (const other of others) if (other.refinements.includes(kind)) return true;
  return false;
}

function exactness(kind: RelationKind): number {
  return 4 * lineage(kind).length + (kind.label ? 2 : 0) + (kind.end === 'either' ? 0 : 1);
}

/** Whether a thing of these classes is in a domain: surely, possibly, or surely not. */
export function suits(types: string[], domain: string[], { superclasses }: Mapping): 'yes' | 'maybe' | 'no' {
  if (domain.length === 0) return 'yes';
  const above = (type: string): string[] => superclasses.get(type) ?? [type];
  for (const type of types)
    for (const each of above(type)) for (const allowed of domain) if (each === allowed) return 'yes';
  const known = types.filter((type) => superclasses.has(type));
  return known.every((type) => domain.some((each) => above(each).includes(type))) ? 'maybe' : 'no';
}

/** The classes of a statement's other end, the most exact last. One that it states overrules a default that it cannot be. */
export function targetTypes(statement: Resource, defaults: Target, mapping: Mapping): string[] {
  const stated = statement.links(TARGET_CLASS);
  return suits(stated, [defaults.type], mapping) === 'no' ? stated : [defaults.type, ...stated];
}

/** What a relation statement's class says about its other end. */
export function targetOf(statement: Resource, mapping: Mapping): Target | undefined {
  for (const type of statement.links(TYPE)) {
    const target = mapping.targets.get(type);
    if (target) return target;
  }
  return undefined;
}
