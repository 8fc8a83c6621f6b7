import type { Signs } from '../model/find-records.js';
import { type Graph, sameTerm } from '../rdf/graph.js';
import type { Mappings } from './load-mappings.js';

/** What shows, by the mappings, that an entity in a graph is described there. */
export function signsIn(graph: Graph, mappings: Mappings): Signs {
  const derivations = mappings.preferred().flatMap(({ derived }) => [...derived.values()].flat());
  return {
    kinds: mappings.preferred().map(({ describes }) => describes),
    // A finding aid gives its creator its own account of that life, which describes no more than the finding aid does.
    hasOwn(entity, property) {
      const stated = entity.all(property);
      if (stated.length === 0) return false;
      const lent = derivations.filter((each) => each.property === property && each.reads.length === 0);
      const borrowed = lent.flatMap(({ values }) => values(entity, graph, ''));
      return stated.some((term) => !borrowed.some((each) => sameTerm(each, term)));
    },
  };
}
