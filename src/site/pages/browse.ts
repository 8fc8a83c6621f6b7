import type { EntryType } from '../../model/entries.js';
import { HeadingIndex, INITIALS, type Listing } from '../../search/heading-index.js';
import { HitReader } from '../../search/hit-reader.js';
import { StoreIndex } from '../../search/store-index.js';
import type { Site } from '../context.js';
import { ENTRY_TYPES, INDEX_NAMES, INDEXES, type IndexName, TYPE_NAMES } from '../entry-types.js';
import { type Content, html, isolated } from '../markup/html.js';
import { choiceParameter, integerParameter } from '../parameters.js';
import { hitItem } from '../parts/hits.js';
import { pager, tab } from '../parts/sections.js';
import type { Page } from './frame.js';

type Shelf = EntryType | IndexName | undefined;

const PAGE_SIZE = 100;

/** Parts of collections are reached through their collections; in an alphabet they would bury all else. */
const BROWSED = ENTRY_TYPES.filter((type) => type !== 'component');

function isIndex(shelf: Shelf): shelf is IndexName {
  return INDEXES.some((name) => name === shelf);
}

function nameOfShelf(shelf: NonNullable<Shelf>): string {
  return isIndex(shelf) ? INDEX_NAMES[shelf] : TYPE_NAMES[shelf].many;
}

function countsOn({ store }: Site, type: EntryType | undefined) {
  return store.entries.counts().filter((row) => (type ? row.type === type : row.type !== 'component'));
}

/** The indexes of headings that are not empty. */
export function indexesOf({ store }: Site): IndexName[] {
  return INDEXES.filter((name) => new HeadingIndex(store).has(name));
}

/** The alphabet, with a link for each letter that begins a name. */
export function alphabet(site: Site, type?: Shelf, current?: string): Content {
  const { addresses, words, store } = site;
  const used = isIndex(type)
    ? INITIALS.filter((letter) => new HeadingIndex(store).has(type, letter))
    : countsOn(site, type).map(({ initial }) => initial);
  const letters = INITIALS.map((letter) => {
    const label = letter === '#' ? words.say('Other') : letter;
    if (!used.includes(letter)) return html`<span aria-hidden="true">${label}</span>`;
    return tab(addresses.route('browse', { type, letter }), label, letter === current);
  });
  return html`<nav class="tabs" aria-label="${words.say('First letter')}">${letters}</nav>`;
}

function listing(site: Site, type: Shelf, letter: string | undefined, offset: number): Listing<Content> {
  const { addresses, words, store } = site;
  const index = new HeadingIndex(store);
  if (letter && !INITIALS.includes(letter)) return { total: 0, items: [] };
  if (isIndex(type)) {
    const { total, items } = index.headings(type, letter, offset, PAGE_SIZE);
    const links = items.map(({ value, label, count }) => {
      const name = label || new StoreIndex(store).labelOf(value) || value;
      return html`<a href="${addresses.page(value)}">${isolated(name)}</a> <span>${words.number(count)}</span>`;
    });
    return { total, items: links };
  }
  const reader = new HitReader(store);
  const total = countsOn(site, type).reduce((sum, row) => sum + (!letter || row.initial === letter ? row.count : 0), 0);
  const entries = index.entries(type ? [type] : BROWSED, letter, offset, PAGE_SIZE);
  return { total, items: entries.map((entry) => hitItem(site, reader.listed(entry))) };
}

/** Collections, agents or headings, from A to Z. */
export function browsePage(site: Site, parameters: URLSearchParams): Page {
  const { addresses, words } = site;
  const type = choiceParameter(parameters, 'type', [...ENTRY_TYPES, ...INDEXES]);
  const letter = parameters.get('letter')?.toUpperCase() || undefined;
  const current = integerParameter(parameters, 'page', 1) ?? 1;
  const { total, items } = listing(site, type, letter, (current - 1) * PAGE_SIZE);
  const shelves = [undefined, ...BROWSED.filter((each) => countsOn(site, each).length), ...indexesOf(site)];
  const shelfTab = (each: Shelf) =>
    tab(
      addresses.route('browse', { type: each }),
      each ? words.say(nameOfShelf(each)) : words.say('All'),
      each === type,
    );
  const title = type ? words.say(nameOfShelf(type)) : words.say('Browse');
  return {
    title: letter ? `${title}, ${letter}` : title,
    body: html`<h1>${title}</h1>
      <nav class="tabs" aria-label="${words.say('Type')}">${shelves.map(shelfTab)}</nav>
      ${alphabet(site, type, letter)}
      <p class="verdict">${words.count('{n} entries', total)}</p>
      <ol class="${isIndex(type) ? 'facet index' : 'entries'}">${items.map((item) => html`<li>${item}</li>`)}</ol>
      ${pager(words, total, PAGE_SIZE, current, (page) => addresses.route('browse', { type, letter, page }))}`,
  };
}
