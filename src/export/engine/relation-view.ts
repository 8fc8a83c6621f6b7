import type { Mapping, Target } from '../../mapping/mapping.js';
import { kindOf, suits, targetOf } from '../../mapping/rules/kind-of-relation.js';
import { lineage, type RelationKind } from '../../mapping/rules/relation-kinds.js';
import { compareNaturally } from '../../model/natural-order.js';
import { ANNOTATION } from '../../model/record-terms.js';
import { INDEXED_UNDER, REFERS_TO } from '../../model/references.js';
import {
  DATE_NODES,
  DESCRIPTION,
  ENDS,
  endsOf,
  HAS_STATEMENT,
  isRelation,
  KIND,
  KIND_LABEL,
  mentionOf,
  NOTE,
  otherEnd,
  RELATION_DATES,
  STATES,
  TARGET,
  TARGET_CLASS,
  TARGET_NAME,
} from '../../model/relation-nodes.js';
import { HEADING_DETAILS, isHeading, isUnlinked } from '../../model/shared-headings.js';
import { type Graph, literal, type Resource, type Term } from '../../rdf/graph.js';
import { eac, TYPE } from '../../rdf/vocabulary.js';
import type { Writing } from './writing.js';

/** What a statement takes over from a relation node that no record states. */
const CARRIED = new Map([
  ...[...RELATION_DATES, NOTE, ...DATE_NODES].map((property) => [property, property] as const),
  [DESCRIPTION, NOTE],
]);

/** Shows relations to the rules as they see them: as statements of one end, each with its kind, target and dates. */
export class RelationView {
  private readonly opened = new WeakSet<Resource>();
  private readonly adopted = new WeakSet<Resource>();
  private index: { byEnd: Map<string, Resource[]>; stated: Set<Term> } | undefined;
  private statementsMade = 0;

  constructor(private readonly graph: Graph) {}

  /** Gives a node's relation statements what their relation nodes hold. One whose node was deleted goes too. */
  openStatements(holder: Resource, writing: Writing): void {
    if (holder.first(HAS_STATEMENT) === undefined) return;
    const statements = this.graph.each(holder.links(HAS_STATEMENT));
    if (!this.opened.has(holder)) {
      this.opened.add(holder);
      const deleted = new Set(
        statements.filter((statement) => !this.open(holder, statement, writing)).map(({ iri }) => iri as Term),
      );
      if (deleted.size > 0) holder.retain((property, object) => property !== HAS_STATEMENT || !deleted.has(object));
    }
    for (const statement of this.graph.each(holder.links(HAS_STATEMENT))) {
      const relation = this.graph.get(statement.first(STATES));
      if (relation) this.markPlaced(relation, writing);
    }
    if (writing.mode !== 'live') return;
    // A relation node may have the default kind, or one broader than was stated. Neither is an addition.
    for (const statement of statements) {
      const names = statement.links(KIND);
      const kinds = names.length > 1 ? names.flatMap((name) => writing.mapping.relations.get(name) ?? []) : [];
      const broader = kinds.length > 1 ? kinds.flatMap((kind) => lineage(kind).slice(1)) : [];
      for (const name of [targetOf(statement, writing.mapping)?.kind, ...broader.map((kind) => kind.name)])
        if (name) writing.settled.add(writing.digestOf(statement, KIND, name));
    }
  }

  /** Tells whether the statement still stands: its relation node may be gone, or no longer join this end. */
  private open(holder: Resource, statement: Resource, writing: Writing): boolean {
    const link = statement.first(STATES);
    if (link === undefined) return true;
    const relation = this.graph.get(link);
    const toItself = statement.has(TARGET, holder.iri);
    const target = toItself ? holder.iri : relation && otherEnd(relation, holder.iri);
    if (!relation || !target) return false;
    const kind = toItself ? undefined : kindOf(relation, holder.iri, writing.mapping);
    const others = statement.all(KIND);
    statement.remove(KIND);
    statement.remove(KIND_LABEL);
    for (const each of kind ? [kind.name, ...others] : others) statement.add(KIND, each);
    const isReferredTo =
      writing.mode !== 'live' &&
      [statement, ...this.graph.each(statement.links(ANNOTATION.link))].some((part) => part.has(REFERS_TO, target));
    if (!(isUnlinked(target) && target.startsWith(writing.base)) && !isReferredTo) statement.add(TARGET, target);
    for (const property of RELATION_DATES) for (const date of relation.all(property)) statement.add(property, date);
    statement.shrink();
    return true;
  }

  private markPlaced(relation: Resource, { usage }: Writing): void {
    relation.predicates.forEach((property, index) => {
      if (CARRIED.has(property) || property === KIND_LABEL) usage.mark(relation, index);
    });
  }

