import { mappingOf } from '../../mapping/layout/origin.js';
import type { Mappings } from '../../mapping/load-mappings.js';
import { baseOf, CONFORMS_TO, DESCRIBES, IDENTIFIER, RECORD } from '../../model/record-terms.js';
import { type Graph, lexical, literal, type Resource, sameTerm, type Term } from '../../rdf/graph.js';
import { rdfs, TYPE } from '../../rdf/vocabulary.js';
import { decodeId } from '../../values/iri.js';

const LABEL = rdfs('label');

/**
 * The records in a graph, with the identifier that each goes by. An entity that is described, but that no record is
 * about, is given one; an entity that is only mentioned is not.
 */
export function findRecords(graph: Graph, mappings: Mappings): Map<string, string> {
  const records = new Map<string, string>();
  const covered = new Set<Term>();
  const add = (record: Resource, id: string): void => {
    records.set(record.iri, id);
    for (const entity of record.all(DESCRIBES)) covered.add(entity);
  };
  const candidates = [...graph.resources()].filter(
    (resource) => resource.first(DESCRIBES) ?? resource.first(CONFORMS_TO),
  );
  for (const record of candidates)
    if (mappingOf(record, graph, mappings)) add(record, idOf(record, graph, records.size));

  const ours = [...records.keys()].map((iri) => graph.resource(iri)).filter((record) => record.first(CONFORMS_TO));
  const within = new Set(ours.flatMap((record) => [record.iri, ...record.links(DESCRIBES)]));
  for (const entity of describedEntities(graph, mappings, (iri) => covered.has(iri) || isPartOf(iri, within))) {
    const record = graph.resource(`_:~record-${records.size + 1}`);
    record.add(TYPE, RECORD);
    record.add(DESCRIBES, entity.iri);
    add(record, idOf(record, graph, records.size));
  }
  for (const [iri, id] of records) {
    const record = graph.resource(iri);
    if (record.first(IDENTIFIER) === undefined && record.first(CONFORMS_TO) === undefined)
      record.add(IDENTIFIER, literal(id));
  }
  return records;
}

/** Whether a node is one of those that a record of ours named after itself or its entity. */
function isPartOf(iri: string, owners: ReadonlySet<string>): boolean {
  for (let end = iri.length; end > 0; end = Math.max(iri.lastIndexOf('/', end - 1), iri.lastIndexOf('#', end - 1))) {
    if (owners.has(iri.slice(0, end))) return true;
  }
  return false;
}

function describedEntities(graph: Graph, mappings: Mappings, covered: (iri: string) => boolean): Resource[] {
  let objects: Set<Term> | undefined;
  const isMentioned = (iri: string): boolean => {
    objects ??= new Set(
      [...graph.resources()].flatMap((resource) => resource.objects.filter((object) => typeof object === 'string')),
    );
    return objects.has(iri);
  };
  const kinds = mappings.preferred().map(({ describes }) => describes);
  // A finding aid gives its creator its own account of that life, which describes no more than the finding aid does.
  const derivations = mappings.preferred().flatMap(({ derived }) => [...derived.values()].flat());
  const isOwn = (entity: Resource, property: string): boolean => {
    const stated = entity.all(property);
    const own =
      stated.length > 0 ? derivations.filter((each) => each.property === property && each.reads.length === 0) : [];
    const borrowed = own.flatMap(({ values }) => values(entity, graph, ''));
    return stated.some((term) => !borrowed.some((each) => sameTerm(each, term)));
  };
  const links = kinds.flatMap(({ parts }) => parts);
  const parts = new Set([...graph.resources()].flatMap((whole) => links.flatMap((link) => whole.links(link))));
  return [...graph.resources()].filter((entity) =>
    kinds.some(({ types, signs, unless }) => {
      if (!entity.links(TYPE).some((type) => types.includes(type)) || covered(entity.iri)) return false;
      if (parts.has(entity.iri) || unless.some((property) => entity.first(property) !== undefined)) return false;
      return (
        signs.some((property) => isOwn(entity, property)) ||
        (entity.first(LABEL) !== undefined && !isMentioned(entity.iri))
      );
    }),
  );
}

/** Ours is in the record's IRI. Another's is its identifier, or else the end of its IRI or of its entity's. */
function idOf(record: Resource, graph: Graph, position: number): string {
  const end = (iri: string | undefined): string | undefined =>
    iri === undefined || iri.startsWith('_:')
      ? undefined
      : decodeId(/([^/#:]+)[/#]*$/.exec(iri.replace(/#(?:this|me|about|id|agent)$/, ''))?.[1] ?? '') || undefined;
  if (record.first(CONFORMS_TO) && baseOf(record.iri))
    return decodeId(record.iri.slice(record.iri.lastIndexOf('/') + 1));
  const entity = record.links(DESCRIBES)[0];
  const stated =
    record.first(IDENTIFIER) ?? (record.iri.startsWith('_:') ? graph.get(entity)?.first(IDENTIFIER) : undefined);
  return (stated && lexical(stated)) || end(record.iri) || end(entity) || `record-${position + 1}`;
}
