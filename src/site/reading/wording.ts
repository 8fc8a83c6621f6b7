import { compareTexts, linked, texts } from '../../model/labels.js';
import { tellingClasses } from '../../model/node-kinds.js';
import { TERMS } from '../../model/page-terms.js';
import { DATE_PROPERTIES } from '../../model/periods.js';
import { type Literal, type Resource, sameTerm } from '../../rdf/graph.js';
import { PREFIXES, TYPE } from '../../rdf/vocabulary.js';
import { capitalised } from '../translations.js';
import type { Description } from './description.js';
import { PRESENTATION } from './presentation.js';

const RANKS = new Map([...PRESENTATION.headings.keys()].map((predicate, i) => [predicate, i]));

/** The last part of a term's IRI as words: `hasOrHadMainSubject` gives `Main subject`. */
export function inWords(iri: string): string {
  const words = (iri.match(/[^/#:]+(?=\/?$)/)?.[0] ?? iri)
    .replace(/^(hasOrHad|has|isOrWas|is)(?=[A-Z])/, '')
    .replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ')
    .toLowerCase();
  return capitalised(words);
}

export function headingOf(predicate: string): string {
  return PRESENTATION.headings.get(predicate) ?? inWords(predicate);
}

function compareProperties(a: string, b: string): number {
  const rank = (predicate: string) => RANKS.get(predicate) ?? RANKS.size;
  return rank(a) - rank(b) || a.localeCompare(b);
}

/** The properties of a node that a visitor is shown, in order, but for its dates. schema.org only repeats RiC-O. */
export function shownProperties(node: Resource): string[] {
  const { hidden, shortCuts } = PRESENTATION;
  const isRico = node.links(TYPE).some((type) => type.startsWith(PREFIXES.rico));
  return [...new Set(node.predicates)]
    .filter((predicate) => !hidden.has(predicate) && !DATE_PROPERTIES.includes(predicate))
    .filter(
      (predicate) => !node.first(shortCuts.get(predicate) ?? '') && !(isRico && predicate.startsWith(PREFIXES.schema)),
    )
    .sort(compareProperties);
}

/** What kind of thing it is, by the class with the longest name, which is mostly the most exact. */
export function kindOf(resource: Resource): string | undefined {
  return tellingClasses(resource)
    .map(inWords)
    .sort((a, b) => b.length - a.length)[0];
}

/** A level of description in English, from its code or the archive's own word. */
export function levelInWords(level: string): string {
  return PRESENTATION.levels.get(level.toLowerCase()) ?? inWords(level.replace(/[/#:]/g, ' '));
}

/** The node that says more about one of a subject's texts, such as the heading that it had. */
export function annotationOf(description: Description, subject: Resource, text: Literal): Resource | undefined {
  return linked(description, subject, TERMS.annotation).find((annotation) =>
    annotation.all(TERMS.annotated).some((object) => sameTerm(object, text)),
  );
}

/** A property's texts in the order of their source, as far as the numbers of their annotations tell it. */
export function textsInOrder(description: Description, subject: Resource, predicate: string): Literal[] {
  const all = texts(subject, predicate);
  if (all.length < 2) return all;
  return all
    .map((text) => ({ text, place: annotationOf(description, subject, text)?.iri ?? '' }))
    .sort((a, b) => compareTexts(a.place, b.place))
    .map(({ text }) => text);
}