  /**
   * Makes statements of the relations that no record states: relation nodes, and direct properties that no node
   * accounts for. `ruled` holds the properties that the node's rules write themselves.
   */
  adoptLoose(holder: Resource, ruled: ReadonlySet<string>, writing: Writing): void {
    const { mapping, usage } = writing;
    const { byEnd, stated } = this.indexed();
    const isFirstVisit = !this.adopted.has(holder);
    this.adopted.add(holder);
    const joined = new Map<string, RelationKind[]>();
    const relations = byEnd.get(holder.iri) ?? [];
    if (relations.some(({ iri }) => !stated.has(iri))) relations.sort((a, b) => compareNaturally(a.iri, b.iri));
    for (const relation of relations) {
      const [target, kind] = [otherEnd(relation, holder.iri), kindOf(relation, holder.iri, mapping)];
      if (!target || !kind) continue;
      joined.set(target, [...(joined.get(target) ?? []), kind]);
      if (stated.has(relation.iri)) {
        if (ruled.has(kind.property)) usage.markValue(holder, kind.property, target);
      } else if (isFirstVisit && !writing.settled.has(writing.digestOf(holder, ENDS[kind.end].from, relation.iri))) {
        // Where the rules write the direct property, its object takes the relation's dates and notes.
        const carrier = ruled.has(kind.property)
          ? this.graph.get(target)
          : this.addStatement(holder, kind, target, writing);
        if (carrier) this.carry(relation, carrier, writing);
      }
    }
    if (isFirstVisit) this.adoptDirect(holder, joined, ruled, writing);
  }

  private adoptDirect(
    holder: Resource,
    joined: Map<string, RelationKind[]>,
    ruled: ReadonlySet<string>,
    writing: Writing,
  ): void {
    const direct: { property: string; kind: RelationKind; target: string }[] = [];
    holder.predicates.forEach((property, index) => {
      const [kind, target] = [writing.mapping.relations.get(property), holder.objects[index]];
      if (kind && typeof target === 'string' && !ruled.has(property)) direct.push({ property, kind, target });
    });
    for (const { property, kind, target } of direct.sort((a, b) => lineage(b.kind).length - lineage(a.kind).length)) {
      const kinds = joined.get(target) ?? [];
      if (
        kinds.some((each) => accountsFor(each, kind)) ||
        (writing.mode !== 'live' && holder.has(INDEXED_UNDER, target)) ||
        writing.settled.has(writing.digestOf(holder, property, target))
      )
        continue;
      if (this.addStatement(holder, kind, target, writing)) joined.set(target, [...kinds, kind]);
      else writing.state.refuse(property);
    }
  }

  private carry(relation: Resource, carrier: Resource, writing: Writing): void {
    for (const [from, to] of CARRIED) for (const value of relation.all(from)) carrier.add(to, value);
    this.markPlaced(relation, writing);
  }

  /** Gives undefined where the dialect has no class of statement for such a relation. */
  private addStatement(holder: Resource, kind: RelationKind, target: string, writing: Writing): Resource | undefined {
    const { graph } = this;
    const { mapping } = writing;
    const thing = graph.get(target);
    const types = thing?.links(TYPE) ?? [];
    const [type, defaults] = statementClass(kind, types, mapping) ?? [];
    if (!type || !defaults) return undefined;
    const statement = graph.resource(`_:~statement-${++this.statementsMade}`);
    statement.add(TYPE, eac('RelationStatement'));
    statement.add(TYPE, type);
    statement.add(KIND, kind.name);
    for (const each of types)
      if (each !== defaults.type && mapping.superclasses.has(each)) statement.add(TARGET_CLASS, each);
    const name = thing && mentionOf(thing, graph);
    // A name's language belongs to the record that gives it.
    if (typeof name === 'object') statement.add(TARGET_NAME, literal(name.text));
    // A heading is named by its words and its vocabulary. Its IRI is made from those.
    if (!isHeading(target) || name === undefined) statement.add(TARGET, target);
    else
      for (const each of HEADING_DETAILS)
        for (const value of thing?.all(each).slice(0, 1) ?? []) statement.add(each, value);
    holder.add(HAS_STATEMENT, statement.iri);
    return statement;
  }

  private indexed(): NonNullable<RelationView['index']> {
    if (!this.index) {
      this.index = { byEnd: new Map(), stated: new Set() };
      for (const resource of this.graph.resources()) {
        const relation = resource.first(STATES);
        if (relation !== undefined) this.index.stated.add(relation);
        else if (isRelation(resource)) {
          for (const end of new Set(endsOf(resource))) {
            if (!this.index.byEnd.get(end)?.push(resource)) this.index.byEnd.set(end, [resource]);
          }
        }
      }
    }
    return this.index;
  }
}

/** Whether a relation of one kind is reason enough for the direct property of another. */
export function accountsFor(kind: RelationKind, direct: RelationKind): boolean {
  const implies = (each: RelationKind): boolean => lineage(each).some(({ property }) => property === direct.property);
  return implies(kind) || kind.refinements.some(implies);
}

/** The class of relation statement for a kind of relation with a thing of these classes. */
function statementClass(kind: RelationKind, types: string[], mapping: Mapping): [string, Target] | undefined {
  const known = [...kind.opposite.domain, ...types];
  const targets = [...mapping.targets];
  const fitting = targets.filter(([, target]) => suits(known, [target.type], mapping) === 'yes');
  // A class made for this kind, or for a broader one, comes before one that only suits the thing.
  const [own] = lineage(kind)
    .slice(0, -1)
    .flatMap(({ name }) =>
      targets.filter(([, target]) => target.kind === name && suits(known, [target.type], mapping) !== 'no'),
    );
  return own ?? fitting[0];
}
