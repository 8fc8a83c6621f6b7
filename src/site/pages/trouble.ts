import type { Site } from '../context.js';
import { html } from '../markup/html.js';
import type { Page } from './frame.js';
import { searchForm } from './search.js';

/** The page for a request that could not be answered. */
export function troublePage(site: Site, status: number, message: string): Page {
  const title = status === 404 ? 'Not found' : status < 500 ? 'That did not work' : 'Something went wrong';
  return { title, hasSearch: true, body: html`<h1>${title}</h1><p class="lead">${message}</p>${searchForm(site)}` };
}
