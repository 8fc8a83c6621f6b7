/** The search box. This module also runs in the browser. */
import type { SearchRequest } from '../../search/run-search.js';
import { SORTS } from '../../search/search-index.js';
import type { Display } from '../context.js';
import { type Content, html } from '../markup/html.js';

export const SORT_NAMES = { relevance: 'Best first', title: 'By title', date: 'Oldest first', '-date': 'Newest first' };

/** With a search to narrow, it also has the years and the order, and keeps the filters. */
export function searchForm({ addresses, words }: Display, request?: SearchRequest): Content {
  const year = (name: 'from' | 'to', label: string) =>
    html`<label>${label} <input type="number" name="${name}" min="-9999" max="9999" value="${request?.[name]}"></label>`;
  const option = (sort: SearchRequest['sort']) =>
    html`<option value="${sort}"${sort === request?.sort && html` selected`}>${words.say(SORT_NAMES[sort])}</option>`;
  return html`<form class="search" role="search" action="${addresses.route('search')}">
    <div class="search-box">
      <input type="search" name="q" value="${request?.q}" aria-label="${words.say('Search the catalogue')}"
        placeholder="${words.say('A name, a place, any words, or a reference')}" dir="auto">
      <button>${words.say('Search')}</button>
    </div>
    ${
      request &&
      html`<div class="filters">
        ${request.filters.map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}">`)}
        ${year('from', words.say('From year'))} ${year('to', words.say('To year'))}
        <label>${words.say('Order')} <select name="sort">${SORTS.map(option)}</select></label>
        <button class="button">${words.say('Apply')}</button>
      </div>`
    }
  </form>`;
}
