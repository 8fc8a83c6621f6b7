import type { Target } from '../../mapping/mapping.js';
import { kindOf, suits, targetOf, targetTypes } from '../../mapping/rules/kind-of-relation.js';
import type { RelationKind } from '../../mapping/rules/relation-kinds.js';
import { DESCRIBES } from '../../model/record-terms.js';
import {
  ENDS,
  endsOf,
  HAS_STATEMENT,
  isRelation,
  KIND_LABEL,
  NOTE,
  otherEnd,
  STATES,
  TARGET_NAME,
} from '../../model/relation-nodes.js';
import { HEADING_DETAILS, isHeading, isUnlinked, NORMAL_FORM } from '../../model/shared-headings.js';
import { literal, Resource, sameTerm } from '../../rdf/graph.js';
import { rdfs, TYPE } from '../../rdf/vocabulary.js';
import type { Emit } from './derive.js';
import type { RecordGraph } from './share-relations.js';

const LABEL = rdfs('label');

/** Emits what follows from relations: what is known of the other end, and the direct properties both ways. */
export function deriveRelations(record: RecordGraph, emit: Emit): void {
  const { graph, mapping } = record;
  const relations: Resource[] = [];
  const holders = new Set<string>();
  const described: string[] = [];
  for (const resource of [...graph.resources()]) {
    if (isRelation(resource)) relations.push(resource);
    if (resource.first(DESCRIBES)) described.push(...resource.links(DESCRIBES));
    if (resource.first(HAS_STATEMENT) === undefined) continue;
    holders.add(resource.iri);
    for (const iri of resource.links(HAS_STATEMENT)) fromStatement(resource.iri, graph.resource(iri), record, emit);
  }

  const joined = new Map(described.map((entity) => [entity, new Set<string>()]));
  const state = (from: string, kind: RelationKind, to: string): void => {
    joined.get(from)?.add(to);
    emit(from, kind.property, to, holders.has(from));
    for (const property of kind.also) emit(from, property, to, holders.has(from));
  };
  for (const relation of relations) {
    const from = endsOf(relation)[0] as string;
    const to = otherEnd(relation, from);
    const kind = kindOf(relation, from, mapping);
    if (!kind || !to) continue;
    const surely = (end: string, { domain }: RelationKind): boolean =>
      suits(graph.get(end)?.links(TYPE) ?? [], domain, mapping) === 'yes';
    const refinement = kind.refinements.find((each) => surely(from, each) && surely(to, each.opposite));
    for (const type of refinement?.types ?? []) if (!kind.types.includes(type)) emit(relation.iri, TYPE, type);
    state(from, refinement ?? kind, to);
    state(to, (refinement ?? kind).opposite, from);
    emit(from, ENDS[kind.end].from, relation.iri, holders.has(from));
    emit(to, ENDS[kind.opposite.end].from, relation.iri, holders.has(to));
  }

  // A direct property that someone added without a node still has its inverse.
  for (const entity of described) {
    const { predicates, objects } = graph.get(entity) ?? new Resource(entity);
    for (let i = 0, count = predicates.length; i < count; i++) {
      const [kind, object] = [mapping.relations.get(predicates[i]), objects[i]];
      if (kind && typeof object === 'string' && !joined.get(entity)?.has(object))
        emit(object, kind.opposite.property, entity);
    }
  }
}

function fromStatement(holder: string, statement: Resource, record: RecordGraph, emit: Emit): void {
  const { graph, mapping } = record;
  const relation = graph.get(statement.first(STATES));
  const target = relation && otherEnd(relation, holder);
  const defaults = targetOf(statement, mapping);
  if (!relation || !target || !defaults) return;
  for (const note of statement.all(NOTE)) emit(relation.iri, NOTE, note);
  const kind = defaults.words && kindOf(relation, holder, mapping);
  const word = kind && mapping.codec(defaults.words ?? '')?.write(kind.name, { base: '', record: '' });
  if (word) emit(statement.iri, KIND_LABEL, literal(word));
  if (target !== holder) describeTarget(target, statement, defaults, record, emit);
}

/** Emits what a statement says of its other end. Words `inProse` may be a mere "he", so a normal form comes before them. */
export function describeTarget(
  target: string,
  statement: Resource,
  defaults: Target,
  { graph, mapping, base }: RecordGraph,
  emit: Emit,
  inProse = false,
): void {
  for (const type of targetTypes(statement, defaults, mapping)) emit(target, TYPE, type);
  const name = (inProse ? statement.first(NORMAL_FORM) : undefined) ?? statement.first(TARGET_NAME);
  if (name === undefined) return;
  emit(target, defaults.label, name);
  // The one label of a thing that may have a record here is for that record to give.
  if (target.startsWith(base) && !isUnlinked(target)) return;
  const label = graph.get(target)?.first(LABEL);
  if (label === undefined || sameTerm(label, name)) emit(target, LABEL, name);
  for (const property of isHeading(target) && !defaults.shared ? HEADING_DETAILS : [])
    for (const value of statement.all(property)) emit(target, property, value);
}
