import { type Literal, lexical, literal, type Resource, type Term } from '../../rdf/graph.js';
import { dcterms, eac, PREFIXES, rdf, rdfs, rico, schema, TYPE } from '../../rdf/vocabulary.js';
import { type Period, yearOf } from '../markup/text.js';

/** The properties that may name something, the best first. */
export const LABEL_PROPERTIES = [
  rdfs('label'),
  rico('title'),
  rico('name'),
  rico('textualValue'),
  `${PREFIXES.skos}prefLabel`,
  schema('name'),
  dcterms('title'),
  rdf('value'),
];
export const CHILD_PROPERTIES = ['directlyIncludes', 'hasDirectPart', 'hasDirectConstituent'].map(rico);
export const RELATION_ENDS = ['relationHasSource', 'relationHasTarget', 'relationConnects'].map(rico);
export const BEGINNINGS = ['beginningDate', 'birthDate', 'usedFromDate'].map(rico);
export const ENDINGS = ['endDate', 'deathDate', 'usedToDate'].map(rico);

/** How an agent stands to archives: the properties from the agent, and those that point at it. */
export const ARCHIVE_LINKS = [
  {
    heading: 'Creator of',
    from: 'isOrganicProvenanceOf isCreatorOf isAuthorOf isAccumulatorOf',
    to: 'hasOrganicProvenance hasCreator hasAuthor hasAccumulator',
  },
  { heading: 'Subject of', from: 'isOrWasSubjectOf isOrWasMainSubjectOf', to: 'hasOrHadSubject hasOrHadMainSubject' },
  { heading: 'Holder of', from: 'isOrWasHolderOf', to: 'hasOrHadHolder' },
].map(({ heading, from, to }) => ({ heading, from: from.split(' ').map(rico), to: to.split(' ').map(rico) }));

export const TO_ARCHIVES = ARCHIVE_LINKS.flatMap(({ from }) => from);

const AGENT_CLASSES = ['Agent', 'Person', 'CorporateBody', 'Family', 'Group', 'Position', 'Mechanism'].map(rico);
const UNIT_CLASSES = ['RecordResource', 'RecordSet', 'Record', 'RecordPart'].map(rico);
const DETAIL_CLASS =
  /#(\w*(Name|Relation|Extent)|Title|Identifier|Instantiation|Date|Activity|Event|Mandate|Coordinates)$/;

export function isAgent(resource: Resource): boolean {
  return AGENT_CLASSES.some((type) => resource.is(type));
}

/** Whether it is a unit of description: a collection, a series, a file, an item. */
export function isUnit(resource: Resource): boolean {
  return UNIT_CLASSES.some((type) => resource.is(type));
}

export function isRelation(resource: Resource): boolean {
  return RELATION_ENDS.some((end) => resource.first(end));
}

/** A blank node, or the IRI that a store gave to one. */
export function isAnonymous(iri: string): boolean {
  return iri.startsWith('_:') || iri.includes('/.well-known/genid/');
}

/** Whether an IRI is one that a record gives to a part of itself. */
export function hasDetailIri(iri: string): boolean {
  return /\/(agent|record|resource)\/[^#]+#/.test(iri);
}

/** Whether a node is shown within the page of what it belongs to, as a name or an event is. */
export function isDetail(resource: Resource): boolean {
  return (
    isAnonymous(resource.iri) ||
    hasDetailIri(resource.iri) ||
    resource.links(TYPE).some((type) => DETAIL_CLASS.test(type))
  );
}

/** The literals of some properties, in the order of the properties. */
export function texts(resource: Resource, ...predicates: string[]): Literal[] {
  return predicates.flatMap((predicate) => resource.all(predicate)).filter((term) => typeof term !== 'string');
}

export function nameOf(resource: Resource): Literal | undefined {
  return texts(resource, ...LABEL_PROPERTIES)[0];
}

/** Its name or, failing that, whatever tells it from others. */
export function labelOf(resource: Resource): Literal {
  const fallback = isUnit(resource) ? texts(resource, rico('identifier'), rico('date'))[0] : undefined;
  return nameOf(resource) ?? fallback ?? literal(isAnonymous(resource.iri) ? 'Unnamed' : resource.iri);
}

/** From its earliest beginning to its latest end. */
export function periodOf(resource: Resource): Period {
  const sorted = (predicates: string[]) =>
    texts(resource, ...predicates)
      .map(lexical)
      .sort((a, b) => (yearOf(a) ?? 0) - (yearOf(b) ?? 0) || a.localeCompare(b));
  const [begin, end] = [sorted(BEGINNINGS)[0], sorted(ENDINGS).at(-1)];
  const [date] = texts(resource, rico('date')).filter(({ datatype }) => datatype);
  return begin || end ? { begin, end } : { begin: date?.text, end: date?.text };
}

const COLLATOR = new Intl.Collator('en', { numeric: true });

export function compareTexts(a: Term, b: Term): number {
  return COLLATOR.compare(lexical(a), lexical(b));
}

/** Nodes in the order of their source, which a store does not keep: by stated position, then by the number in the IRI. */
export function inOrder(resources: Resource[]): Resource[] {
  const rank = (resource: Resource) =>
    Number(texts(resource, rico('rankInSequence'), eac('position'))[0]?.text ?? Number.MAX_SAFE_INTEGER);
  return resources.toSorted((a, b) => rank(a) - rank(b) || compareTexts(a.iri, b.iri));
}
