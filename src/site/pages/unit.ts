import { texts } from '../../model/labels.js';
import { TERMS } from '../../model/page-terms.js';
import type { Term } from '../../rdf/graph.js';
import type { StoredEntry } from '../../store/tables/entry-index.js';
import { type Content, html, isEmpty, isolated } from '../markup/html.js';
import { plain, prose } from '../markup/text.js';
import { excerpt } from '../markup/text-excerpt.js';
import { integerParameter } from '../parameters.js';
import { citation, requestLink } from '../parts/citation.js';
import { anchorOf, contents, pageWith } from '../parts/contents.js';
import { digitalObjects } from '../parts/digital-objects.js';
import { type Facts, fact, factList, qualifiedValue, takeNarrative } from '../parts/facts.js';
import { mentions } from '../parts/mention-list.js';
import { recordDetails } from '../parts/record-details.js';
import { aside, section } from '../parts/sections.js';
import { spread } from '../parts/spread.js';
import { datesOfUnit, factsOfUnit, levelOfUnit, shelfOfUnit, titleOfUnit } from '../parts/unit-facts.js';
import { value, valuesOf } from '../parts/values.js';
import { PRESENTATION } from '../reading/presentation.js';
import type { Subject } from '../reading/subject.js';
import { headingOf, kindOf } from '../reading/wording.js';
import type { Page } from './frame.js';

function unitLink(subject: Subject, unit: StoredEntry, href = subject.site.addresses.page(unit.iri)): Content {
  const title = titleOfUnit(subject, subject.description.of(unit.iri));
  return html`<a href="${href}">${isolated(excerpt(plain(title), 80), title.language)}</a>`;
}

/** The way down to the unit. Its last step leads to the unit's row among its neighbours. */
function breadcrumb(subject: Subject, above: StoredEntry[]): Content {
  const { site, entry } = subject;
  const { addresses, words } = site;
  const step = (unit: StoredEntry) => {
    const toRow =
      entry?.parent === unit.iri && `${addresses.page(unit.iri, { page: pageWith(entry) })}#${anchorOf(entry.iri)}`;
    return html`<li>${unitLink(subject, unit, toRow || undefined)}</li>`;
  };
  return html`<nav class="breadcrumb" aria-label="${words.say('Breadcrumb')}"><ol>
    <li><a href="${addresses.route('browse', { type: 'collection' })}">${words.say('Collections')}</a></li>${above.map(step)}
  </ol></nav>`;
}

function neighbours(subject: Subject): Content {
  const { words, store } = subject.site;
  const { parent, rank = 0 } = subject.entry ?? {};
  const near = parent ? store.entries.children(parent, Math.max(0, rank - 1), 3) : [];
  const side = (offset: number, label: string) => {
    const unit = near.find((each) => each.rank === rank + offset);
    return html`<div>${unit && [html`<small>${label}</small>`, unitLink(subject, unit)]}</div>`;
  };
  return (
    near.length > 1 &&
    html`<nav class="neighbours" aria-label="${words.say('Neighbours')}">${side(-1, words.say('Previous'))}${side(1, words.say('Next'))}</nav>`
  );
}

/** For each heading of some properties that the unit has nothing under, what the nearest unit above it says. */
function inherited(subject: Subject, above: StoredEntry[], stated: Facts, properties: string[]) {
  const found = new Map<string, { terms: Term[]; source: Content }>();
  for (const unit of above.toReversed()) {
    for (const property of properties) {
      const [heading, terms] = [headingOf(property), valuesOf(subject, subject.description.of(unit.iri), property)];
      if (!terms.length || stated.has(heading) || found.has(heading)) continue;
      found.set(heading, {
        terms,
        source: aside(subject.site.words.fill('From {unit}', { unit: unitLink(subject, unit) })),
      });
    }
  }
  return found;
}

