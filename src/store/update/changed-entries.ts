import { LAYOUT } from '../../mapping/layout/layout.js';
import { childrenIn } from '../../model/child-links.js';
import { stemOf } from '../../model/iris.js';
import { entitiesOf } from '../../model/records.js';
import type { Graph } from '../../rdf/graph.js';
import { editsOf } from '../../rdf/revised-graph.js';
import { eac, xsd } from '../../rdf/vocabulary.js';

const [INTEGER, ANNOTATED] = [xsd('integer'), eac('Annotation')];

/**
 * The units whose entries in the catalogue may differ between two versions of some views, or undefined when any may.
 * An entry depends on other units by links and ranks, and otherwise only on its own words.
 */
export function changedEntries(record: string, views: [before: Graph, after: Graph][]): Set<string> | undefined {
  const units = new Set<string>();
  for (const [before, after] of views) {
    const tops = entitiesOf(after, record);
    let unmatched = [...before.resources()].length;
    for (const resource of after.resources()) {
      const old = before.get(resource.iri);
      if (!old) return undefined;
      unmatched--;
      for (const { subject, removed, added } of old === resource ? [] : editsOf(resource.iri, old, resource)) {
        const unit = stemOf(subject);
        const isOwn = tops.includes(unit) || after.get(unit)?.first(LAYOUT) !== undefined;
        const isWords = [...removed, ...added].every((term) => typeof term !== 'string' && term.datatype !== INTEGER);
        // The words on a unit's details, such as the code of its language, may hold for the units below it.
        const isHandedDown = unit !== subject && hasParts(after, unit) && !resource.is(ANNOTATED);
        if (!isOwn || !isWords || isHandedDown) return undefined;
        units.add(unit);
      }
    }
    if (unmatched !== 0) return undefined;
  }
  return units;
}

function hasParts(graph: Graph, unit: string): boolean {
  const resource = graph.get(unit);
  return resource !== undefined && childrenIn(graph, resource).length > 0;
}
