import { type Graph, lexical, type Resource, type Term } from '../rdf/graph.js';
import { rdfs, rico, TYPE } from '../rdf/vocabulary.js';
import { decodeId } from '../values/iri.js';
import { nearest } from './iris.js';
import { baseOf, CONFORMS_TO, DESCRIBES, IDENTIFIER } from './record-terms.js';
import { isHeading } from './shared-headings.js';

/** A record in a graph. One that has no `iri` is made up, for an entity that is described though no record says so. */
export interface FoundRecord {
  iri?: string;
  id: string;
  entities: string[];
}

/** How the mappings tell an entity that is described from one that is only mentioned. */
export interface Signs {
  kinds: { types: string[]; signs: string[]; unless: string[]; parts: string[] }[];
  /** Whether an entity has a value of a property that it did not merely take over from what mentions it. */
  hasOwn(entity: Resource, property: string): boolean;
}

const LABEL = rdfs('label');
const FORM = rico('hasDocumentaryFormType');
const FORMS_OF_RECORDS = /#(AuthorityRecord|FindingAid)$/;

/** The records in a graph, ours or anyone's. Loading and exporting both go by this. */
export function findRecords(graph: Graph, signs: Signs): FoundRecord[] {
  const resources = [...graph.resources()];
  const links = signs.kinds.flatMap(({ parts }) => parts);
  const parts = new Set<Term>();
  for (const { predicates, objects } of resources)
    for (let i = 0; i < predicates.length; i++)
      if (links.includes(predicates[i] as string)) parts.add(objects[i] as Term);
  const records: FoundRecord[] = [];
  const ours = new Set<string>();
  for (const record of resources) {
    const isOurs = record.first(CONFORMS_TO) !== undefined && (baseOf(record.iri) !== '' || record.first(DESCRIBES));
    // An item of a collection may describe something too, and is no record for that.
    const isTheirs = () => !parts.has(record.iri) || record.links(FORM).some((form) => FORMS_OF_RECORDS.test(form));
    if (!isOurs && !(record.first(DESCRIBES) && isTheirs())) continue;
    const entities = record.links(DESCRIBES);
    records.push({ iri: record.iri, id: idOf(record, graph.get(entities[0]), entities[0], records.length), entities });
    if (isOurs) for (const node of [record.iri, ...entities]) ours.add(node);
  }
  const covered = new Set(records.flatMap(({ entities }) => entities));
  const isTaken = (iri: string) =>
    covered.has(iri) || parts.has(iri) || nearest(iri, (each) => ours.has(each) || undefined);
  for (const entity of describedEntities(resources, signs, isTaken)) {
    records.push({ id: idOf(undefined, entity, entity.iri, records.length), entities: [entity.iri] });
  }
  return records;
}

/** The last part of an IRI that can serve as a name. */
export function endOf(iri: string | undefined): string | undefined {
  if (iri === undefined || iri.startsWith('_:')) return undefined;
  return /([^/#:]+)[/#]*$/.exec(iri.replace(/#(?:this|me|about|id|agent)$/, ''))?.[1];
}

function describedEntities(
  resources: Resource[],
  { kinds, hasOwn }: Signs,
  isTaken: (iri: string) => unknown,
): Resource[] {
  const described = new Set<Term>();
  const onlyLabelled = new Set<Term>();
  for (const entity of resources) {
    const types = entity.links(TYPE);
    for (const { types: ofKind, signs, unless } of kinds) {
      // A heading is a name in other records, whatever has been done to its statements.
      if (!types.some((type) => ofKind.includes(type)) || isTaken(entity.iri) || isHeading(entity.iri)) continue;
      if (unless.some((property) => entity.first(property) !== undefined)) continue;
      if (signs.some((sign) => hasOwn(entity, sign))) described.add(entity.iri);
      else if (entity.first(LABEL) !== undefined) onlyLabelled.add(entity.iri);
    }
  }
  // What has only a label counts where nothing mentions it.
  for (const { objects } of resources)
    for (let i = 0; i < objects.length && onlyLabelled.size > 0; i++) onlyLabelled.delete(objects[i] as Term);
  return described.size + onlyLabelled.size === 0
    ? []
    : resources.filter(({ iri }) => described.has(iri) || onlyLabelled.has(iri));
}

/** Ours is in the record's IRI. Another's is its identifier, or else the end of its IRI or of its entity's. */
function idOf(
  record: Resource | undefined,
  entity: Resource | undefined,
  entityIri: string | undefined,
  position: number,
): string {
  if (record?.first(CONFORMS_TO) && baseOf(record.iri))
    return decodeId(record.iri.slice(record.iri.lastIndexOf('/') + 1));
  const isNameless = !record || record.iri.startsWith('_:');
  const stated = record?.first(IDENTIFIER) ?? (isNameless ? entity?.first(IDENTIFIER) : undefined);
  return (
    (stated && lexical(stated)) || decodeId(endOf(record?.iri) ?? endOf(entityIri) ?? '') || `record-${position + 1}`
  );
}
