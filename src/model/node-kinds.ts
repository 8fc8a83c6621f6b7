/** What kind of thing a node of the graph is. */
import type { Resource } from '../rdf/graph.js';
import { eac, rico, shorten, TYPE } from '../rdf/vocabulary.js';
import { DESCRIBES } from './record-terms.js';

export const RELATION_ENDS = ['relationHasSource', 'relationHasTarget', 'relationConnects'].map(rico);

const AGENTS = ['Agent', 'Person', 'CorporateBody', 'Family', 'Group', 'Position', 'Mechanism'].map(rico);
const UNITS = ['RecordResource', 'RecordSet', 'Record', 'RecordPart'].map(rico);
const DETAIL_CLASS =
  /#(\w*(Name|Relation|Extent)|Title|Identifier|Instantiation|Date|Activity|Event|Mandate|Coordinates)$/;

const isA = (type: string) => (resource: Resource) => resource.is(type);

export const isPerson = isA(rico('Person'));
export const isPlace = isA(rico('Place'));
export const isLanguage = isA(rico('Language'));
export const isInstantiation = isA(rico('Instantiation'));
export const isOccupation = isA(eac('Occupation'));
export const isMaintenanceEvent = isA(eac('MaintenanceEvent'));

export function isExtent(resource: Resource): boolean {
  return resource.links(TYPE).some((type) => type.endsWith('Extent'));
}

export function isAgent(resource: Resource): boolean {
  return AGENTS.some((type) => resource.is(type));
}

/** Whether it is an authority record or a finding aid. */
export function isRecord(resource: Resource): boolean {
  return resource.first(DESCRIBES) !== undefined;
}

/** Whether it is a unit of description: a collection, a series, a file, an item. */
export function isUnit(resource: Resource): boolean {
  return UNITS.some((type) => resource.is(type));
}

export function isRelation(resource: Resource): boolean {
  return RELATION_ENDS.some((end) => resource.first(end));
}

/** A blank node, or the IRI that a store gave to one. */
export function isAnonymous(iri: string): boolean {
  return iri.startsWith('_:') || iri.includes('/.well-known/genid/');
}

/** Whether a node is shown within the page of what it belongs to, as a name or an event is. */
export function isDetail(resource: Resource): boolean {
  return (
    isAnonymous(resource.iri) ||
    /\/(agent|record|resource)\/[^#]+#/.test(resource.iri) ||
    resource.links(TYPE).some((type) => DETAIL_CLASS.test(type))
  );
}

/** The classes that say most of a node: those of RiC-O and our own, if it has any. */
export function tellingClasses(resource: Resource): string[] {
  const types = resource.links(TYPE).map(shorten);
  const preferred = types.filter((type) => /^(rico|eac):/.test(type) && type !== 'rico:RecordResource');
  return preferred.length ? preferred : types;
}
