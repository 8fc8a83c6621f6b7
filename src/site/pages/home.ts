import { grouped } from '../../values/counts.js';
import type { Site } from '../context.js';
import { ENTRY_TYPES, TYPE_NAMES } from '../entry-types.js';
import { exampleLink, exampleQueries } from '../example-queries.js';
import { embeddedJson, html } from '../markup/html.js';
import { formatLinks } from '../parts/downloads.js';
import { entryItem, foldedList, section } from '../parts/lists.js';
import { alphabet } from './browse.js';
import type { Page } from './frame.js';
import { searchForm } from './search.js';

const COLLECTIONS_SHOWN = 6;

export async function homePage(site: Site): Promise<Page> {
  const { addresses, settings } = site;
  const catalogue = await site.search.catalogue();
  const summary = settings.description ?? 'People, families and organisations, and the archives that they left.';
  const holdings = ENTRY_TYPES.filter((type) => catalogue.count(type)).map((type) => {
    const count = catalogue.count(type);
    const name = TYPE_NAMES[type][count === 1 ? 'one' : 'many'];
    return html`<li><a href="${addresses.route('browse', { type })}"><b>${grouped(count)}</b> ${name}</a></li>`;
  });
  const { hits, total } = catalogue.search('', { types: ['collection'], limit: COLLECTIONS_SHOWN });
  const collections = total > 0 && [
    html`<ul class="entries">${hits.map(({ entry }) => entryItem(site, catalogue, entry))}</ul>`,
    total > hits.length &&
      html`<p><a href="${addresses.route('browse', { type: 'collection' })}">All collections</a></p>`,
  ];
  const examples = exampleQueries().map((query) => html`<a href="${exampleLink(addresses, query)}">${query.title}</a>`);
  const data = html`<p>Every page is linked data too, in RiC-O and schema.org.</p>
    <dl class="facts">
      <dt>Download everything</dt><dd>${formatLinks((extension) => addresses.route(`dump.${extension}`))}</dd>
      <dt>About this data set</dt><dd><a href="${addresses.route('void.ttl')}">VoID and DCAT description</a></dd>
      <dt>SPARQL endpoint</dt><dd><a href="${addresses.route('sparql')}">${addresses.base}sparql</a></dd>
      <dt>Reconciliation service, for OpenRefine</dt><dd>${addresses.base}reconcile</dd>
    </dl>`;
  const dataset = {
    '@context': 'https://schema.org',
    '@type': 'Dataset',
    name: settings.title,
    description: summary,
    url: addresses.base,
    license: settings.licence,
    publisher: settings.publisher && { '@type': 'Organization', name: settings.publisher },
    distribution: { '@type': 'DataDownload', encodingFormat: 'text/turtle', contentUrl: `${addresses.base}dump.ttl` },
  };
  return {
    summary,
    hasSearch: true,
    head: html`<script type="application/ld+json">${embeddedJson(dataset)}</script>`,
    body: html`<div class="welcome">
        <h1 dir="auto">${settings.title}</h1>
        <p class="lead" dir="auto">${summary}</p>
        ${searchForm(site)}
      </div>
      ${holdings.length ? html`<ul class="holdings">${holdings}</ul>` : html`<p class="verdict">No records have been loaded yet.</p>`}
      ${holdings.length > 0 && section('Browse by name', alphabet(site, catalogue))}
      <div class="columns">
        ${section('Collections', collections)}
        ${section('Example queries', foldedList(examples, examples.length, 'entries'))}
        ${section('Open data', data, 'data')}
      </div>`,
  };
}
