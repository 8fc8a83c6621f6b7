import { convertRecord } from '../convert/engine/convert-record.js';
import { Exporter } from '../export/engine/exporter.js';
import { LAYOUT } from '../mapping/layout/layout.js';
import { baseOf, CONFORMS_TO } from '../mapping/record-terms.js';
import { PREFIXES } from '../rdf/vocabulary.js';
import { readGraph } from '../sparql/results.js';
import { type IncomingRecord, triplesOf } from './record.js';
import { mappingsWith, type Rules } from './rules.js';

/** The word that marks internal content, as a whole literal or as an attribute's value in HTML or in a layout. */
export const INTERNAL_MARK = /"\s*internal\s*\\*"/i;

/**
 * A record of ours that exists only as statements, with its public part made anew. What is internal is a matter of
 * the XML, so the record is exported and converted again. A record with nothing to withhold comes back as one graph.
 */
export async function withholdInternal(record: IncomingRecord, rules: Rules | undefined): Promise<IncomingRecord> {
  const triples = Buffer.concat(record.whole);
  if (!triples.includes(`<${record.iri}> <${CONFORMS_TO}> `)) return record;
  const mappings = await mappingsWith(rules);
  const { id, dialect, document } = new Exporter(readGraph(triples), mappings, {}).write(record.iri);
  const { graph, withheld } = convertRecord(document, mappings.dialect(dialect), {
    base: baseOf(record.iri),
    id,
    layout: triples.includes(`<${LAYOUT}>`),
    includeInternal: false,
    vocabularies: triples.includes(`> <${PREFIXES.schema}`) ? ['rico', 'schema'] : ['rico'],
  });
  return { ...record, withheld, public: withheld > 0 ? triplesOf(graph) : undefined };
}
