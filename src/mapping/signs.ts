import type { Signs } from '../model/find-records.js';
import { type Graph, sameTerm } from '../rdf/graph.js';
import type { Mappings } from './load-mappings.js';
import type { Derivation } from './rules/derived-rules.js';

const lentByMappings = new WeakMap<Mappings, Derivation[]>();

/** What shows, by the mappings, that an entity in a graph is described there. */
export function signsIn(graph: Graph, mappings: Mappings): Signs {
  return {
    kinds: mappings.preferred().map(({ describes }) => describes),
    // A finding aid gives its creator its own account of that life, which describes no more than the finding aid does.
    hasOwn(entity, property) {
      const stated = entity.all(property);
      if (stated.length === 0) return false;
      const lent = lentIn(mappings).filter((each) => each.property === property);
      const borrowed = lent.flatMap(({ values }) => values(entity, graph, ''));
      return stated.some((term) => !borrowed.some((each) => sameTerm(each, term)));
    },
  };
}

/** The derivations that take their values from other things than their subject. */
function lentIn(mappings: Mappings): Derivation[] {
  const all = (): Derivation[] => mappings.preferred().flatMap(({ derived }) => [...derived.values()].flat());
  const lent = lentByMappings.get(mappings) ?? all().filter(({ reads }) => reads.length === 0);
  lentByMappings.set(mappings, lent);
  return lent;
}
