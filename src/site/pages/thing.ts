import { lexical, literal } from '../../rdf/graph.js';
import { rico } from '../../rdf/vocabulary.js';
import { html } from '../markup/html.js';
import { factList, factsOf, qualifiedValue, takeNarrative } from '../parts/facts.js';
import { section } from '../parts/lists.js';
import { mentions } from '../parts/mentions.js';
import { spread } from '../parts/spread.js';
import { datesInWords } from '../reading/dates.js';
import type { Subject } from '../reading/subject.js';
import { isRelation, LABEL_PROPERTIES, labelOf, nameOf, RELATION_ENDS, TO_ARCHIVES } from '../reading/terms.js';
import { kindOf } from '../reading/wording.js';
import type { Page } from './frame.js';

/** The page of whatever is neither an agent nor archives: a record, a relation, a place, a subject. */
export async function thingPage(subject: Subject): Promise<Page> {
  const { description, resource } = subject;
  const nameAll = (iris: string[]) => iris.map((iri) => labelOf(description.of(iri)).text).join(' and ');
  const described = resource.links(rico('describesOrDescribed'));
  const ends = RELATION_ENDS.flatMap((end) => resource.links(end));
  const madeUp = described.length ? `Record of ${nameAll(described)}` : isRelation(resource) && nameAll(ends);
  const title = nameOf(resource) ?? (madeUp ? literal(madeUp) : labelOf(resource));
  const facts = factsOf(
    subject,
    resource,
    (predicate, object) =>
      TO_ARCHIVES.includes(predicate) || (LABEL_PROPERTIES.includes(predicate) && lexical(object) === title.text),
  );
  const narrative = takeNarrative(subject, facts);
  const bare = resource.predicates.length === 0;
  return spread(subject, {
    kind: kindOf(resource),
    title,
    lead: datesInWords(description, resource),
    opening: [
      bare && html`<p class="notice">The catalogue links to this address, but says nothing about it.</p>`,
      narrative,
      section(
        'Details',
        factList(facts, (term) => qualifiedValue(subject, term)),
      ),
      !described.length && !isRelation(resource) && section('Mentioned by', await mentions(subject)),
    ],
    summary: undefined,
    record: described.length ? resource.iri : undefined,
  });
}
