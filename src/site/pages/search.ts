import type { Literal } from '../../rdf/graph.js';
import type { Catalogue, Hit } from '../../search/catalogue.js';
import type { EntryType } from '../../search/entries.js';
import { counted } from '../../values/counts.js';
import { foldName, nameWords } from '../../values/name-matching.js';
import { integerParameter, Refusal, type Site } from '../context.js';
import { ENTRY_TYPES, TYPE_NAMES } from '../entry-types.js';
import { type Content, html } from '../markup/html.js';
import { entryItem, pager } from '../parts/lists.js';
import type { Page } from './frame.js';

/** A search as its parameters state it. */
export interface SearchRequest {
  q: string;
  type?: EntryType;
  from?: number;
  to?: number;
  page: number;
  limit: number;
}

/** What a search found. */
export interface Findings {
  request: SearchRequest;
  catalogue: Catalogue;
  total: number;
  hits: Hit[];
  /** Nothing had every word, and these have some. */
  partial: boolean;
}

const PAGE_SIZE = 25;

/** The type that a request names, in any case and with or without a space or hyphen. */
export function typeParameter(parameters: URLSearchParams): EntryType | undefined {
  const text = parameters
    .get('type')
    ?.replace(/[\s_-]/g, '')
    .toLowerCase();
  const type = ENTRY_TYPES.find((each) => each.toLowerCase() === text);
  if (text && !type) throw new Refusal(400, `"type" must be one of ${ENTRY_TYPES.join(', ')}.`);
  return type;
}

export async function runSearch(site: Site, parameters: URLSearchParams): Promise<Findings> {
  const request: SearchRequest = {
    q: parameters.get('q')?.trim() ?? '',
    type: typeParameter(parameters),
    from: integerParameter(parameters, 'from', -9999, 9999),
    to: integerParameter(parameters, 'to', -9999, 9999),
    page: integerParameter(parameters, 'page', 1) ?? 1,
    limit: integerParameter(parameters, 'limit', 1, 500) ?? PAGE_SIZE,
  };
  const { q, type, from, to, page, limit } = request;
  const catalogue = await site.search.catalogue();
  if (!q && !type && from === undefined && to === undefined)
    return { request, catalogue, total: 0, hits: [], partial: false };
  const options = { types: type && [type], from, to, offset: (page - 1) * limit, limit };
  const strict = catalogue.search(q, options);
  const found = strict.total ? strict : catalogue.search(q, { ...options, loose: true });
  return { request, catalogue, ...found, partial: found.total > strict.total };
}

/** The findings as the JSON that `/search` answers with. */
export function searchJson({ request, total, partial, hits }: Findings): object {
  const results = hits.map(({ entry: { iri, type, label, begin, end }, name, score }) => {
    return { iri, type, label: label.text, begin, end, matched: name.text, score: Number(score.toFixed(3)) };
  });
  return { query: request.q, total, page: request.page, partial, results };
}

/** The search box, with filters when there is a search to narrow. */
export function searchForm({ addresses }: Site, request?: SearchRequest): Content {
  const option = (type: EntryType) =>
    html`<option value="${type}"${type === request?.type && html` selected`}>${TYPE_NAMES[type].many}</option>`;
  const year = (name: 'from' | 'to', label: string) =>
    html`<label>${label} <input type="number" name="${name}" min="-9999" max="9999" value="${request?.[name]}"></label>`;
  return html`<form class="search" role="search" action="${addresses.route('search')}">
    <div class="search-box">
      <input type="search" name="q" value="${request?.q}" aria-label="Name or title" placeholder="A name or a title" dir="auto">
      <button>Search</button>
    </div>
    ${
      request &&
      html`<div class="filters">
        <label>Type <select name="type"><option value="">Everything</option>${ENTRY_TYPES.map(option)}</select></label>
        ${year('from', 'From year')} ${year('to', 'To year')}
      </div>`
    }
  </form>`;
}

function verdict({ request: { q, type, from, to }, total, partial }: Findings): string {
  const filtered = type !== undefined || from !== undefined || to !== undefined;
  if (partial) return `Nothing has all of those words. ${counted(total, 'result has', 'results have')} some of them.`;
  if (total) return counted(total, 'result');
  if (!q && !filtered) return 'Type a name or a title, in any word order. Capitals and accents do not matter.';
  return `Nothing was found. Try ${filtered ? 'without the filters' : 'fewer words or another spelling'}.`;
}

/** The name that was found, when the label alone would not show why it was. */
function otherName(query: string, { entry, name }: Hit): Literal | undefined {
  const label = foldName(entry.label.text);
  return name.text === entry.label.text || nameWords(query).every((word) => label.includes(word)) ? undefined : name;
}

export function searchPage(site: Site, findings: Findings): Page {
  const { request, catalogue, hits, total } = findings;
  const limit = request.limit === PAGE_SIZE ? undefined : request.limit;
  return {
    title: request.q ? `Search for ${request.q}` : 'Search',
    hasSearch: true,
    head: html`<meta name="robots" content="noindex">`,
    body: html`<h1>Search</h1>
      ${searchForm(site, request)}
      <p class="verdict" role="status">${verdict(findings)}</p>
      ${hits.length > 0 && html`<ol class="entries">${hits.map((hit) => entryItem(site, catalogue, hit.entry, otherName(request.q, hit)))}</ol>`}
      ${pager(total, request.limit, request.page, (page) => site.addresses.route('search', { ...request, limit, page }))}`,
  };
}
