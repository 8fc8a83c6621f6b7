/** The body of the search page. This module also runs in the browser. */
import type { EntryType } from '../../model/entries.js';
import type { Findings, SearchRequest } from '../../search/run-search.js';
import { FACETS, type FacetCount, type Filter } from '../../search/search-index.js';
import type { Display } from '../context.js';
import { TYPE_NAMES } from '../entry-types.js';
import { type Content, html, isEmpty, isolated } from '../markup/html.js';
import { excerpt } from '../markup/text-excerpt.js';
import { isAsking, parametersFor } from '../search-request.js';
import { capitalised, type Words } from '../translations.js';
import { hitItem } from './hits.js';
import { searchForm } from './search-form.js';
import { foldedList, pager } from './sections.js';

/** The English for each level of description whose code is not a word. */
export type Levels = ReadonlyMap<string, string>;

export const FILTER_NAMES: Record<Filter[0], string> = {
  online: 'Access',
  type: 'Type',
  in: 'In',
  creator: 'Creator',
  subject: 'Subject',
  place: 'Place',
  genre: 'Form',
  level: 'Level',
  repository: 'Repository',
  language: 'Language',
  heading: 'Heading',
};

const VALUES_SHOWN = 5;

/** What a value of a facet is called. */
export function valueInWords(words: Words, levels: Levels, [name, value]: Filter, label?: string): string {
  if (name === 'type') return words.say(TYPE_NAMES[value as EntryType].many);
  if (name === 'online') return words.say('Online');
  if (name === 'level') return words.say(levels.get(value) ?? capitalised(value));
  if (name === 'language') return capitalised(words.languageName(value) ?? value);
  return label || value.replace(/^.*[/#](?=.)/, '');
}

export function searchTitle(words: Words, { q }: SearchRequest): string {
  return q ? words.say('Search for {words}', { words: excerpt(q, 80) }) : words.say('Search');
}

export function findingsBody(display: Display, levels: Levels, findings: Findings): Content {
  const { addresses, words } = display;
  const { request, hits, total, clauses } = findings;
  const linkTo = (change: Partial<SearchRequest>) =>
    addresses.route('search', parametersFor({ ...request, page: 1, ...change }));
  const chip = (text: Content, change: Partial<SearchRequest>) =>
    html`<li><a href="${linkTo(change)}" rel="nofollow">${text}<span class="remove" role="img" aria-label="${words.say('Remove this filter')}">×</span></a></li>`;
  const chips = [
    request.filters.map((filter) => {
      const value = excerpt(valueInWords(words, levels, filter, findings.labels.get(filter[1])), 70);
      const text = [words.say('{heading}: ', { heading: words.say(FILTER_NAMES[filter[0]]) }), isolated(value)];
      return chip(text, { filters: request.filters.filter((each) => each !== filter) });
    }),
    (request.from ?? request.to) !== undefined &&
      chip(words.period({ begin: request.from?.toString(), end: request.to?.toString() }, 'as written'), {
        from: undefined,
        to: undefined,
      }),
  ];
  const facets = FACETS.map((name) => {
    const isFree = ({ value }: FacetCount) =>
      !request.filters.some(([each, chosen]) => each === name && chosen === value);
    const item = ({ value, label, count }: FacetCount) => {
      const others = request.filters.filter(([each]) => each !== name || name !== 'in');
      const text = excerpt(valueInWords(words, levels, [name, value], label), 90);
      // A value that every result has would narrow nothing.
      const choice =
        count < total
          ? html`<a href="${linkTo({ filters: [...others, [name, value]] })}" rel="nofollow">${isolated(text)}</a>`
          : isolated(text);
      return html`${choice} <span>${words.number(count)}</span>`;
    };
    const items = (findings.facets[name] ?? []).filter(isFree).map(item);
    const title = name === 'in' ? words.say('Collection') : words.say(FILTER_NAMES[name]);
    return (
      items.length > 0 &&
      html`<div id="facet-${name}"><h3>${title}</h3>${foldedList(words, items, VALUES_SHOWN, 'facet')}</div>`
    );
  });
  const narrow = words.say('Narrow the search');
  return html`<h1>${words.say('Search')}</h1>
    ${searchForm(display, request)}
    ${!isEmpty(chips) && html`<ul class="chips">${chips}</ul>`}
    <div class="findings">
      <div>
        <p class="verdict" role="status">${verdict(words, findings, (q) => linkTo({ q }))}
          ${!isEmpty(facets) && html`<a class="to-facets" href="#facets">${narrow}</a>`}</p>
        ${hits.length > 0 && html`<ol class="entries results">${hits.map((hit) => html`<li>${hitItem(display, hit, clauses)}</li>`)}</ol>`}
        ${pager(words, total, request.limit, request.page, (page) => linkTo({ page: page ?? 1 }))}
      </div>
      ${!isEmpty(facets) && html`<nav id="facets" class="facets" aria-label="${narrow}"><h2>${narrow}</h2>${facets}</nav>`}
    </div>`;
}

function verdict(
  words: Words,
  { request, total, partial, suggestion }: Findings,
  linkTo: (q: string) => string,
): Content {
  if (!isAsking(request))
    return words.say(
      'Capitals and accents do not matter. Put a phrase in "quotes", a - before a word that must not be there, and a * after the start of a word.',
    );
  if (partial) {
    const meant = suggestion && html`<a href="${linkTo(suggestion)}">${isolated(suggestion)}</a>`;
    return [
      words.say('Nothing has exactly those words.'),
      meant && [' ', words.fill('Did you mean {words}?', { words: meant })],
      ` ${words.count('{n} results come near.', total)}`,
    ];
  }
  if (total) return words.count('{n} results', total);
  return isAsking({ ...request, q: '' })
    ? words.say('Nothing was found. Try without the filters.')
    : words.say('Nothing was found. Try fewer words or another spelling.');
}
