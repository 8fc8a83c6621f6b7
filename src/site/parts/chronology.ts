import { labelOf, linked, nameOf, texts } from '../../model/labels.js';
import { isDetail, isPerson } from '../../model/node-kinds.js';
import { EVENT_WORDS, TERMS } from '../../model/page-terms.js';
import { periodOf } from '../../model/periods.js';
import type { Resource } from '../../rdf/graph.js';
import { joined } from '../markup/html.js';
import { phrase } from '../markup/text.js';
import { datesInWords } from '../reading/dates-in-words.js';
import type { Subject } from '../reading/subject.js';
import type { Facts } from './facts.js';
import type { Related } from './relations.js';
import type { Moment } from './timeline.js';
import { particulars } from './values.js';

/** With more dated relations than this, only successions are drawn: the rest would bury the agent's own story. */
const MOST_RELATIONS = 12;

/** The events that a record lists, with or without a date. */
export function events(subject: Subject): Moment[] {
  const { description, resource } = subject;
  return linked(description, resource, TERMS.event).map((event) => {
    const words = texts(event, ...EVENT_WORDS);
    const when = datesInWords(subject, event);
    const rest = particulars(subject, [event], [resource.iri, when, ...words.map(({ text }) => text)]);
    return { label: [joined(words.map(phrase), ' '), rest], period: periodOf(event), tone: 'event', when };
  });
}

/** All else about an agent that has a date: its existence, names, occupations, places and relations. */
export function datedFacts(subject: Subject, names: Resource[], facts: Facts, related: Related[]): Moment[] {
  const { description, resource, ties } = subject;
  const { words } = subject.site;
  const isDated = ({ period }: Moment) => period.begin !== undefined || period.end !== undefined;
  const values = [...facts.values()]
    .flat()
    .filter((term) => typeof term === 'string')
    .map((iri) => description.of(iri));
  const relations = related
    .flatMap(({ role, known, ties: own }) =>
      own.map(({ node }) => ({
        label: [words.say('{heading}: ', { heading: words.say(role.one) }), phrase(labelOf(known))],
        period: periodOf(node),
        tone: role.tone,
      })),
    )
    .filter(isDated);
  return [
    {
      label: isPerson(resource) ? words.say('Life') : words.say('Existence'),
      period: periodOf(resource),
      tone: 'life',
    },
    ...names.map((node) => ({
      label: words.fill('Named {name}', { name: phrase(labelOf(node)) }),
      period: periodOf(node),
      tone: 'name',
    })),
    ...values.filter(nameOf).flatMap((node) => {
      const dated = [
        ...(isDetail(node) ? [node] : []),
        ...ties.filter(({ other }) => other === node).map((tie) => tie.node),
      ];
      return dated.map((each) => ({ label: phrase(labelOf(node)), period: periodOf(each), tone: 'work' }));
    }),
    ...relations.filter(({ tone }) => relations.length <= MOST_RELATIONS || tone === 'succession'),
  ].filter(isDated);
}
