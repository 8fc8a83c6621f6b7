/** A search as an address states it. This module also runs in the browser. */
import type { SearchRequest } from '../search/run-search.js';
import { FILTERS, type Filter, SORTS } from '../search/search-index.js';
import { ENTRY_TYPES } from './entry-types.js';
import { choiceParameter, integerParameter, type Parameters } from './parameters.js';

const PAGE_SIZE = 25;
const MOST_FILTERS = 30;

export function readSearchRequest(parameters: URLSearchParams): SearchRequest {
  const filters = FILTERS.flatMap((name) => valuesOf(parameters, name).map((value): Filter => [name, value]));
  return {
    q: parameters.get('q')?.trim() ?? '',
    filters: filters.slice(0, MOST_FILTERS),
    from: integerParameter(parameters, 'from', -9999, 9999),
    to: integerParameter(parameters, 'to', -9999, 9999),
    sort: choiceParameter(parameters, 'sort', SORTS) ?? 'relevance',
    page: integerParameter(parameters, 'page', 1) ?? 1,
    limit: integerParameter(parameters, 'limit', 1, 500) ?? PAGE_SIZE,
  };
}

/** The parameters that state a request, without those that have their usual value. */
export function parametersFor({ q, filters, from, to, sort, page, limit }: SearchRequest): Parameters {
  const named = FILTERS.map((name) => [name, filters.filter(([each]) => each === name).map(([, value]) => value)]);
  return {
    q,
    ...Object.fromEntries(named),
    from,
    to,
    sort: sort === 'relevance' ? undefined : sort,
    limit: limit === PAGE_SIZE ? undefined : limit,
    page: page > 1 ? page : undefined,
  };
}

/** Whether a request asks for anything. */
export function isAsking({ q, filters, from, to }: SearchRequest): boolean {
  return q !== '' || filters.length > 0 || from !== undefined || to !== undefined;
}

function valuesOf(parameters: URLSearchParams, name: Filter[0]): string[] {
  if (name === 'type') return [choiceParameter(parameters, name, ENTRY_TYPES) ?? []].flat();
  const values = parameters.getAll(name).flatMap((value) => value.trim() || []);
  if (name === 'online') return values.some((value) => !/^(0|false|no)$/i.test(value)) ? ['1'] : [];
  if (name === 'language') return values.map(languageOf);
  return [...new Set(name === 'level' ? values.map((value) => value.toLowerCase()) : values)];
}

/** `fre`, `fra` and `fr-CA` all give `fr`. */
function languageOf(code: string): string {
  try {
    return new Intl.Locale(code).language ?? code;
  } catch {
    return code;
  }
}
