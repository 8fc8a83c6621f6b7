import { stemOf } from '../../model/iris.js';
import { entitiesOf } from '../../model/records.js';
import { type Graph, type Resource, sameTerm, type Term } from '../../rdf/graph.js';

/**
 * Gives a record's public graph the very resources of its whole one wherever the two are equal, so that their blocks
 * are written once. Tells whether they differ only in what the record says of itself, as when just its header is
 * internal; the entries are then the same too.
 */
export function shareResources(whole: Graph, open: Graph, record: string): boolean {
  let isAlike = [record, ...entitiesOf(whole, record)].every((iri) => open.get(iri));
  for (const resource of open.resources()) {
    const counterpart = whole.get(resource.iri);
    if (counterpart && areEqual(resource, counterpart)) open.put(counterpart);
    else if (stemOf(resource.iri) !== record) isAlike = false;
  }
  return isAlike;
}

function areEqual(a: Resource, b: Resource): boolean {
  if (a === b) return true;
  if (a.predicates.length !== b.predicates.length) return false;
  for (let i = 0; i < a.predicates.length; i++) {
    const [ours, theirs] = [a.objects[i] as Term, b.objects[i] as Term];
    if (a.predicates[i] !== b.predicates[i] || !sameTerm(ours, theirs)) return false;
  }
  return true;
}
