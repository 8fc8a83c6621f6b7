import { type Graph, lexical, type Resource } from '../rdf/graph.js';
import { HAS_STATEMENT, otherEnd, STATES, TARGET, TARGET_NAME } from './relation-nodes.js';
import { isUnlinked } from './shared-headings.js';

/** One place where a record names something else: a heading of a unit, or a relation of an agent. */
export interface Mention {
  /** The node that holds the words and the attributes of this one place. */
  statement: Resource;
  /** The node of the thing that is meant. */
  node: string;
  name: string;
  /** That node, if the record itself identifies it. One that was only named from the words is no link. */
  link?: string;
}

/** All that a unit or an agent names or links to. */
export function mentionsBy(graph: Graph, holder: Resource): Mention[] {
  return holder.links(HAS_STATEMENT).flatMap((iri) => {
    const statement = graph.get(iri);
    const relation = graph.get(statement?.first(STATES));
    const node = statement?.links(TARGET)[0] ?? (relation && otherEnd(relation, holder.iri));
    if (!statement || !node) return [];
    const name = lexical(statement.first(TARGET_NAME) ?? '');
    return [{ statement, node, name, link: isUnlinked(node) ? undefined : node }];
  });
}
