import type { Catalogue } from '../../search/catalogue.js';
import type { EntryType } from '../../search/entries.js';
import { counted } from '../../values/counts.js';
import { integerParameter, type Site } from '../context.js';
import { ENTRY_TYPES, TYPE_NAMES } from '../entry-types.js';
import { type Content, html } from '../markup/html.js';
import { entryItem, pager, tab } from '../parts/lists.js';
import type { Page } from './frame.js';
import { typeParameter } from './search.js';

const PAGE_SIZE = 100;
const INITIALS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ#'];

/** Parts of collections are reached through their collections; in an alphabet they would bury all else. */
const BROWSED = ENTRY_TYPES.filter((type) => type !== 'component');

/** The alphabet, with a link for each letter that begins a name. */
export function alphabet({ addresses }: Site, catalogue: Catalogue, type?: EntryType, current?: string): Content {
  const shelves = catalogue.byInitial(type ? [type] : BROWSED);
  const letters = INITIALS.map((letter) => {
    const label = letter === '#' ? 'Other' : letter;
    if (!shelves.has(letter)) return html`<span aria-hidden="true">${label}</span>`;
    return tab(addresses.route('browse', { type, letter }), label, letter === current);
  });
  return html`<nav class="tabs" aria-label="First letter">${letters}</nav>`;
}

export async function browsePage(site: Site, parameters: URLSearchParams): Promise<Page> {
  const type = typeParameter(parameters);
  const letter = parameters.get('letter')?.toUpperCase() || undefined;
  const current = integerParameter(parameters, 'page', 1) ?? 1;
  const catalogue = await site.search.catalogue();
  const shelves = catalogue.byInitial(type ? [type] : BROWSED);
  const entries = letter ? (shelves.get(letter) ?? []) : [...shelves.values()].flat();
  const shown = entries.slice((current - 1) * PAGE_SIZE, current * PAGE_SIZE);
  const typeTab = (each?: EntryType) =>
    tab(site.addresses.route('browse', { type: each }), each ? TYPE_NAMES[each].many : 'All', each === type);
  const title = type ? TYPE_NAMES[type].many : 'Browse';
  return {
    title,
    body: html`<h1>${title}</h1>
      <nav class="tabs" aria-label="Type">${[undefined, ...BROWSED.filter((each) => catalogue.count(each))].map(typeTab)}</nav>
      ${alphabet(site, catalogue, type, letter)}
      <p class="verdict">${counted(entries.length, 'entry', 'entries')}</p>
      <ol class="entries">${shown.map((entry) => entryItem(site, catalogue, entry))}</ol>
      ${pager(entries.length, PAGE_SIZE, current, (page) => site.addresses.route('browse', { type, letter, page }))}`,
  };
}
