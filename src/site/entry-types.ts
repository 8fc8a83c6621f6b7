import type { EntryType } from '../model/entries.js';

/** What each type of entry is called, alone and in a heading, in the order in which the site lists them. */
export const TYPE_NAMES: Readonly<Record<EntryType, { one: string; many: string }>> = {
  collection: { one: 'Collection', many: 'Collections' },
  component: { one: 'Part of a collection', many: 'Parts of collections' },
  person: { one: 'Person', many: 'People' },
  family: { one: 'Family', many: 'Families' },
  corporateBody: { one: 'Corporate body', many: 'Corporate bodies' },
  agent: { one: 'Agent', many: 'Other agents' },
};

export const ENTRY_TYPES = Object.keys(TYPE_NAMES) as EntryType[];

/** The facets that have an index from A to Z. */
export const INDEX_NAMES = {
  creator: 'Creators',
  subject: 'Subjects',
  place: 'Places',
  genre: 'Forms',
  repository: 'Repositories',
} as const;

export type IndexName = keyof typeof INDEX_NAMES;

export const INDEXES = Object.keys(INDEX_NAMES) as IndexName[];
