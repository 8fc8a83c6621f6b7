import type { Site } from '../context.js';
import { html } from '../markup/html.js';
import { searchForm } from '../parts/search-form.js';
import type { Page } from './frame.js';

export const NOTHING_HERE = 'There is nothing at this address. It may have been mistyped, or its record withdrawn.';
export const NO_ANSWER = 'The catalogue could not answer. Please try again in a moment.';

/** The page for a request that could not be answered. */
export function troublePage(site: Site, status: number, message: string): Page {
  const { words } = site;
  const failure = status < 500 ? words.say('That did not work') : words.say('Something went wrong');
  const title = status === 404 ? words.say('Not found') : failure;
  const body = html`<h1>${title}</h1><p class="lead">${words.say(message)}</p>${searchForm(site)}`;
  return { title, hasSearch: true, body };
}
