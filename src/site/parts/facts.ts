import { stemOf } from '../../model/iris.js';
import { nameOf, texts } from '../../model/labels.js';
import { isDetail, isExtent, isOccupation } from '../../model/node-kinds.js';
import { TERMS } from '../../model/page-terms.js';
import { type Literal, lexical, type Resource, type Term } from '../../rdf/graph.js';
import { type Content, html, isEmpty } from '../markup/html.js';
import { phrase, prose } from '../markup/text.js';
import { PRESENTATION } from '../reading/presentation.js';
import type { Subject } from '../reading/subject.js';
import { annotationOf, headingOf, shownProperties } from '../reading/wording.js';
import type { Words } from '../translations.js';
import { foldedList, section } from './sections.js';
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
      const target = typeof term === 'string' ? subject.description.get(term) : undefined;
      // Broader and derived properties lead to the same details again, or give their text.
      if (details.has(lexical(term)) || target?.first(TERMS.componentOf)) continue;
      if (target && isDetail(target)) for (const said of wordsOf(subject, target)) details.add(said);
      const heading = target && isOccupation(target) ? 'Occupations' : headingOf(predicate);
      const terms = facts.get(heading) ?? [];
      if (!terms.includes(term)) terms.push(term);
      facts.set(heading, terms);
    }
  }
  return facts;
}

/** The IRI and the words of a detail and, for an extent, those of the extents within it. */
function wordsOf({ description }: Subject, detail: Resource): string[] {
  const nodes = new Set([detail]);
  for (const node of nodes) {
    const inner = isExtent(node)
      ? node.objects.flatMap((iri) =>
          typeof iri === 'string' && stemOf(iri) === stemOf(node.iri) ? description.of(iri) : [],
        )
      : [];
    for (const extent of inner.filter(isExtent)) nodes.add(extent);
  }
  return [...nodes].flatMap((node) => [node.iri, nameOf(node) ?? node.iri, ...texts(node, TERMS.words)].map(lexical));
}

/** Takes the prose out of some facts, and gives it as sections. */
export function takeNarrative(
  { site, description, resource }: Subject,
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
      const [own] = annotation ? texts(annotation, TERMS.ownHeading) : [];
      return (
        own &&
        ![title, site.words.say(title)].some((each) => isSameHeading(own.text, each)) &&
        html`<h3>${phrase(own)}</h3>`
      );
    };
    return [
      section(
        site.words,
        title,
        passages.map((passage) => [ownHeading(passage), prose(passage)]),
      ),
    ];
  });
}

function isSameHeading(a: string, b: string): boolean {
  const fold = (text: string) => text.toLowerCase().replace(/[\s:.]+$|(?<=\w)s$/g, '');
  return fold(a) === fold(b);
}

/** A value with the dates and notes of the subject's relations to it. */
export function qualifiedValue(subject: Subject, term: Term): Content {
  const ties = subject.ties.filter(({ other }) => other.iri === term);
  return [value(subject, term), tieParticulars(subject, ties)];
}

/** Facts as a list of headings with their values. */
export function factList(words: Words, facts: Facts, show: (term: Term) => Content, ...first: Content[]): Content {
  const rows = [...facts].map(([heading, terms]) =>
    fact(words, heading, foldedList(words, terms.map(show), VALUES_SHOWN)),
  );
  return !isEmpty([first, rows]) && html`<dl class="facts">${first}${rows}</dl>`;
}

/** One row of such a list, or nothing when it has no content. */
export function fact(words: Words, heading: string, content: Content): Content {
  return !isEmpty(content) && html`<dt>${words.say(heading)}</dt><dd>${content}</dd>`;
}
