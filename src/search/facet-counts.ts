import { plainText } from '../model/entry-text.js';
import { ALL_FACETS, type Facet } from '../model/facets.js';
import { keyOf } from '../store/packing/node-keys.js';
import type { Store } from '../store/store.js';
import { entitiesAt } from './aliases.js';
import { byCount, FACET_VALUES, FACETS, type FacetCount, type Found } from './search-index.js';

/** A set of facet values, how many matches have it, and the codes of its values. */
export type SetCount = [id: number, count: number, ...codes: number[]];

/** The commonest values of each facet. They are added up here, which takes a third of the time that SQL does. */
export function countFacets(store: Store, sets: SetCount[]): Found['facets'] {
  const { entries } = store;
  const tallies = new Map<number, { code: number; count: number; set: number }>();
  for (const row of sets) {
    const [set, count] = row;
    for (let i = 2; i < row.length; i++) {
      const code = row[i] as number;
      const tally = tallies.get(code);
      if (tally) tally.count += count;
      else tallies.set(code, { code, count, set });
    }
  }
  const room = ALL_FACETS.map((facet): number => (facet === 'mention' ? 0 : FACET_VALUES));
  const commonest = [...tallies.values()]
    .sort((a, b) => b.count - a.count)
    .filter(({ code }) => (room[code % 16] as number)-- > 0);
  // A label is taken from a set that matched, since another may be of internal content.
  const sql = `SELECT json_group_array(json_object('facet', facet, 'value', t.value, 'label', label, 'count', c.value ->> 'count'))
    FROM json_each(?) c CROSS JOIN terms t ON t.code = c.value ->> 'code'
    CROSS JOIN facets f ON f.facets = c.value ->> 'set' AND f.term = t.id`;
  const rows: (FacetCount & { facet: Facet })[] = JSON.parse(
    entries.db.column<string>(sql, JSON.stringify(commonest))[0] ?? '[]',
  );
  // An agent that has a record goes by its own IRI, and by the name that it has there.
  const headings = rows.filter(({ facet }) => facet === 'creator' || facet === 'repository' || facet === 'subject');
  const entities = entitiesAt(
    store,
    headings.map(({ value }) => value),
  );
  const collections = rows.filter(({ facet }) => facet === 'in');
  const keys = [...headings, ...collections].map(({ value }) => keyOf(entities.get(value) ?? value));
  const named = entries.select('e.key IN (SELECT value FROM json_each(?))', JSON.stringify(keys));
  const names = new Map(named.map(({ iri, label }) => [iri, plainText(label)]));
  const counts = (facet: Facet) => {
    const merged = new Map<string, FacetCount>();
    for (const row of rows.filter((each) => each.facet === facet)) {
      const value = entities.get(row.value) ?? row.value;
      merged.set(value, {
        value,
        label: names.get(value) ?? row.label,
        count: row.count + (merged.get(value)?.count ?? 0),
      });
    }
    return [...merged.values()].sort(byCount);
  };
  return Object.fromEntries(FACETS.map((facet) => [facet, counts(facet)]));
}
