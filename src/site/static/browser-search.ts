/** The search of a static site. The build bundles it, with the served search's own query language and templates. */
import { FileIndex } from '../../search/files/file-index.js';
import type { IndexFile } from '../../search/files/index-format.js';
import { nothingAsked, runSearch } from '../../search/run-search.js';
import type { Display } from '../context.js';
import { html } from '../markup/html.js';
import { queryOf, Refusal } from '../parameters.js';
import { searchForm } from '../parts/search-form.js';
import { findingsBody, searchTitle } from '../parts/search-results.js';
import { isAsking, readSearchRequest } from '../search-request.js';
import { type Translations, Words } from '../translations.js';

/** What `index.json` holds for the templates. */
export interface Wording {
  language: string;
  translations: Translations;
  levels: [code: string, name: string][];
}

/** The title and the body of the search page for some parameters. `fetchJson` gives a file of the page's folder. */
export async function searchInFiles(
  parameters: URLSearchParams,
  fetchJson: (name: string) => Promise<unknown>,
): Promise<{ title: string; markup: string }> {
  const file = (await fetchJson('index.json')) as IndexFile & Wording;
  const index = new FileIndex(file, fetchJson);
  const words = new Words(file.language, file.translations);
  const display: Display = {
    words,
    addresses: { route: (_, given = {}) => `./${queryOf(given)}`, page: (iri) => `../${index.links.get(iri)}` },
  };
  try {
    const request = readSearchRequest(parameters);
    const findings = isAsking(request) ? await runSearch(index, request) : nothingAsked(request);
    const body = findingsBody(display, new Map(file.levels), findings);
    return { title: searchTitle(words, request), markup: html`${body}`.markup };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const title = words.say('That did not work');
    return { title, markup: html`<h1>${title}</h1><p class="lead">${error.message}</p>${searchForm(display)}`.markup };
  }
}
