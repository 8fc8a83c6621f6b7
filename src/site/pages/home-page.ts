import { literal } from '../../rdf/graph.js';
import { rdf } from '../../rdf/vocabulary.js';
import { countsByType, HeadingIndex } from '../../search/heading-index.js';
import { HitReader } from '../../search/hit-reader.js';
import { type Site, titleOf } from '../context.js';
import { ENTRY_TYPES, INDEX_NAMES, TYPE_NAMES } from '../entry-types.js';
import { type Content, embeddedJson, html } from '../markup/html.js';
import { prose } from '../markup/text.js';
import { formatLinks } from '../parts/downloads.js';
import { fact } from '../parts/facts.js';
import { hitItem } from '../parts/hits.js';
import { searchForm } from '../parts/search-form.js';
import { foldedList, section, tab } from '../parts/sections.js';
import { answerable } from '../question-forms.js';
import { alphabet, indexesOf } from './browse.js';
import type { Page } from './frame.js';

const COLLECTIONS_SHOWN = 6;

function openData({ addresses, words }: Site): Content {
  if (!addresses.isServed)
    return html`<p>${words.say('The page of each collection and each agent has its record as XML, and as linked data in RiC-O.')}</p>`;
  return html`<p>${words.say('Every page is linked data too, in RiC-O and schema.org.')}</p>
    <dl class="facts">
      ${fact(
        words,
        'Download everything',
        formatLinks((extension) => addresses.route(`dump.${extension}`)),
      )}
      ${fact(words, 'About this data set', html`<a href="${addresses.route('void.ttl')}">${words.say('VoID and DCAT description')}</a>`)}
      ${fact(words, 'SPARQL endpoint', html`<a href="${addresses.route('sparql')}">${addresses.home}sparql</a>`)}
      ${fact(words, 'Reconciliation service, for OpenRefine', `${addresses.home}reconcile`)}
    </dl>`;
}

export function homePage(site: Site): Page {
  const { addresses, settings, words, store } = site;
  const summary = settings.description
    ? words.say(settings.description)
    : words.say('People, families and organisations, and the archives that they left.');
  const counts = countsByType(store);
  const holdings = ENTRY_TYPES.flatMap((type) => {
    const count = counts.get(type);
    if (!count) return [];
    const name = words.say(TYPE_NAMES[type][count === 1 ? 'one' : 'many']);
    const href = addresses.route(type === 'component' ? 'search' : 'browse', { type });
    return html`<li><a href="${href}"><b>${words.number(count)}</b> ${name}</a></li>`;
  });
  const index = new HeadingIndex(store);
  const ways = [
    indexesOf(site).map((type) => tab(addresses.route('browse', { type }), words.say(INDEX_NAMES[type]), false)),
    index.has('online') && tab(addresses.route('search', { online: 1 }), words.say('Online'), false),
  ];
  const reader = new HitReader(store);
  const first = index.entries(['collection'], undefined, 0, COLLECTIONS_SHOWN);
  const collections = [
    foldedList(
      words,
      first.map((entry) => hitItem(site, reader.listed(entry))),
      COLLECTIONS_SHOWN,
      'entries',
    ),
    (counts.get('collection') ?? 0) > first.length &&
      html`<p><a class="button" href="${addresses.route('browse', { type: 'collection' })}">${words.say('All collections')}</a></p>`,
  ];
  const questions = (addresses.isServed ? answerable(store) : []).map(
    ({ name, title }) => html`<a href="${addresses.route('sparql', { example: name })}">${words.say(title)}</a>`,
  );
  const home = settings.home && words.say(settings.home);
  const dataset = {
    '@context': 'https://schema.org',
    '@type': 'Dataset',
    name: titleOf(site),
    description: summary,
    url: addresses.home,
    license: settings.licence,
    publisher: settings.publisher && { '@type': 'Organization', name: settings.publisher },
    distribution: addresses.isServed
      ? { '@type': 'DataDownload', encodingFormat: 'text/turtle', contentUrl: `${addresses.home}dump.ttl` }
      : undefined,
  };
  return {
    summary,
    hasSearch: true,
    head: html`<script type="application/ld+json">${embeddedJson(dataset)}</script>`,
    body: html`<div class="welcome">
        <h1 dir="auto">${titleOf(site)}</h1>
        <p class="lead" dir="auto">${summary}</p>
        ${searchForm(site)}
        ${home && prose(home.trimStart().startsWith('<') ? literal(home, '', rdf('HTML')) : literal(home.replace(/(?<!\n)\n(?!\n)/g, ' ')))}
      </div>
      ${holdings.length ? html`<ul class="holdings">${holdings}</ul>` : html`<p class="verdict">${words.say('No records have been loaded yet.')}</p>`}
      ${holdings.length > 0 && section(words, 'Browse', [html`<div class="tabs ways">${ways}</div>`, alphabet(site)])}
      <div class="columns">
        ${section(words, 'Collections', collections)}
        <div>
          ${section(words, 'Questions to ask', foldedList(words, questions, questions.length, 'entries'))}
          ${section(words, 'Open data', openData(site), 'data')}
        </div>
      </div>`,
  };
}
