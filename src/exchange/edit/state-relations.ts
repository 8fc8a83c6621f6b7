import type { Mapping } from '../../mapping/mapping.js';
import { HAS_STATEMENT, otherEnd, STATES } from '../../model/relation-nodes.js';
import type { Graph, Resource, Statement } from '../../rdf/graph.js';
import { copyOf, type Edit } from '../../rdf/revised-graph.js';
import { nodeLinks } from './node-links.js';

/** The direct properties that some edits add. */
export function addedRelations(edits: Edit[], mapping: Mapping): [subject: string, property: string, target: string][] {
  return edits
    .filter(({ property }) => mapping.relations.get(property))
    .flatMap(({ subject, property, added }) =>
      added
        .filter((term) => typeof term === 'string')
        .map((target): [string, string, string] => [subject, property, target]),
    );
}

/** A copy of a graph in which the targets of new relations have the names that their own records give them. */
export function withNames(graph: Graph, relations: Statement[], described: ReadonlyMap<string, Statement[]>): Graph {
  const names = relations.flatMap(([, , target]) => described.get(target as string) ?? []);
  if (names.length === 0) return graph;
  const named = graph.copy();
  for (const statement of names) named.add(...statement);
  return named;
}

/**
 * Gives each new direct property the relation and the statement that its element is read as, so that it is like any other
 * from now on. Tells whether there was one.
 */
export function stateRelations(graph: Graph, relations: Statement[], read: Graph, mapping: Mapping): boolean {
  const { own } = nodeLinks(mapping);
  const take = ({ iri, predicates, objects }: Resource): void => {
    graph.put(copyOf(read.get(iri) as Resource));
    for (const [index, predicate] of predicates.entries()) {
      const node = own.has(predicate) ? read.get(objects[index]) : undefined;
      if (node && !graph.get(node.iri)) take(node);
    }
  };
  let stated = false;
  for (const [subject, property, target] of relations) {
    const holder = read.get(subject);
    for (const iri of holder?.has(property, target) ? holder.links(HAS_STATEMENT) : []) {
      const statement = read.get(iri);
      const relation = read.get(statement?.first(STATES));
      if (!statement || !relation || graph.get(iri) || otherEnd(relation, subject) !== target) continue;
      take(statement);
      graph.add(subject, HAS_STATEMENT, iri);
      stated = true;
    }
  }
  return stated;
}
