import { refusal } from '../../export/engine/new-values.js';
import { accountsFor } from '../../export/engine/relation-view.js';
import { LAYOUT } from '../../mapping/layout/layout.js';
import type { Mapping } from '../../mapping/mapping.js';
import { kindOf, targetOf } from '../../mapping/rules/kind-of-relation.js';
import type { RelationKind } from '../../mapping/rules/relation-kinds.js';
import { DESCRIBES } from '../../model/record-terms.js';
import {
  ENDS,
  HAS_STATEMENT,
  isRelation,
  NOTE,
  otherEnd,
  RELATION_DATES,
  STATES,
  TARGET_NAME,
} from '../../model/relation-nodes.js';
import { describeTerm } from '../../rdf/describe-statement.js';
import type { Graph, Resource, Statement, Term } from '../../rdf/graph.js';
import { rdfs } from '../../rdf/vocabulary.js';
import type { Carrier, Change } from './carry.js';
import { sameWords } from './same-words.js';

const LABEL = rdfs('label');

/** A relation node, and what one end says of it. */
interface Stated {
  holder: Resource;
  statement: Resource;
  relation: Resource;
}

/** Carries an edit of what follows from a relation to what the record states of it. Tells whether it was such an edit. */
export function carryToRelation(carrier: Carrier, change: Change, cause: Statement): boolean {
  const kind = carrier.mapping.relations.get(change.property);
  if (kind) return carryDirect(carrier, kind, change, cause);
  const { graph, mapping } = carrier;
  const node = graph.get(change.subject) as Resource;
  if (change.property === NOTE && isRelation(node))
    return carryInto(carrier, statedOf(node, graph), NOTE, change, cause);
  if (change.property !== LABEL && ![...mapping.targets.values()].some(({ label }) => label === change.property))
    return false;
  if (change.value !== undefined && change.property !== LABEL && graph.get(carrier.record)?.has(DESCRIBES, node.iri))
    throw refusal(
      cause,
      `that is the name by which another record mentions it; edit the ${describeTerm(TARGET_NAME)} there instead`,
    );
  const naming = relationsOf(node, graph)
    .flatMap((relation) => statedOf(relation, graph))
    .filter(
      ({ holder, statement }) =>
        holder !== node && [LABEL, targetOf(statement, mapping)?.label].includes(change.property),
    );
  const isDescribed = node.first(HAS_STATEMENT) !== undefined;
  return !isDescribed && carryInto(carrier, naming, TARGET_NAME, change, cause);
}

/** A deleted direct property takes its relation with it. An added one is primary, but only from the record's own end. */
function carryDirect(carrier: Carrier, kind: RelationKind, { subject, old, value }: Change, cause: Statement): boolean {
  const { graph, mapping } = carrier;
  const node = graph.get(subject) as Resource;
  const relations = relationsOf(node, graph).filter(
    (each) => otherEnd(each, subject) === old && gives(each, subject, kind, mapping),
  );
  for (const relation of relations) {
    const stated = statedOf(relation, graph);
    const saysMore = [NOTE, ...RELATION_DATES].some((property) => relation.first(property) !== undefined);
    if (value !== undefined && saysMore) {
      const reason = `it follows from the relation ${describeTerm(relation.iri)}, which has dates or a note`;
      throw refusal(cause, `${reason}; change that relation's end, or delete it and add a new one`);
    }
    for (const { holder, statement } of stated) graph.resource(holder.iri).remove(HAS_STATEMENT, statement.iri);
    if (stated.length === 0) graph.delete(relation.iri);
  }
  const other = graph.get(old);
  if (other && relations.length === 0 && other.has(kind.opposite.property, subject))
    graph.resource(other.iri).remove(kind.opposite.property, subject);
  const isHolder = (iri: Term): boolean =>
    graph.get(iri)?.first(LAYOUT) !== undefined || graph.get(carrier.record)?.has(DESCRIBES, iri) === true;
  const isStated = (): boolean =>
    relationsOf(node, graph).some((each) => otherEnd(each, subject) === value && gives(each, subject, kind, mapping));
  if (typeof value === 'string' && !isHolder(subject) && !subject.includes('#') && !isStated()) {
    if (isHolder(value))
      carrier.apply({ subject: value, property: kind.opposite.property, old: undefined, value: subject }, cause);
    else if (cause[1] !== kind.property)
      throw refusal(
        cause,
        `no record here describes ${describeTerm(subject)}; make a record for it, and state the relation there`,
      );
  }
  return relations.length > 0;
}

function carryInto(carrier: Carrier, stated: Stated[], property: string, change: Change, cause: Statement): boolean {
  const { old, value } = change;
  if (stated.length === 0) return false;
  const valuesOf = ({ statement }: Stated) => carrier.graph.get(statement.iri)?.all(property) ?? [];
  const having = stated.filter((each) => old !== undefined && valuesOf(each).some((term) => sameWords(term, old)));
  if (
    having.length === 0 &&
    (value === undefined || stated.some((each) => valuesOf(each).some((term) => sameWords(term, value))))
  )
    return true;
  const sources =
    old === undefined ? stated.filter((each) => property === NOTE || valuesOf(each).length === 0) : having;
  if (sources.length === 0 || (value === undefined && property !== NOTE)) {
    const named = `${describeTerm((having[0] ?? stated[0])?.statement.iri ?? '')} ${describeTerm(property)}`;
    throw refusal(cause, `it follows from other statements; edit ${named} instead`);
  }
  if (value !== undefined) carrier.graph.resource(change.subject).remove(change.property, value);
  for (const each of sources) {
    const held = valuesOf(each).find((term) => old !== undefined && sameWords(term, old));
    carrier.apply({ subject: each.statement.iri, property, old: held, value }, cause);
  }
  return true;
}

function gives(relation: Resource, end: string, direct: RelationKind, mapping: Mapping): boolean {
  const kind = kindOf(relation, end, mapping);
  return kind !== undefined && (accountsFor(kind, direct) || kind.also.includes(direct.property));
}

function relationsOf(node: Resource, graph: Graph): Resource[] {
  const links = Object.values(ENDS).flatMap(({ from }) => node.links(from));
  return links.flatMap((iri) => graph.get(iri) ?? []).filter(isRelation);
}

function statedOf(relation: Resource, graph: Graph): Stated[] {
  const ends = new Set(Object.values(ENDS).flatMap(({ to }) => relation.links(to)));
  return [...ends]
    .flatMap((iri) => graph.get(iri) ?? [])
    .flatMap((holder) =>
      holder
        .links(HAS_STATEMENT)
        .flatMap((iri) => graph.get(iri) ?? [])
        .filter((statement) => statement.has(STATES, relation.iri))
        .map((statement) => ({ holder, statement, relation })),
    );
}
