import { mappingOf } from '../../mapping/layout/origin.js';
import type { Mappings } from '../../mapping/load-mappings.js';
import { signsIn } from '../../mapping/signs.js';
import { findRecords } from '../../model/find-records.js';
import { CONFORMS_TO, DESCRIBES, IDENTIFIER, RECORD } from '../../model/record-terms.js';
import { type Graph, literal } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';

/** The identifier of each record that some dialect can hold, by its IRI. A record that is made up is added to the graph. */
export function writableRecords(graph: Graph, mappings: Mappings): Map<string, string> {
  const ids = new Map<string, string>();
  for (const { iri, id, entities } of findRecords(graph, signsIn(graph, mappings))) {
    const record = graph.resource(iri ?? `_:~record-${ids.size + 1}`);
    if (iri === undefined) record.add(TYPE, RECORD);
    for (const entity of entities) record.add(DESCRIBES, entity);
    if (!mappingOf(record, graph, mappings)) continue;
    if (!record.first(IDENTIFIER) && !record.first(CONFORMS_TO)) record.add(IDENTIFIER, literal(id));
    ids.set(record.iri, id);
  }
  return ids;
}
