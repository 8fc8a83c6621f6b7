import type { EntryType } from '../search/entries.js';

/** What each type of entry is called, alone and in a heading, in the order in which the site lists them. */
export const TYPE_NAMES: Readonly<Record<EntryType, { one: string; many: string }>> = {
  person: { one: 'Person', many: 'People' },
  family: { one: 'Family', many: 'Families' },
  corporateBody: { one: 'Corporate body', many: 'Corporate bodies' },
  agent: { one: 'Agent', many: 'Other agents' },
  collection: { one: 'Collection', many: 'Collections' },
  component: { one: 'Part of a collection', many: 'Parts of collections' },
};

export const ENTRY_TYPES = Object.keys(TYPE_NAMES) as EntryType[];
