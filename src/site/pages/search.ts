import { type Findings, nothingAsked, runSearch } from '../../search/run-search.js';
import { FACETS, type Hit } from '../../search/search-index.js';
import { snippetOf } from '../../search/snippet.js';
import { StoreIndex } from '../../search/store-index.js';
import { bareName, nameKey, nameWords, typoAllowance } from '../../values/name-matching.js';
import { editDistance } from '../../values/near-miss.js';
import type { Site } from '../context.js';
import { html } from '../markup/html.js';
import { excerpt } from '../markup/text-excerpt.js';
import { passageOf } from '../parts/hits.js';
import { findingsBody, searchTitle, valueInWords } from '../parts/search-results.js';
import { PRESENTATION, withoutMarkers } from '../reading/presentation.js';
import { isAsking, readSearchRequest } from '../search-request.js';
import type { Page } from './frame.js';

const NO_INDEXING = html`<meta name="robots" content="noindex">`;

/** Runs the search that some parameters state. One that asks for nothing finds nothing. */
export async function search({ store }: Site, parameters: URLSearchParams): Promise<Findings> {
  const request = readSearchRequest(parameters);
  const findings = isAsking(request) ? await runSearch(new StoreIndex(store), request) : nothingAsked(request);
  return { ...findings, hits: findings.hits.map(readable) };
}

/** A hit without the marks that an archive leaves in its texts. */
export function readable(hit: Hit): Hit {
  return { ...hit, notes: hit.notes.map(withoutMarkers).filter(Boolean) };
}

export function searchPage(site: Site, findings: Findings): Page {
  const body = findingsBody(site, PRESENTATION.levels, findings);
  return { title: searchTitle(site.words, findings.request), hasSearch: true, head: NO_INDEXING, body };
}

/** The findings as the JSON that `/search` answers with. */
export function searchJson({ addresses, words }: Site, findings: Findings): object {
  const { request, total, partial, suggestion, clauses } = findings;
  const results = findings.hits.map((hit) => {
    const { iri, type, label, begin, end, path, reference, containers, names, notes, summary } = hit;
    const fits = [label, ...names].map((name) => ({ name, score: fitOf(request.q, name) }));
    const { name: matched, score } = fits.reduce((best, fit) => (fit.score > best.score ? fit : best));
    const passage = passageOf(hit, clauses) ?? snippetOf([label, ...notes], clauses);
    const snippet = passage?.join('') ?? excerpt(summary ?? label, 220);
    const url = addresses.absolute(addresses.page(iri));
    return { iri, type, label, begin, end, matched, score, snippet, url, path, reference, containers };
  });
  const facets = FACETS.map((name) => [
    name,
    (findings.facets[name] ?? []).map(({ value, label, count }) => {
      return { value, label: valueInWords(words, PRESENTATION.levels, [name, value], label), count };
    }),
  ]);
  return {
    query: request.q,
    total,
    page: request.page,
    partial,
    suggestion,
    results,
    facets: Object.fromEntries(facets),
  };
}

/** How well a name fits a query, from 0 to 1: the share of the words of both that they have in common. */
function fitOf(query: string, name: string): number {
  if (query && [name, bareName(name)].some((form) => nameKey(form) === nameKey(query))) return 1;
  const [typed, own] = [nameWords(query), nameWords(name)];
  const isNear = (a: string, b: string) =>
    b.includes(a) || editDistance(a.slice(0, 40), b.slice(0, 40)) <= typoAllowance(a);
  const shared = typed.slice(0, 24).filter((word) => own.some((each) => isNear(word, each))).length;
  return Number((Math.min(0.95, (1.9 * shared) / (typed.length + own.length)) || 0).toFixed(3));
}
