import { convertRecord } from '../convert/engine/convert-record.js';
import { Exporter } from '../export/engine/exporter.js';
import { LAYOUT } from '../mapping/layout/layout.js';
import { baseOf, CONFORMS_TO } from '../mapping/record-terms.js';
import type { Graph, Term } from '../rdf/graph.js';
import { PREFIXES } from '../rdf/vocabulary.js';
import type { RecordGraphs } from './packing/pack-record.js';
import { mappingsWith, type Rules } from './record-rules.js';

/** The word that marks internal content, as a whole literal or as an attribute's value in HTML or in a layout. */
const INTERNAL_MARK = /(?:^|")\s*internal\s*\\*(?:"|$)/i;

/** Whether a term may mark something as internal. */
export function isMark(term: Term): boolean {
  return typeof term !== 'string' && INTERNAL_MARK.test(term.text);
}

export function hasMark(graph: Graph): boolean {
  for (const { objects } of graph.resources()) if (objects.some(isMark)) return true;
  return false;
}

/**
 * A record of ours that exists only as statements, with its public part made anew. What is internal is a matter of
 * the XML, so the record is exported and converted again. A record with nothing to withhold comes back as one graph.
 */
export async function withholdInternal(record: RecordGraphs, rules: Rules | undefined): Promise<RecordGraphs> {
  const { iri, whole } = record;
  if (!whole.get(iri)?.first(CONFORMS_TO)) return record;
  const mappings = await mappingsWith(rules);
  const { id, dialect, document } = new Exporter(whole.copy(), mappings, {}).write(iri);
  const hasSchema = [...whole.resources()].some(({ predicates }) =>
    predicates.some((p) => p.startsWith(PREFIXES.schema)),
  );
  const { graph, withheld } = convertRecord(document, mappings.dialect(dialect), {
    base: baseOf(iri),
    id,
    layout: whole.get(iri)?.first(LAYOUT) !== undefined,
    includeInternal: false,
    vocabularies: hasSchema ? ['rico', 'schema'] : ['rico'],
  });
  return { ...record, withheld, public: withheld > 0 ? graph : undefined };
}
