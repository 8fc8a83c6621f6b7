import { dcterms, eac, rdf, rico } from '../rdf/vocabulary.js';

/** The terms that every dialect's records have, whatever their rules say. */
export const RECORD = rico('Record');
export const DESCRIBES = rico('describesOrDescribed');
export const IDENTIFIER = rico('identifier');
/** The text of a name, of each of its parts, and of an identifier. */
export const TEXTUAL_VALUE = rico('textualValue');
export const CONFORMS_TO = dcterms('conformsTo');

/** An annotation is about a statement, or about a section of the record, which it names by its element. */
export const ANNOTATED_PROPERTY = rdf('predicate');
export const ANNOTATED_VALUE = rdf('object');
export const ANNOTATED_SECTION = eac('section');
/** From a node to the annotation of the section that it stood in. */
export const IN_SECTION = eac('inSection');

/** The node for what is said about an element that has none of its own. */
export const ANNOTATION = {
  link: eac('hasAnnotation'),
  types: [eac('Annotation')],
  states: [],
  name: 'annotation',
  iri: [],
  shared: false,
  order: undefined,
  echo: ANNOTATED_VALUE,
  outerLink: undefined,
  ownLayout: false,
  evenEmpty: false,
};

/** The base of the IRIs of a record of ours, or nothing for an IRI of another shape. */
export function baseOf(record: string): string {
  return /^(.*[/#])record\/[^/#]+$/.exec(record)?.[1] ?? '';
}
