import type { Mapping } from '../../mapping/mapping.js';
import { DESCRIBES } from '../../model/record-terms.js';
import { STATES } from '../../model/relation-nodes.js';
import type { Graph, Term } from '../../rdf/graph.js';
import type { RevisedGraph } from '../../rdf/revised-graph.js';
import { checkLostIds } from './element-ids.js';
import { nodeLinks } from './node-links.js';
import type { Parts } from './parts.js';

/** A node of a record goes with the last link to it, and a link with its node. */
export function removeOrphans(graph: RevisedGraph, before: Parts, after: Parts, mapping: Mapping): void {
  if (before.of === after.of) return;
  const gone = new Set([...before.of.keys()].filter((iri) => !after.of.has(iri)));
  if (gone.size === 0) return;
  checkLostIds(gone, before, after, mapping);
  for (const iri of gone) graph.delete(iri);
  const { own } = nodeLinks(mapping);
  const dangles = (predicate: string, object: Term): boolean =>
    gone.has(object as string) && own.has(predicate) && predicate !== DESCRIBES && predicate !== STATES;
  for (const iri of after.of.keys()) {
    const { predicates = [], objects = [] } = graph.get(iri) ?? {};
    if (predicates.some((predicate, i) => dangles(predicate, objects[i] as Term)))
      graph.resource(iri).retain((predicate, object) => !dangles(predicate, object));
  }
}

/** A thing that is only mentioned goes with its last mention, whichever release said what of it. */
export function removeUnmentioned(graph: Graph, old: Graph, parts: Parts): void {
  const objectsIn = (each: Graph): Set<Term> => new Set([...each.resources()].flatMap(({ objects }) => objects));
  const [before, after] = [objectsIn(old), objectsIn(graph)];
  for (const { iri } of graph.resources())
    if (!parts.of.has(iri) && before.has(iri) && !after.has(iri)) graph.delete(iri);
}
