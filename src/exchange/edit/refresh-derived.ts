import { refreshRecord } from '../../convert/engine/refresh.js';
import type { Mappings } from '../../mapping/load-mappings.js';
import type { Graph } from '../../rdf/graph.js';
import { isSchemaOrg } from './rereading.js';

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
    resource.retain((predicate, object) => {
      const isIn = (graph: Graph) => graph.get(resource.iri)?.has(predicate, object) ?? false;
      const wasLeftOut = (isIn(unedited) && !isIn(before)) || (!hasSchema && isSchemaOrg(predicate, object));
      return isIn(after) || !wasLeftOut;
    });
  }
  return fresh;
}
