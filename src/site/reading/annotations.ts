import { type Literal, type Resource, sameTerm } from '../../rdf/graph.js';
import { eac, rdf } from '../../rdf/vocabulary.js';
import type { Description } from './description.js';
import { compareTexts, texts } from './terms.js';

/** The node that says more about one of a subject's texts, such as the heading that it had. */
export function annotationOf(description: Description, subject: Resource, text: Literal): Resource | undefined {
  return subject
    .links(eac('hasAnnotation'))
    .map((iri) => description.of(iri))
    .find((annotation) => annotation.all(rdf('object')).some((object) => sameTerm(object, text)));
}

/** A property's texts in the order of their source, as far as the numbers of their annotations tell it. */
export function textsInOrder(description: Description, subject: Resource, predicate: string): Literal[] {
  return texts(subject, predicate)
    .map((text) => ({ text, place: annotationOf(description, subject, text)?.iri ?? '' }))
    .sort((a, b) => compareTexts(a.place, b.place) || compareTexts(a.text, b.text))
    .map(({ text }) => text);
}