/** Takes the terms of access and use out of the facts, and adds those that hold from above. */
function takeTerms(subject: Subject, above: StoredEntry[], facts: Facts): Content {
  const fromAbove = inherited(subject, above, facts, PRESENTATION.terms);
  return [...new Set(PRESENTATION.terms.map(headingOf))].map((heading) => {
    const { terms = facts.get(heading), source } = fromAbove.get(heading) ?? {};
    facts.delete(heading);
    const passages = terms?.map((term) => (typeof term === 'string' ? value(subject, term) : prose(term)));
    return passages && [html`<h3>${subject.site.words.say(heading)}</h3>`, passages, source];
  });
}

function searchWithin({ site: { addresses, words } }: Subject, unit: string, label: string): Content {
  return html`<form class="search-box within" role="search" aria-label="${label}" action="${addresses.route('search')}">
    <input type="hidden" name="in" value="${unit}">
    <input type="search" name="q" aria-label="${label}" placeholder="${label}" dir="auto">
    <button>${words.say('Search')}</button>
  </form>`;
}

/** The page of a collection or of any part of one. With `parts`, those stand in place of one page of its contents. */
export function unitPage(subject: Subject, parameters: URLSearchParams, parts?: Content): Page {
  const { site, description, resource, entry } = subject;
  const { words, addresses } = site;
  const above = entry ? description.above(entry) : [];
  const top = above[0] ?? entry;
  const facts = factsOfUnit(subject);
  const fromAbove = [...inherited(subject, above, facts, PRESENTATION.inherited)].map(([heading, { terms, source }]) =>
    fact(words, heading, [terms.map((term) => html`<div>${value(subject, term)}</div>`), source]),
  );
  const terms = takeTerms(subject, above, facts);
  const narrative = takeNarrative(subject, facts, { History: 'Custodial history' });
  // With an abstract to say what it is, the contents need not wait behind a long note.
  const introduction = texts(resource, TERMS.abstract);
  const overview = introduction.length === 0 && narrative.shift();
  const current = integerParameter(parameters, 'page', 1) ?? 1;
  const tree = parts ?? contents(subject, entry ? [...above, entry] : [], current);
  const described = entry !== undefined || !isEmpty(tree);
  const shelf = shelfOfUnit(subject, above);
  const printed = entry?.parts && (addresses.isServed || entry === top) ? entry : top?.parts && top;
  const print =
    printed === top ? words.say('The whole finding aid, to print') : words.say('All of this part, to print');
  const within = entry?.parts && entry !== top ? words.say('Search this part') : words.say('Search this collection');
  const scope = entry?.parts ? entry : top;
  const contentsSection = section(words, 'Contents', tree);
  return spread(subject, {
    above: described && breadcrumb(subject, above),
    kind: levelOfUnit(subject) ?? kindOf(resource),
    title: titleOfUnit(subject, resource),
    lead: datesOfUnit(subject),
    actions:
      described &&
      html`<div class="actions">
        ${shelf && html`<p class="shelf">${shelf}</p>`}
        ${requestLink(subject, above, 'button primary')}
        ${Boolean(scope?.parts) && searchWithin(subject, scope?.iri ?? '', within)}
        ${!parts && printed ? html`<a class="button" href="${addresses.page(printed.iri, { view: 'print' })}" rel="nofollow">${print}</a>` : undefined}
      </div>`,
    introduction,
    opening: [
      !described && [
        html`<p class="notice">${words.say('This material has no finding aid in the catalogue.')}</p>`,
        section(
          words,
          'Mentioned by',
          mentions(subject, () => false),
        ),
      ],
      section(words, 'Online', digitalObjects(subject)),
      overview,
    ],
    summary: [
      section(
        words,
        'At a glance',
        factList(words, facts, (term) => qualifiedValue(subject, term)),
      ),
      section(words, 'From the levels above', !isEmpty(fromAbove) && html`<dl class="facts">${fromAbove}</dl>`),
      section(words, 'How to cite', described && citation(subject, above)),
    ],
    rest: [
      !parts && contentsSection,
      section(words, 'Access and use', terms),
      narrative,
      recordDetails(subject, entry?.record),
      parts ? contentsSection : neighbours(subject),
    ],
    record: top?.record,
  });
}
