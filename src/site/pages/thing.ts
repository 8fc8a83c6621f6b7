import { LABEL_PROPERTIES, labelOf, nameOf } from '../../model/labels.js';
import { isAgent, isRecord, isRelation, isUnit, RELATION_ENDS } from '../../model/node-kinds.js';
import { TO_ARCHIVES } from '../../model/page-terms.js';
import { DESCRIBES } from '../../model/record-terms.js';
import { lexical, literal } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import { html } from '../markup/html.js';
import { archives, archivesOf, isAmong } from '../parts/archives.js';
import { factList, factsOf, qualifiedValue, takeNarrative } from '../parts/facts.js';
import { outsideLink } from '../parts/links.js';
import { mentions } from '../parts/mention-list.js';
import { section } from '../parts/sections.js';
import { spread } from '../parts/spread.js';
import { datesInWords } from '../reading/dates-in-words.js';
import type { Subject } from '../reading/subject.js';
import { kindOf } from '../reading/wording.js';
import { agentPage } from './agent-page.js';
import type { Page } from './frame.js';
import { unitPage } from './unit.js';

const IN_OWN_PLACE = new Set([...LABEL_PROPERTIES, ...Object.values(TO_ARCHIVES).flat()]);

/** The page of whatever an IRI stands for. */
export function pageOf(subject: Subject, parameters = new URLSearchParams()): Page {
  const { resource, site, entry } = subject;
  const presumed = (folder: string) =>
    !resource.first(TYPE) && resource.iri.startsWith(`${site.addresses.base}${folder}/`);
  if (isAgent(resource) || presumed('agent')) return agentPage(subject);
  const isArchives =
    entry !== undefined ||
    (isUnit(resource) && !isRecord(resource)) ||
    (presumed('resource') && !resource.iri.includes('/mentioned/'));
  return isArchives ? unitPage(subject, parameters) : thingPage(subject);
}

/** The page of what is neither an agent nor archives: a subject, a place, a form, a record, a relation. */
function thingPage(subject: Subject): Page {
  const { description, resource } = subject;
  const { words, addresses } = subject.site;
  const nameAll = (iris: string[]) => iris.map((iri) => labelOf(description.of(iri)).text).join(words.say(' and '));
  const ends = RELATION_ENDS.flatMap((end) => resource.links(end));
  const madeUp = isRecord(resource)
    ? words.say('Record of {name}', { name: nameAll(resource.links(DESCRIBES)) })
    : isRelation(resource) && nameAll(ends);
  const title = nameOf(resource) ?? (madeUp ? literal(madeUp) : labelOf(resource));
  const isHeading = !isRecord(resource) && !isRelation(resource);
  const holdings = isHeading ? archivesOf(subject) : [];
  const facts = factsOf(
    subject,
    resource,
    (predicate, object) => IN_OWN_PLACE.has(predicate) && (isHeading || lexical(object) === title.text),
  );
  const narrative = takeNarrative(subject, facts);
  const details = section(
    words,
    'Details',
    factList(words, facts, (term) => qualifiedValue(subject, term)),
  );
  const notice =
    resource.predicates.length === 0
      ? words.say('The catalogue links to this address, but says nothing about it.')
      : !resource.iri.startsWith(addresses.base) &&
        words.fill('It is identified as {link}.', { link: outsideLink(resource.iri) });
  return spread(subject, {
    kind: kindOf(resource),
    title,
    lead: datesInWords(subject, resource),
    opening: [
      notice && html`<div class="notice">${notice}</div>`,
      narrative,
      section(words, 'In the catalogue', archives(subject, holdings)),
      isHeading ? section(words, 'Mentioned by', mentions(subject, isAmong(subject, holdings))) : details,
    ],
    summary: isHeading && details,
    record: isRecord(resource) ? resource.iri : undefined,
  });
}
