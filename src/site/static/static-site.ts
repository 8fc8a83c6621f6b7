import { setImmediate } from 'node:timers/promises';
import { referencesOf } from '../../model/entry-text.js';
import type { Problem } from '../../problem.js';
import { IndexWriter } from '../../search/files/index-writer.js';
import { HitReader } from '../../search/hit-reader.js';
import { documentOfRecord } from '../../store/downloads/rdf.js';
import { exportOne } from '../../store/downloads/xml.js';
import { assetLink, type Site } from '../context.js';
import { html } from '../markup/html.js';
import { browsePage } from '../pages/browse.js';
import { wholeFindingAid } from '../pages/finding-aid.js';
import { frame, type Page } from '../pages/frame.js';
import { homePage } from '../pages/home-page.js';
import { readable } from '../pages/search.js';
import { pageOf } from '../pages/thing.js';
import { NO_ANSWER, NOTHING_HERE, troublePage } from '../pages/trouble.js';
import { parametersOf, queryOf } from '../parameters.js';
import { searchForm } from '../parts/search-form.js';
import { PRESENTATION } from '../reading/presentation.js';
import { readSubject } from '../reading/subject.js';
import { SITEMAP_SIZE, sitemap, sitemapParts } from '../sitemap.js';
import type { Wording } from './browser-search.js';
import { SiteFolder, type SiteTotals } from './site-folder.js';
import { linkTo, type Plan, StaticAddresses, type Wanted } from './static-addresses.js';
import { placeEntries } from './trees.js';

export interface StaticOptions {
  /** Gives every unit a page of its own. By default a small one is a row on a page above it. */
  allPages?: boolean;
  onProblem(problem: Problem): void;
  /** Hears how many files are done, and their share of those that are known so far. */
  onFile?(files: number, share: number): void;
}

/** Writes a site as plain files: the home page, every agent and collection, and then whatever a page links to. */
export async function writeStaticSite(site: Site, path: string, options: StaticOptions): Promise<SiteTotals> {
  const { base } = site.store;
  const folder = new SiteFolder(path);
  const plan: Plan = { files: new Map([['index.html', { kind: 'home' }]]), rows: new Map() };
  writeIndex({ ...site, addresses: new StaticAddresses(base, plan) }, plan, folder, options);
  let done = 0;
  for (const [file, wanted] of plan.files) {
    const content = await contentOf({ ...site, addresses: new StaticAddresses(base, plan, file) }, wanted, options);
    if (content !== undefined) folder.write(file, content);
    options.onFile?.(++done, done / plan.files.size);
    await setImmediate();
  }
  const listed = [...plan.files].filter(
    ([file, { kind }]) => kind !== 'search' && /(index|page-\d+)\.html$/.test(file),
  );
  writeSitemap(folder, base, listed.map(([file]) => base + linkTo(file)).sort());
  // Without this file, GitHub Pages leaves out names that begin with an underscore.
  folder.write('.nojekyll', '');
  return folder.finish();
}

/** Decides which units are rows, and writes the search index. Its links plan the page of every entry. */
function writeIndex(
  { store, addresses, words }: Site,
  plan: Plan,
  folder: SiteFolder,
  { allPages = false }: StaticOptions,
): void {
  const write = (name: string, content: object) => folder.write(`search/${name}`, JSON.stringify(content));
  const index = new IndexWriter(store, (iri) => addresses.page(iri), write);
  for (const graph of store.graphIris()) {
    const reader = new HitReader(store);
    const placed = placeEntries(store, graph, allPages);
    for (const { entry, row } of placed) if (row) plan.rows.set(entry.iri, row);
    for (const { entry, below, row } of placed) {
      const references = referencesOf(reader.nodesOf(entry), entry);
      index.add(entry, readable(reader.hit(entry)), references, entry.parent && !row ? below : undefined);
    }
  }
  const wording: Wording = {
    language: words.language,
    translations: words.translations,
    levels: [...PRESENTATION.levels],
  };
  index.finish(wording);
}

async function contentOf(site: Site, wanted: Wanted, options: StaticOptions): Promise<string | Buffer | undefined> {
  const framed = (page: Page) => frame(site, page).markup;
  switch (wanted.kind) {
    case 'home':
      return framed(homePage(site));
    case 'search':
      return framed(searchShell(site));
    case 'browse':
      return framed(browsePage(site, parametersOf(queryOf(wanted.parameters))));
    case 'asset':
      return site.assets.get(wanted.name)?.body;
    case 'download':
      return wanted.extension === 'xml'
        ? xmlOf(site, wanted.iri, options)
        : documentOfRecord(site.store, wanted.iri, 'ttl');
    case 'page': {
      const subject = readSubject(site, wanted.iri);
      if (!subject) return framed(troublePage(site, 404, NOTHING_HERE));
      if (wanted.parameters.view) return [...wholeFindingAid(subject)].join('');
      return framed(pageOf(subject, parametersOf(queryOf(wanted.parameters))));
    }
  }
}

async function xmlOf({ store }: Site, record: string, { onProblem }: StaticOptions): Promise<string | undefined> {
  let xml: string | undefined;
  for (const event of await exportOne(store, record)) {
    if (event.kind === 'record') xml = event.xml;
    if (event.kind === 'problem') onProblem(event.problem);
  }
  return xml;
}

/** The search page as it is until its script has filled it. */
function searchShell(site: Site): Page {
  const { words, addresses } = site;
  const browse = html`<a href="${addresses.route('browse')}">${words.say('The search needs JavaScript. Without it, you can browse the catalogue.')}</a>`;
  return {
    title: words.say('Search'),
    hasSearch: true,
    head: html`<meta name="robots" content="noindex"><script type="module" src="${assetLink(site, 'search.js')}"></script>`,
    body: html`<h1>${words.say('Search')}</h1>${searchForm(site)}
      <noscript><p class="verdict">${browse}</p></noscript>
      <p id="no-answer" class="verdict" hidden>${words.say(NO_ANSWER)}</p>`,
  };
}

function writeSitemap(folder: SiteFolder, base: string, urls: string[]): void {
  const parts = sitemapParts(urls.length);
  for (const [i, name] of parts.entries())
    folder.write(name, sitemap('urlset', urls.slice(i * SITEMAP_SIZE, (i + 1) * SITEMAP_SIZE)));
  const whole = parts.length
    ? sitemap(
        'sitemapindex',
        parts.map((name) => base + name),
      )
    : sitemap('urlset', urls);
  folder.write('sitemap.xml', whole);
}
