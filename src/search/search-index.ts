/** What a search asks of an index. A store has one, and so has a static site. */
import type { EntryType } from '../model/entries.js';
import type { Facet } from '../model/facets.js';
import type { Query } from './search-query.js';

/** The facets that a search counts, in the order in which they are offered. */
export const FACETS = [
  'online',
  'type',
  'in',
  'creator',
  'subject',
  'place',
  'genre',
  'level',
  'repository',
  'language',
] as const satisfies Facet[];

/** `heading` keeps what names an IRI itself, in any role. */
export const FILTERS = [...FACETS, 'heading'] as const;
export const SORTS = ['relevance', 'title', 'date', '-date'] as const;
export const FACET_VALUES = 20;

export type Filter = [name: (typeof FILTERS)[number], value: string];

/** Which of the matches are wanted. */
export interface Selection {
  filters: Filter[];
  /** Years. Only what existed at some time between them is found; what has no date is not. */
  from?: number;
  to?: number;
  sort: (typeof SORTS)[number];
  /** From 1. */
  page: number;
  limit: number;
}

/** Something by its name, which has no markup. */
export interface Named {
  iri: string;
  label: string;
}

export interface Hit extends Named {
  type: EntryType;
  /** Of the label. */
  language?: string;
  begin?: string;
  end?: string;
  /** The units above it, from the collection down. */
  path: Named[];
  reference?: string;
  /** Where it lies, as kinds of container with their numbers. */
  containers?: { kind?: string; number: string }[];
  isOnline?: boolean;
  /** Its other names and its notes, unless its label has all that was searched for. */
  names: string[];
  notes: string[];
  summary?: string;
}

/** `label` is empty where the value is a code. */
export interface FacetCount {
  value: string;
  label: string;
  count: number;
}

export interface Found {
  total: number;
  hits: Hit[];
  facets: Partial<Record<Facet, FacetCount[]>>;
}

type Awaitable<T> = T | Promise<T>;

export interface SearchIndex {
  /**
   * By relevance, agents and collections that match by name come first, then parts that match by title, then agents
   * and collections that match by their notes, then the rest.
   */
  find(query: Query, selection: Selection): Awaitable<Found>;
  /** Whether anything at all matches. */
  has(query: Query): Awaitable<boolean>;
  /** Indexed words that begin with a letter and are about so long. They may be of content that is not to be shown. */
  wordsBy(initial: string, shortest: number, longest: number): Awaitable<string[]>;
  /** What a filter's value is called, if it is known. */
  labelOf(value: string): Awaitable<string | undefined>;
}

/** The facets in which a filter looks for its value. A place is a subject too. */
export function facetsFor(name: Filter[0]): Facet[] {
  if (name === 'heading') return ['creator', 'subject', 'place', 'genre', 'repository', 'mention'];
  return name === 'subject' ? ['subject', 'place'] : [name];
}

/** The commonest first, and then by name. */
export function byCount(a: FacetCount, b: FacetCount): number {
  return b.count - a.count || ((a.label || a.value).toLowerCase() < (b.label || b.value).toLowerCase() ? -1 : 1);
}
