import { lexical, type Resource, sameTerm, type Term } from '../../rdf/graph.js';
import { eac, owl, rdfs, rico } from '../../rdf/vocabulary.js';
import { authorityIri } from '../../values/authority.js';
import { type Content, html } from '../markup/html.js';
import { languageName, phrase } from '../markup/text.js';
import { archives, archivesOf } from '../parts/archives.js';
import { datedFacts, EVENTS, events } from '../parts/chronology.js';
import { factList, factsOf, qualifiedValue, takeNarrative } from '../parts/facts.js';
import { link, outsideLink } from '../parts/links.js';
import { aside, foldedList, section } from '../parts/lists.js';
import { mentions } from '../parts/mentions.js';
import { recordDetails } from '../parts/record-details.js';
import { relatedAgents, relations } from '../parts/relations.js';
import { spread } from '../parts/spread.js';
import { timeline } from '../parts/timeline.js';
import { particulars } from '../parts/values.js';
import { datesInWords } from '../reading/dates.js';
import { PRESENTATION } from '../reading/presentation.js';
import { describedAs, type Subject } from '../reading/subject.js';
import { inOrder, labelOf, nameOf, TO_ARCHIVES, texts } from '../reading/terms.js';
import { kindOf } from '../reading/wording.js';
import type { Page } from './frame.js';

const NAME = rico('hasOrHadAgentName');
const IN_OWN_PLACE = new Set([
  NAME,
  rdfs('label'),
  rico('name'),
  owl('sameAs'),
  rico('identifier'),
  rico('hasOrHadIdentifier'),
  eac('abstract'),
  EVENTS,
  ...TO_ARCHIVES,
]);

function nameNodes({ description, resource }: Subject): Resource[] {
  return inOrder(resource.links(NAME).map((iri) => description.of(iri)));
}

function names(subject: Subject): Content {
  const severalLanguages =
    new Set(
      nameNodes(subject)
        .map((node) => labelOf(node).language)
        .filter(Boolean),
    ).size > 1;
  const items = nameNodes(subject).map((node) => {
    const name = labelOf(node);
    return [
      phrase(name),

      particulars(subject, [node], [subject.resource.iri, name.text, 'alternative'], {
        first: severalLanguages && languageName(name.language),
      }),
    ];
  });
  return foldedList(items, 6, 'plain names');
}

/** The agent in other authority files, then any identifier that leads nowhere. */
function identifiers({ description, resource }: Subject): Content {
  const elsewhere = resource.links(owl('sameAs'));
  const noted = resource.links(rico('hasOrHadIdentifier')).map((iri) => description.of(iri));
  const items = elsewhere.map((iri) => outsideLink(iri));
  for (const text of new Set(
    [...noted.flatMap((node) => nameOf(node) ?? []), ...texts(resource, rico('identifier'))].map(lexical),
  )) {
    const kind = noted.find((node) => nameOf(node)?.text === text)?.first(PRESENTATION.kindOfIdentifier);
    const hint = kind ? lexical(kind) : '';
    if (!elsewhere.includes(authorityIri(text, hint) ?? text)) items.push([text, aside(hint)]);
  }
  return foldedList(items, 8);
}

/** Says that an agent has no record here, and where more is to be found. */
async function onlyMentioned(subject: Subject): Promise<Content> {
  const { iri } = subject.resource;
  const known = (await describedAs(subject, [iri])).get(iri);
  const elsewhere = !iri.startsWith(subject.site.addresses.base) && html` It is identified as ${outsideLink(iri)}.`;
  const notice = known
    ? html`This is another address of ${link(subject, known)}.`
    : html`This name has no record of its own in the catalogue.${elsewhere}`;
  return [html`<p class="notice">${notice}</p>`, section('Mentioned by', await mentions(subject))];
}

export async function agentPage(subject: Subject): Promise<Page> {
  const { resource, records } = subject;
  const [record] = records;
  const described = record !== undefined || nameNodes(subject).length > 0;
  const [related, units] = await Promise.all([relatedAgents(subject), archivesOf(subject)]);
  const listed = new Set([
    ...related.map(({ agent }) => agent.iri),
    ...[...units.values()].flat().map(({ iri }) => iri),
  ]);
  const abstracts = texts(resource, eac('abstract'));
  const facts = factsOf(
    subject,
    resource,
    (predicate, object: Term) =>
      IN_OWN_PLACE.has(predicate) || abstracts.some((each) => sameTerm(each, object)) || listed.has(lexical(object)),
  );
  const narrative = takeNarrative(subject, facts, {
    History: resource.is(rico('Person')) ? 'Biography' : 'History',
    Description: 'Context',
  });

  return spread(subject, {
    kind: kindOf(resource) ?? 'Agent',
    title: nameOf(resource) ?? nameNodes(subject).map(labelOf)[0],
    lead: datesInWords(subject.description, resource),
    introduction: abstracts,
    opening: [!described && (await onlyMentioned(subject)), narrative[0]],
    summary: [
      section(
        'At a glance',
        factList(facts, (term) => qualifiedValue(subject, term)),
      ),
      section('Names', names(subject)),
      section('Identifiers', identifiers(subject)),
    ],
    rest: [
      narrative.slice(1),
      section('Timeline', timeline([...datedFacts(subject, nameNodes(subject), facts, related), ...events(subject)])),
      section('Relations', relations(subject, related)),
      section('Archives', archives(subject, units)),
      await recordDetails(subject, record),
    ],
    record: record?.iri,
  });
}
