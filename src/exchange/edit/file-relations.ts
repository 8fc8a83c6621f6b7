import type { Mapping } from '../../mapping/mapping.js';
import { kindOf, targetOf } from '../../mapping/rules/kind-of-relation.js';
import {
  ENDS,
  endsOf,
  HAS_STATEMENT,
  isRelation,
  NOTE,
  otherEnd,
  STATES,
  TARGET_NAME,
} from '../../model/relation-nodes.js';
import { isUnlinked } from '../../model/shared-headings.js';
import { HAS_WORDING, labelOf, primaryOfHeading, STANDS_FOR } from '../../model/wordings.js';
import type { Problem } from '../../problem.js';
import { type Graph, lexical, type Resource, type Statement, sameTerm, type Term } from '../../rdf/graph.js';
import type { Edit } from '../../rdf/revised-graph.js';
import { rdfs } from '../../rdf/vocabulary.js';
import { passedOver } from './file-doubts.js';
import type { Slots } from './slots.js';

const LABEL = rdfs('label');
const mentions = new WeakMap<Graph, Set<string>>();

/** Whether any record of a graph calls something by this name. */
export function isMentioned(term: Term, graph: Graph): boolean {
  const names =
    mentions.get(graph) ?? new Set([...graph.resources()].flatMap((each) => each.all(TARGET_NAME).map(lexical)));
  mentions.set(graph, names);
  return names.has(lexical(term));
}

/**
 * The edits, in an RDF file, of what follows from the relations of some nodes: direct properties, notes, and the other
 * end's name. The doubts are of links that have gone and that no edit is carried from.
 */
export function relationEdits(
  holders: Resource[],
  graph: Graph,
  mapping: Mapping,
  slots: Slots,
  isExact: boolean,
): { edits: Edit[]; doubts: Problem[] } {
  const [edits, doubts]: [Edit[], Problem[]] = [[], []];
  for (const holder of holders) {
    for (const wording of isExact ? graph.each(holder.links(HAS_WORDING)) : [])
      edits.push(...rewording(wording, graph, slots));
    for (const statement of graph.each(holder.links(HAS_STATEMENT))) {
      const relation = graph.get(statement.first(STATES));
      const kind = relation && kindOf(relation, holder.iri, mapping);
      const target = relation && otherEnd(relation, holder.iri);
      if (!kind || !target) continue;
      const wasDerived = (property: string, object: string): boolean => slots.lists([holder.iri, property, object]);
      const doubt = (missing: Statement): number => doubts.push(passedOver(missing, `<${statement.iri}> or its link`));
      const kinds = [kind, ...kind.refinements];
      const lost = kinds.find(({ property }) => !holder.has(property, target) && wasDerived(property, target));
      const link = ENDS[kind.end].from;
      if (!holder.has(link, relation.iri)) {
        // A file that lacks the direct property too was stripped of all that is derived.
        if (isExact && !lost && wasDerived(link, relation.iri)) doubt([holder.iri, link, relation.iri]);
      } else if (lost) {
        const added = holder.links(lost.property).filter((each) => !wasDerived(lost.property, each));
        edits.push({ subject: holder.iri, property: lost.property, removed: [target], added });
      } else if (isExact) {
        const other = graph.get(target);
        edits.push(...renaming(statement, other, graph, mapping, slots), ...renoting(statement, relation, slots));
        if (!other || kinds.some(({ opposite }) => other.has(opposite.property, holder.iri))) continue;
        const stated = kinds.find(({ property }) => wasDerived(property, target));
        if (stated) doubt([target, stated.opposite.property, holder.iri]);
      }
    }
  }
  return { edits, doubts };
}

/** A shared language or place has lost the name or the label that this record gives it, and has one that none gives. */
function rewording(wording: Resource, graph: Graph, slots: Slots): Edit[] {
  const primary = primaryOfHeading(LABEL) as string;
  const [heading, name] = [graph.get(wording.first(STANDS_FOR)), wording.first(primary)];
  if (!heading || !name) return [];
  for (const property of [primary, LABEL]) {
    const givenBy = (each: Resource): Term | undefined => (property === LABEL ? labelOf(each) : each.first(primary));
    const given = givenBy(wording);
    if (!given || heading.has(property, given)) continue;
    if (!slots.holds(wording.iri, primary, name)) return [];
    const others = [...graph.resources()].filter((each) => each.has(STANDS_FOR, heading.iri));
    const isWorded = (term: Term): boolean => others.some((each) => sameTerm(givenBy(each) ?? '', term));
    const added = heading
      .all(property)
      .filter((term) => !isMentioned(term, graph) && !isWorded(term) && !slots.had(term));
    if (added.length === 1) return [{ subject: heading.iri, property, removed: [name], added }];
  }
  return [];
}

/** A relation has lost the note that this end gives it, and has one that this record never had. */
function renoting(statement: Resource, relation: Resource, slots: Slots): Edit[] {
  const note = statement.first(NOTE);
  if (note === undefined || relation.has(NOTE, note) || !slots.holds(statement.iri, NOTE, note)) return [];
  const added = relation.all(NOTE).filter((each) => !slots.had(each));
  return added.length === 1 && relation.all(NOTE).length === statement.all(NOTE).length
    ? [{ subject: relation.iri, property: NOTE, removed: [note], added }]
    : [];
}

/** The other end has lost the name that the statement gives it, and has one that no statement gives. */
function renaming(
  statement: Resource,
  target: Resource | undefined,
  graph: Graph,
  mapping: Mapping,
  slots: Slots,
): Edit[] {
  const name = statement.first(TARGET_NAME);
  if (name === undefined || !target || target.first(HAS_STATEMENT) !== undefined) return [];
  for (const property of [LABEL, targetOf(statement, mapping)?.label ?? LABEL]) {
    const names = target.all(property);
    if (names.length === 0 || names.some((each) => lexical(each) === lexical(name))) continue;
    const isDerivedHere = property !== LABEL || isUnlinked(target.iri);
    const added = names.filter((each) => !isMentioned(each, graph) && !slots.had(each));
    if (isDerivedHere && added.length === 1 && slots.had(name))
      return [{ subject: target.iri, property, removed: [name], added }];
  }
  return [];
}

/** The things that some nodes name, and that have no other source. */
export function mentionedBy(nodes: Resource[], graph: Graph): Resource[] {
  const iris = new Set<string>();
  for (const node of nodes)
    for (const iri of isRelation(node) ? endsOf(node) : node.links(STANDS_FOR)) if (isUnlinked(iri)) iris.add(iri);
  return graph.each(iris);
}
