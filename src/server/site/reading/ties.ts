import type { Resource } from '../../../rdf/graph.js';
import { eac } from '../../../rdf/vocabulary.js';
import type { Description } from './description.js';
import { inOrder, RELATION_ENDS } from './terms.js';

/** A relation as one of its ends sees it. */
export interface Tie {
  node: Resource;
  other: Resource;
  /** The property that leads from the node to the other end. */
  end: string;
  /** What this end's own record says of the relation, then what the other end's does. */
  ours: Resource[];
  theirs: Resource[];
}

/** The relations of a subject, from a description that has read them. */
export function tiesOf(description: Description, subject: Resource): Tie[] {
  const statements = new Map<string, Resource[]>();
  const nodes: Resource[] = [];
  for (const resource of description.graph.resources()) {
    if (RELATION_ENDS.some((end) => resource.has(end, subject.iri))) nodes.push(resource);
    for (const node of resource.links(eac('states'))) statements.set(node, [...(statements.get(node) ?? []), resource]);
  }
  return inOrder(nodes).flatMap((node) => {
    const said = statements.get(node.iri) ?? [];
    const ours = said.filter(({ iri }) => iri.startsWith(`${subject.iri}#`));
    const theirs = said.filter((statement) => !ours.includes(statement));
    return RELATION_ENDS.flatMap((end) =>
      node
        .links(end)
        .filter((iri) => iri !== subject.iri)
        .map((iri) => ({ node, other: description.of(iri), end, ours, theirs })),
    );
  });
}
