import type { Resource, Term } from '../../../rdf/graph.js';
import { eac } from '../../../rdf/vocabulary.js';
import { type Content, html } from '../markup/html.js';
import { prose } from '../markup/text.js';
import { PRESENTATION } from '../reading/presentation.js';

import type { Subject } from '../reading/subject.js';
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
  for (const predicate of shownProperties(node)) {
    for (const term of valuesOf(subject, node, predicate).filter((each) => !shownElsewhere(predicate, each))) {
      const isOccupation = typeof term === 'string' && subject.description.of(term).is(eac('Occupation'));
      const heading = isOccupation ? 'Occupations' : headingOf(predicate);
      const terms = facts.get(heading) ?? [];
      if (!terms.includes(term)) terms.push(term);
      facts.set(heading, terms);
    }
  }
  return facts;
}

/** Takes the prose out of some facts, and gives it as sections. */
export function takeNarrative(facts: Facts, titles: Record<string, string> = {}): Content[] {
  return [...facts].flatMap(([heading, terms]) => {
    const passages = terms.filter((term) => typeof term !== 'string');
    if (passages.length < terms.length || !(NARRATIVE.has(heading) || terms.some(isLong))) return [];
    facts.delete(heading);
    return [section(titles[heading] ?? heading, passages.map(prose))];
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
