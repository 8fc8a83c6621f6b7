import { refreshRecord } from '../../convert/engine/refresh.js';
import type { Mappings } from '../../mapping/load-mappings.js';
import { type Graph, type Resource, sameTerm, type Term } from '../../rdf/graph.js';
import { isSchemaOrg } from './rereading.js';
import { sameValues } from './same-words.js';

/**
 * Gives `after` with its derived statements made anew. A record that was loaded without some of them, or without
 * schema.org, does not gain them by an edit of something else.
 */
export function refresh(before: Graph, after: Graph, mappings: Mappings): Graph {
  const fresh = refreshRecord(before, after, mappings);
  if (before.size === 0) return fresh;
  const unedited = refreshRecord(before, before, mappings);
  const hasSchema = [...before.resources()].some((each) => [...each.statements()].some(([p, o]) => isSchemaOrg(p, o)));
  for (const resource of fresh.resources()) {
    const kept = keptChoices(resource, before.get(resource.iri), unedited.get(resource.iri));
    resource.retain((predicate, object) => {
      const isIn = (graph: Graph) => graph.get(resource.iri)?.has(predicate, object) ?? false;
      const wasLeftOut = (isIn(unedited) && !isIn(before)) || (!hasSchema && isSchemaOrg(predicate, object));
      return isIn(after) || !wasLeftOut;
    });
    for (const choice of kept) resource.add(...choice);
  }
  return fresh;
}

/**
 * Where one of several texts is chosen, as a heading's label is from its spellings, the choice goes by the order of the
 * statements. These are the choices that were made, and that deriving would undo with no edit at all.
 */
function keptChoices(fresh: Resource, stated: Resource | undefined, unedited: Resource | undefined): [string, Term][] {
  return [...(stated?.statements() ?? [])].filter(
    ([property, term]) =>
      typeof term !== 'string' &&
      !fresh.has(property, term) &&
      unedited?.first(property) !== undefined &&
      sameValues(fresh.all(property), unedited.all(property)) &&
      fresh.objects.some((each) => sameTerm(each, term)),
  );
}
