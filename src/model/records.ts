import { type Graph, lexical, type Resource } from '../rdf/graph.js';
import { eac, rico, TYPE } from '../rdf/vocabulary.js';
import { foldName } from '../values/name-matching.js';
import { AGENT_CLASSES } from './entries.js';
import { DESCRIBES } from './record-terms.js';

/** A graph that has one of these properties may be a record, whoever wrote it. */
export const MARKS_OF_A_RECORD = [DESCRIBES, rico('hasOrHadAgentName')];
const UNIT_CLASSES = ['RecordResource', 'RecordSet', 'Record'].map(rico);

/** What tells a record from an unrelated one that has the same identifier. */
export interface Provenance {
  /** What it describes: a kind of agent, or `archives`. */
  kind?: string;
  /** The codes and folded names of the agency that maintains it or, for a finding aid, that holds its material. */
  agency?: string[];
}

/** What a record describes. A graph that describes nothing is no record. */
export function entitiesOf(graph: Graph, record: string): string[] {
  return graph.get(record)?.links(DESCRIBES) ?? [];
}

export function provenanceOf(graph: Graph, iri: string): Provenance {
  const record = graph.get(iri);
  const entity = graph.get(record?.first(DESCRIBES));
  const agents = [...(record?.links(rico('hasCreator')) ?? []), ...(entity?.links(rico('hasOrHadHolder')) ?? [])];
  const agency = [
    ...wordsOf(record, [eac('agencyCode'), eac('publisher')]),
    ...agents.flatMap((agent) => wordsOf(graph.get(agent), [rico('identifier'), rico('name')])),
  ];
  const isArchives = UNIT_CLASSES.some((type) => entity?.is(type));
  const kind = isArchives ? 'archives' : Object.entries(AGENT_CLASSES).find(([, type]) => entity?.has(TYPE, type))?.[0];
  return { kind, agency: [...new Set(agency)] };
}

/** How two records show that they are not about the same thing, if they do. What one does not state is no difference. */
export function differenceOf(a: Provenance, b: Provenance): 'kind' | 'agency' | undefined {
  if (a.kind && b.kind && a.kind !== b.kind) return 'kind';
  const [ours = [], theirs = []] = [a.agency, b.agency];
  return ours.length > 0 && theirs.length > 0 && !ours.some((name) => theirs.includes(name)) ? 'agency' : undefined;
}

function wordsOf(resource: Resource | undefined, predicates: string[]): string[] {
  return predicates.flatMap((predicate) => resource?.all(predicate) ?? []).map((term) => foldName(lexical(term)));
}
