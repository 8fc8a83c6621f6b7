import { type Literal, lexical, type Resource, type Term } from '../../rdf/graph.js';
import { eac, rico } from '../../rdf/vocabulary.js';
import { type Content, html } from '../markup/html.js';
import { phrase, prose } from '../markup/text.js';
import { annotationOf } from '../reading/annotations.js';
import { PRESENTATION } from '../reading/presentation.js';
import type { Subject } from '../reading/subject.js';
import { isDetail, texts } from '../reading/terms.js';
import { headingOf, shownProperties } from '../reading/wording.js';
import { foldedList, section } from './lists.js';
import { isLong, tieParticulars, value, valuesOf } from './values.js';

/** The values that stand under one heading. */
export type Facts = Map<string, Term[]>;

const VALUES_SHOWN = 8;
const NARRATIVE = new Set([...PRESENTATION.narrative].map(headingOf));

/** All that is said of a node, by heading, but for what the page shows in another way. */
export function factsOf(
  subject: Subject,
  node: Resource,
  shownElsewhere: (predicate: string, object: Term) => boolean,
): Facts {
  const facts: Facts = new Map();
  const details = new Set<string>();
  for (const predicate of shownProperties(node)) {
    for (const term of valuesOf(subject, node, predicate).filter((each) => !shownElsewhere(predicate, each))) {
      const target = subject.description.graph.get(term);
      // Broader and derived properties lead to the same details again, or give their text.
      if (details.has(lexical(term)) || target?.first(rico('isDirectComponentOf'))) continue;
      if (target && isDetail(target))
        for (const each of [term, ...texts(target, rico('textualValue'))]) details.add(lexical(each));
      const isOccupation = target?.is(eac('Occupation'));
      const heading = isOccupation ? 'Occupations' : headingOf(predicate);
      const terms = facts.get(heading) ?? [];
      if (!terms.includes(term)) terms.push(term);
      facts.set(heading, terms);
    }
  }
  return facts;
}

/** Takes the prose out of some facts, and gives it as sections. */
export function takeNarrative(
  { description, resource }: Subject,
  facts: Facts,
  titles: Record<string, string> = {},
): Content[] {
  return [...facts].flatMap(([heading, terms]) => {
    const passages = terms.filter((term) => typeof term !== 'string');
    if (passages.length < terms.length || !(NARRATIVE.has(heading) || terms.some(isLong))) return [];
    facts.delete(heading);
    const title = titles[heading] ?? heading;
    const ownHeading = (passage: Literal) => {
      const annotation = annotationOf(description, resource, passage);
      const [own] = annotation ? texts(annotation, eac('heading')) : [];
      return own && own.text.toLowerCase() !== title.toLowerCase() && html`<h3>${phrase(own)}</h3>`;
    };
    return [
      section(
        title,
        passages.map((passage) => [ownHeading(passage), prose(passage)]),
      ),
    ];
  });
}

/** A value with the dates and notes of the subject's relations to it. */
export function qualifiedValue(subject: Subject, term: Term): Content {
  const ties = subject.ties.filter(({ other }) => other.iri === term);
  return [value(subject, term), tieParticulars(subject, ties)];
}

/** Facts as a list of headings with their values. */
export function factList(facts: Facts, show: (term: Term) => Content): Content {
  const rows = [...facts].map(
    ([heading, terms]) => html`<dt>${heading}</dt><dd>${foldedList(terms.map(show), VALUES_SHOWN)}</dd>`,
  );
  return rows.length > 0 && html`<dl class="facts">${rows}</dl>`;
}
