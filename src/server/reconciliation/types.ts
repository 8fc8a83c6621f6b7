import type { Entry, EntryType } from '../../model/entries.js';
import { AGENT_TYPES } from '../../model/entries.js';

/** A type or a property, as the API names one. */
export interface Named {
  id: string;
  name: string;
}

/** The type that every agent has. */
export const AGENT: Named = { id: 'Agent', name: 'Agent' };

const BY_ENTRY_TYPE = new Map<EntryType, Named>([
  ['person', { id: 'Person', name: 'Person' }],
  ['corporateBody', { id: 'CorporateBody', name: 'Corporate body' }],
  ['family', { id: 'Family', name: 'Family' }],
]);

/** The types on offer. Their ids are the names of RiC-O's classes. */
export const TYPES: Named[] = [AGENT, ...BY_ENTRY_TYPE.values()];

/** The narrowest type of an agent. */
export function typeOf(entry: Entry): Named {
  return BY_ENTRY_TYPE.get(entry.type) ?? AGENT;
}

/** A term without its namespace or prefix, in lower case: clients write `Person`, `rico:Person` or the whole IRI. */
export function localName(term: string): string {
  return term.replace(/^.*[#/:]/, '').toLowerCase();
}

/** The kinds of agent that have any, or all, of these types. With no types given, every kind. */
export function entryTypes(ids: string[], all = false): EntryType[] {
  return AGENT_TYPES.filter((type) => {
    const own = [AGENT, BY_ENTRY_TYPE.get(type) ?? AGENT].map(({ id }) => localName(id));
    const has = (id: string): boolean => own.includes(localName(id));
    return all || ids.length === 0 ? ids.every(has) : ids.some(has);
  });
}

/** A few words that tell namesakes apart, such as `Person, 1802–1885`. */
export function summaryOf(entry: Entry): string {
  const year = (date?: string): string => (date ? String(Number.parseInt(date, 10)) : '');
  return typeOf(entry).name + (entry.begin || entry.end ? `, ${year(entry.begin)}–${year(entry.end)}` : '');
}
