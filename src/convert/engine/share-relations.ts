import type { Mapping, Target } from '../../mapping/mapping.js';
import { kindOf, suits, targetOf, targetTypes } from '../../mapping/rules/kind-of-relation.js';
import { lineage, type RelationKind } from '../../mapping/rules/relation-kinds.js';
import { digest, longDigest, withoutBase } from '../../model/digest.js';
import { ANNOTATION, DESCRIBES } from '../../model/record-terms.js';
import { Anchors, REFERENCES } from '../../model/references.js';
import {
  ENDS,
  HAS_STATEMENT,
  KIND,
  KIND_LABEL,
  MENTIONED,
  otherEnd,
  RELATION_DATES,
  STATES,
  TARGET,
  TARGET_CLASS,
  TARGET_NAME,
} from '../../model/relation-nodes.js';
import { asRepository, headingIri, headingOf, isHeading, isShared, isUnlinked } from '../../model/shared-headings.js';
import { type Graph, lexical, literal, type Resource, type Statement, type Term } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import type { Conversion } from './element-context.js';

const MOVED = new Set(RELATION_DATES);

/** The graph of one record, and what it was made with. */
export type RecordGraph = Pick<Conversion, 'graph' | 'mapping' | 'base' | 'record'>;

/**
 * Moves the kind, target and dates of each relation statement to a relation node that is named from them. `implied`
 * hears of each target that the statement gave only by a reference to an element.
 */
export function shareRelations(record: RecordGraph, implied: (...statement: Statement) => void): void {
  const { graph, mapping } = record;
  const anchors = new Anchors(graph);
  for (const holder of graph.resources()) {
    if (holder.first(HAS_STATEMENT) === undefined) continue;
    const types = holder.links(TYPE);
    for (const statement of holder.links(HAS_STATEMENT).map((iri) => graph.resource(iri))) {
      const defaults = targetOf(statement, mapping);
      if (!defaults) continue;
      const [linked] = statement.links(TARGET);
      const referred = linked ? undefined : referredTo(statement, defaults, graph, anchors);
      if (referred) implied(statement.iri, TARGET, referred);
      const target = linked ?? referred ?? namedThing(statement, defaults, record);
      const kind = target && kindFor(statement, types, defaults, mapping);
      if (target && kind) share(holder.iri, statement, target, kind, record);
    }
  }
}

/** After an edit: a statement that now names another heading is about that, and the heading that others share stays. */
export function followRenamings(before: Graph, record: RecordGraph): void {
  const { graph, mapping } = record;
  for (const holder of [...graph.resources()]) {
    const statements = holder.links(HAS_STATEMENT).flatMap((iri) => graph.get(iri) ?? []);
    for (const statement of statements) {
      const [old, relation] = [before.get(statement.iri), graph.get(statement.first(STATES))];
      const [defaults, end] = [targetOf(statement, mapping), relation && otherEnd(relation, holder.iri)];
      if (!old || !relation || !defaults || !end || !isUnlinked(end)) continue;
      const [target, kind] = [namedThing(statement, defaults, record), kindOf(relation, holder.iri, mapping)];
      if (!target || !kind || target === namedThing(old, defaults, record) || !(isHeading(target) || isHeading(end)))
        continue;
      for (const property of RELATION_DATES) for (const date of relation.all(property)) statement.add(property, date);
      statement.remove(STATES);
      if (!statements.some((each) => each.has(STATES, relation.iri))) graph.delete(relation.iri);
      share(holder.iri, statement, target, kind, record);
    }
  }
}

/** Another entity of the same record, where the statement points to its element. */
function referredTo(statement: Resource, { type }: Target, graph: Graph, anchors: Anchors): string | undefined {
  const parts = [statement, ...statement.links(ANNOTATION.link).flatMap((iri) => graph.get(iri) ?? [])];
  const references = parts.flatMap((part) => part.all(REFERENCES));
  return references.map((each) => anchors.get(each)).find((node) => node?.is(type))?.iri;
}

/** The IRI of a thing that has a name and no link: a shared heading where that is safe, or else the record's own. */
export function namedThing(
  statement: Resource,
  defaults: Target,
  { graph, record, base }: RecordGraph,
): string | undefined {
  const name = statement.first(TARGET_NAME);
  if (name === undefined) return undefined;
  const heading = headingOf(statement, statement.links(TARGET_CLASS)[0] ?? defaults.type, lexical(name));
  if (defaults.shared) return headingIri(base, asRepository(heading));
  if (isShared(heading)) return headingIri(base, heading);
  const entity = graph.get(record)?.links(DESCRIBES)[0] ?? record;
  return entity + MENTIONED + digest(`${heading.type} ${heading.normal || heading.words}`);
}

/** The most exact of the stated kinds, made broader until the classes of its ends allow it. */
export function kindFor(
  statement: Resource,
  types: string[],
  defaults: Target,
  mapping: Mapping,
): RelationKind | undefined {
  const others = targetTypes(statement, defaults, mapping);
  const fits = (kind: RelationKind): boolean =>
    suits(types, kind.domain, mapping) !== 'no' && suits(others, kind.opposite.domain, mapping) !== 'no';
  const fitting = (name: string): RelationKind | undefined => {
    const stated = mapping.relations.get(name);
    return stated && lineage(stated).find(fits);
  };
  let best: RelationKind | undefined;
  for (const kind of statement.links(KIND).map(fitting)) if (kind && (!best || saysMore(kind, best))) best = kind;
  // What is stated overrules the default, unless it only says the same less exactly.
  const usual = fitting(defaults.kind);
  return !best || (usual && lineage(usual).includes(best)) ? usual : best;
}

function saysMore(kind: RelationKind, other: RelationKind): boolean {
  const apart = !lineage(kind).includes(other) && !lineage(other).includes(kind);
  return apart && kind.yields !== other.yields ? other.yields : lineage(kind).length > lineage(other).length;
}

function share(
  holder: string,
  statement: Resource,
  target: string,
  kind: RelationKind,
  { graph, base, mapping }: RecordGraph,
): void {
  const forwards = kind.end === 'source' || (kind.end === 'either' && holder < target);
  const [named, ends] = forwards ? [kind, [holder, target]] : [kind.opposite, [target, holder]];
  const dates = RELATION_DATES.map((property) => statement.all(property));
  const content = [named.name];
  for (const iri of ends) content.push(withoutBase(iri, base));
  for (const each of dates) content.push(each.length === 1 ? lexical(each[0] as Term) : each.map(lexical).join());
  const relation = graph.resource([base, 'relation/', longDigest(content.join(' '))].join(''));

  for (const type of kind.types) relation.add(TYPE, type);
  if (kind.label) relation.add(KIND_LABEL, literal(kind.label));
  relation.add(ENDS[named.end].to, ends[0] as string);
  relation.add(ENDS[named.opposite.end].to, ends[1] as string);
  RELATION_DATES.forEach((property, index) => {
    for (const date of dates[index] ?? []) relation.add(property, date);
  });

  // A kind that the node does not give back stays with the end that stated it.
  const given = holder === target ? undefined : kindOf(relation, holder, mapping)?.name;
  statement.retain((property, object) =>
    property === KIND ? object !== given : property === TARGET ? object !== target : !MOVED.has(property),
  );
  if (holder === target) statement.add(TARGET, target);
  statement.add(STATES, relation.iri);
}
