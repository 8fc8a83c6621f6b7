import type { Mapping } from '../../mapping/mapping.js';
import { kindOf, targetOf } from '../../mapping/rules/kind-of-relation.js';
import { ENDS, endsOf, HAS_STATEMENT, isRelation, otherEnd, STATES, TARGET_NAME } from '../../model/relation-nodes.js';
import { isUnlinked } from '../../model/shared-headings.js';
import { HAS_WORDING, primaryOfHeading, STANDS_FOR } from '../../model/wordings.js';
import { type Graph, lexical, type Resource, type Term } from '../../rdf/graph.js';
import type { Edit } from '../../rdf/revised-graph.js';
import { rdfs } from '../../rdf/vocabulary.js';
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

/** The edits, in an RDF file, of what follows from the relations of some nodes: direct properties, and the other end's name. */
export function relationEdits(
  holders: Resource[],
  graph: Graph,
  mapping: Mapping,
  slots: Slots,
  isExact: boolean,
): Edit[] {
  const edits: Edit[] = [];
  for (const holder of holders) {
    for (const wording of isExact ? holder.links(HAS_WORDING) : [])
      edits.push(...rewording(graph.get(wording), graph, slots));
    for (const statement of graph.each(holder.links(HAS_STATEMENT))) {
      const relation = graph.get(statement.first(STATES));
      const kind = relation && kindOf(relation, holder.iri, mapping);
      const target = relation && otherEnd(relation, holder.iri);
      // A file that lacks the link to the relation too was stripped of all that is derived.
      if (!kind || !target || !holder.has(ENDS[kind.end].from, relation.iri)) continue;
      const wasDerived = (property: string, object: string): boolean => slots.lists([holder.iri, property, object]);
      const lost = [kind, ...kind.refinements].find(
        ({ property }) => !holder.has(property, target) && wasDerived(property, target),
      );
      if (lost) {
        const added = holder.links(lost.property).filter((each) => !wasDerived(lost.property, each));
        edits.push({ subject: holder.iri, property: lost.property, removed: [target], added });
      } else if (isExact) edits.push(...renaming(statement, graph.get(target), graph, mapping, slots));
    }
  }
  return edits;
}

/** A shared language or place has lost the name that this record gives it, and has one that none gives. */
function rewording(wording: Resource | undefined, graph: Graph, slots: Slots): Edit[] {
  const property = primaryOfHeading(LABEL) as string;
  const [heading, name] = [graph.get(wording?.first(STANDS_FOR)), wording?.first(property)];
  if (!wording || !heading || !name || heading.has(property, name) || !slots.holds(wording.iri, property, name))
    return [];
  const isWorded = (term: Term): boolean =>
    [...graph.resources()].some((each) => each.has(STANDS_FOR, heading.iri) && each.has(property, term));
  const added = heading.all(property).filter((term) => !isMentioned(term, graph) && !isWorded(term));
  return added.length === 1 ? [{ subject: heading.iri, property, removed: [name], added }] : [];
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
