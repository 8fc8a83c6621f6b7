import { ENDS, KIND_LABEL, TARGET_CLASS } from '../../model/relation-nodes.js';
import { including, literal, type Resource } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import type { Mapping, Target } from '../mapping.js';
import { lineage, type RelationKind } from './relation-kinds.js';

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
