import { digest, longDigest, withoutBase } from '../../mapping/layout/digest.js';
import type { Mapping, Target } from '../../mapping/mapping.js';
import { DESCRIBES } from '../../mapping/record-terms.js';
import {
  ENDS,
  HAS_STATEMENT,
  KIND,
  KIND_LABEL,
  kindOf,
  MENTIONED,
  RELATION_DATES,
  STATES,
  suits,
  TARGET,
  TARGET_CLASS,
  TARGET_NAME,
  targetOf,
} from '../../mapping/relation-nodes.js';
import { lineage, type RelationKind } from '../../mapping/rules/relation-kinds.js';
import { lexical, literal, type Resource, type Term } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import type { Conversion } from './element-context.js';

const MOVED = new Set(RELATION_DATES);

/** Moves the kind, target and dates of each relation statement to a relation node that is named from them. */
export function shareRelations(conversion: Conversion): void {
  const { graph, mapping } = conversion;
  for (const holder of graph.resources()) {
    if (holder.first(HAS_STATEMENT) === undefined) continue;
    const types = holder.links(TYPE);
    for (const statement of holder.links(HAS_STATEMENT).map((iri) => graph.resource(iri))) {
      const defaults = targetOf(statement, mapping);
      const target = defaults && (statement.links(TARGET)[0] ?? mention(statement, defaults, conversion));
      const kind = target && defaults && kindFor(statement, types, defaults, mapping);
      if (target && kind) share(holder.iri, statement, target, kind, conversion);
    }
  }
}

/** The IRI of a thing that has a name and no link. It is the record's own. */
function mention(statement: Resource, defaults: Target, { graph, record }: Conversion): string | undefined {
  const name = statement.first(TARGET_NAME);
  const entity = graph.get(record)?.links(DESCRIBES)[0] ?? record;
  const type = statement.links(TARGET_CLASS)[0] ?? defaults.type;
  return name === undefined ? undefined : entity + MENTIONED + digest(`${type} ${lexical(name)}`);
}

/** The most exact of the stated kinds, made broader until the classes of its ends allow it. */
function kindFor(statement: Resource, types: string[], defaults: Target, mapping: Mapping): RelationKind | undefined {
  const targetTypes = [defaults.type, ...statement.links(TARGET_CLASS)];
  const fits = (kind: RelationKind): boolean =>
    suits(types, kind.domain, mapping) !== 'no' && suits(targetTypes, kind.opposite.domain, mapping) !== 'no';
  let best: RelationKind | undefined;
  for (const name of [...statement.links(KIND), defaults.kind]) {
    const stated = mapping.relations.get(name);
    const kind = stated && lineage(stated).find(fits);
    if (kind && (!best || saysMore(kind, best))) best = kind;
  }
  return best;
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
  { graph, base, mapping }: Conversion,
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
