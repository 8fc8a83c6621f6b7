import { including } from '../../rdf/graph.js';
import { type Lifetime, yearOf } from '../../values/lifetime.js';

/** No more than so many are taken from one shelf, so a common name costs no more as the authority file grows. */
const HANDFUL = 12;

/** Things filed under keys and, within a key, by their years, so that a dated name finds its own among any number of namesakes. */
export class Shelves<T extends Lifetime> {
  private readonly shelves = new Map<string, T[]>();
  /** For the keys that have more than a handful, made when one is first asked for. */
  private readonly byYear = new Map<string, Map<string, T[]>>();

  /** Everything is added before anything is looked for. */
  add(keys: Iterable<string>, thing: T): void {
    for (const key of new Set(keys)) this.shelves.set(key, including(this.shelves.get(key), thing));
  }

  /** Those under a key that may have lived in this time. The list is not `complete` when there are too many. */
  find(key: string, lifetime: Lifetime): { found: T[]; complete: boolean } {
    const all = this.shelves.get(key) ?? [];
    if (all.length <= HANDFUL) return { found: all, complete: true };
    const years = yearsOf(lifetime);
    if (years.length === 0) return { found: all.slice(0, HANDFUL), complete: false };
    const sorted = this.byYear.get(key) ?? sortByYear(all);
    this.byYear.set(key, sorted);
    const shelves = [...years, UNDATED].map((year) => sorted.get(year) ?? []);
    const found = shelves.flatMap((shelf) => shelf.slice(0, HANDFUL));
    return { found, complete: shelves.every((shelf) => shelf.length <= HANDFUL) };
  }

  /** Those under a key, if they are few enough for the key to tell something. */
  ifRare(key: string): T[] {
    const all = this.shelves.get(key) ?? [];
    return all.length <= HANDFUL ? all : [];
  }
}

const UNDATED = '';

function sortByYear<T extends Lifetime>(things: T[]): Map<string, T[]> {
  const sorted = new Map<string, T[]>();
  for (const thing of things) {
    const years = yearsOf(thing);
    for (const year of years.length > 0 ? years : [UNDATED]) sorted.set(year, including(sorted.get(year), thing));
  }
  return sorted;
}

function yearsOf({ begin, end }: Lifetime): string[] {
  return [...new Set([...begin.map((date) => `from ${yearOf(date)}`), ...end.map((date) => `to ${yearOf(date)}`)])];
}
