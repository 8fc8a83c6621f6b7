import { AGENT_TYPES } from '../../model/entries.js';
import { findNames } from '../../search/find-names.js';
import type { Store } from '../../store/store.js';
import { foldName } from '../../values/name-matching.js';
import { iriOfServiceId, serviceId } from './ids.js';
import { PROPERTIES } from './properties.js';
import { AGENT, localName, type Named, summaryOf, typeOf } from './types.js';

const PAGE = 20;

/** The agents whose names fit what has been typed so far, after the one whose id it is. */
export function suggestEntities(prefix: string, offset: number, store: Store): Named[] {
  const { base, entries } = store;
  const byId = offset === 0 ? entries.get(iriOfServiceId(prefix.trim(), base)) : undefined;
  const named = prefix.trim()
    ? findNames(store, prefix, { types: AGENT_TYPES })
        .slice(offset, offset + PAGE)
        .map((hit) => hit.entry)
    : entries.select("e.sort IS NOT NULL AND e.type <> 'collection' ORDER BY e.sort LIMIT ? OFFSET ?", PAGE, offset);
  return [...(byId ? [byId] : []), ...named.filter(({ iri }) => iri !== byId?.iri)].map((entry) => ({
    id: serviceId(entry.iri, base),
    name: entry.label.text,
    description: summaryOf(entry),
    notable: [typeOf(entry)],
  }));
}

/** The types or properties whose id or name holds what has been typed so far. */
export function suggestTerms(terms: Named[], prefix: string, offset: number): Named[] {
  const fitting = terms.filter(({ id, name }) => foldName(`${id} ${name}`).includes(foldName(prefix)));
  return fitting.slice(offset).map(({ id, name }) => ({ id, name }));
}

/** The properties that agents of a type may have. */
export function proposeProperties(type: string, limit: number): { type: string; properties: Named[] } {
  const isAny = !type || localName(type) === localName(AGENT.id);
  const fitting = PROPERTIES.filter(({ of }) => isAny || !of || localName(of) === localName(type));
  return { type, properties: fitting.slice(0, limit || undefined).map(({ id, name }) => ({ id, name })) };
}
