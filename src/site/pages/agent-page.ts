import { IDENTIFIER, LABEL_PROPERTIES, labelOf, linked, nameOf, texts } from '../../model/labels.js';
import { isPerson } from '../../model/node-kinds.js';
import { TERMS, TO_ARCHIVES } from '../../model/page-terms.js';
import { lexical, type Resource, sameTerm, type Term } from '../../rdf/graph.js';
import { authorityIri } from '../../values/authority-iris.js';
import { type Content, html } from '../markup/html.js';
import { phrase } from '../markup/text.js';
import { archives, archivesOf, type Holding, isAmong } from '../parts/archives.js';
import { datedFacts, events } from '../parts/chronology.js';
import { factList, factsOf, qualifiedValue, takeNarrative } from '../parts/facts.js';
import { link, outsideLink } from '../parts/links.js';
import { mentions } from '../parts/mention-list.js';
import { recordDetails } from '../parts/record-details.js';
import { relatedAgents, relations } from '../parts/relations.js';
import { aside, foldedList, section } from '../parts/sections.js';
import { spread } from '../parts/spread.js';
import { succession } from '../parts/succession.js';
import { timeline } from '../parts/timeline.js';
import { particulars } from '../parts/values.js';
import { datesInWords } from '../reading/dates-in-words.js';
import { PRESENTATION } from '../reading/presentation.js';
import { describedAs, type Subject } from '../reading/subject.js';
import { kindOf } from '../reading/wording.js';
import type { Page } from './frame.js';

const IN_OWN_PLACE = new Set([
  TERMS.agentName,
  TERMS.sameAs,
  TERMS.identifierNode,
  TERMS.abstract,
  TERMS.event,
  IDENTIFIER,
  ...LABEL_PROPERTIES,
  ...Object.values(TO_ARCHIVES).flat(),
]);

function nameNodes({ description, resource }: Subject): Resource[] {
  return linked(description, resource, TERMS.agentName);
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
        first: severalLanguages && subject.site.words.languageName(name.language),
      }),
    ];
  });
  return foldedList(subject.site.words, items, 6, 'plain names');
}

/** The agent in other authority files, then any identifier that leads nowhere. */
function identifiers({ site, description, resource }: Subject): Content {
  const elsewhere = resource.links(TERMS.sameAs);
  const noted = resource.links(TERMS.identifierNode).map((iri) => description.of(iri));
  const items = elsewhere.map((iri) => outsideLink(iri));
  for (const text of new Set(
    [...noted.flatMap((node) => nameOf(node) ?? []), ...texts(resource, IDENTIFIER)].map(lexical),
  )) {
    const kind = noted.find((node) => nameOf(node)?.text === text)?.first(PRESENTATION.kindOfIdentifier);
    const hint = kind ? lexical(kind) : '';
    if (!elsewhere.includes(authorityIri(text, hint) ?? text)) items.push([text, aside(hint)]);
  }
  return foldedList(site.words, items, 8);
}

/** Says that an agent has no record here, and where more is to be found. */
function onlyMentioned(subject: Subject, holdings: Holding[]): Content {
  const { words, addresses } = subject.site;
  const { iri } = subject.resource;
  const known = describedAs(subject, iri);
  const elsewhere =
    !iri.startsWith(addresses.base) && words.fill('It is identified as {link}.', { link: outsideLink(iri) });
  const notice = known
    ? words.fill('This is another address of {link}.', { link: link(subject, known) })
    : [words.say('This name has no record of its own in the catalogue.'), ' ', elsewhere];
  return [
    html`<div class="notice">${notice}</div>`,
    section(words, 'Mentioned by', mentions(subject, isAmong(subject, holdings))),
  ];
}

export function agentPage(subject: Subject): Page {
  const { resource, entry } = subject;
  const { words } = subject.site;
  const described = entry !== undefined || nameNodes(subject).length > 0;
  const [related, holdings] = [relatedAgents(subject), archivesOf(subject)];
  const listed = new Set([...related.map(({ agent }) => agent.iri), ...holdings.flatMap(({ iris }) => iris)]);
  const abstracts = texts(resource, TERMS.abstract);
  const facts = factsOf(
    subject,
    resource,
    (predicate, object: Term) =>
      IN_OWN_PLACE.has(predicate) || abstracts.some((each) => sameTerm(each, object)) || listed.has(lexical(object)),
  );
  const narrative = takeNarrative(subject, facts, {
    History: isPerson(resource) ? 'Biography' : 'History',
    Description: 'Context',
  });
  // These cite whole decrees, which a narrow column cannot hold.
  const mandates = (facts.get('Mandates') ?? []).map((term) => qualifiedValue(subject, term));
  const moments = [...datedFacts(subject, nameNodes(subject), facts, related), ...events(subject)];
  facts.delete('Mandates');

  return spread(subject, {
    kind: kindOf(resource) ?? 'Agent',
    title: nameOf(resource) ?? nameNodes(subject).map(labelOf)[0],
    lead: datesInWords(subject, resource),
    introduction: abstracts,
    opening: [!described && onlyMentioned(subject, holdings), narrative[0]],
    summary: [
      section(
        words,
        'At a glance',
        factList(words, facts, (term) => qualifiedValue(subject, term)),
      ),
      section(words, 'Names', names(subject)),
      section(words, 'Identifiers', identifiers(subject)),
    ],
    rest: [
      section(words, 'Archives', archives(subject, holdings)),
      narrative.slice(1),
      section(words, 'Mandates', foldedList(words, mandates, 8)),
      section(words, 'Predecessors and successors', succession(subject), 'succession'),
      section(words, 'Timeline', timeline(words, moments)),
      section(words, 'Relations', relations(subject, related)),
      recordDetails(subject, entry?.record),
    ],
    record: entry?.record,
  });
}
