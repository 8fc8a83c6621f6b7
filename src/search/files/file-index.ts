import {
  byCount,
  FACET_VALUES,
  FACETS,
  type Filter,
  type Found,
  facetsFor,
  type Hit,
  type SearchIndex,
  type Selection,
} from '../search-index.js';
import type { Clause, Phrase, Query } from '../search-query.js';
import { CHUNK_SIZE, type ChunkFile, type IndexFile, type ShardFile, shardOf } from './index-format.js';

/** By entry, the places at which something stands in it. */
type Places = Map<number, number[]>;

/** By entry, how often it has what was asked for, and whether its names have all of it. */
type Matches = Map<number, { count: number; isNamed: boolean }>;

/** Searches the files of a static site, in the browser. */
export class FileIndex implements SearchIndex {
  /** The link to each entry that has been shown. */
  readonly links = new Map<string, string>();
  private readonly files = new Map<string, Promise<unknown>>();

  constructor(
    private readonly index: IndexFile,
    private readonly fetchJson: (name: string) => Promise<unknown>,
  ) {}

  async find(query: Query, selection: Selection): Promise<Found> {
    const { from, to, filters, page, limit } = selection;
    const matches = await this.matching(query);
    const tests = filters.map((filter) => this.passing(filter));
    if (from !== undefined) tests.push((entry) => (this.index.to[entry] ?? -Infinity) >= from);
    if (to !== undefined) tests.push((entry) => (this.index.from[entry] ?? Infinity) <= to);
    const found = [...matches.keys()].filter((entry) => tests.every((test) => test(entry)));
    const keyOf = this.sortKey(query.wanted.length > 0 ? matches : undefined, selection.sort);
    const ordered = found
      .map((entry) => ({ entry, key: keyOf(entry) }))
      .sort((a, b) => a.key - b.key || a.entry - b.entry);
    const hits = await Promise.all(ordered.slice((page - 1) * limit, page * limit).map(({ entry }) => this.hit(entry)));
    return { total: found.length, hits, facets: this.count(found) };
  }

  async has(query: Query): Promise<boolean> {
    return (await this.matching(query)).size > 0;
  }

  async wordsBy(initial: string, shortest: number, longest: number): Promise<string[]> {
    const words = (await this.shardsFor(initial, true)).flatMap((shard) => Object.keys(shard));
    return words.filter((word) => word.startsWith(initial) && word.length >= shortest && word.length <= longest);
  }

  labelOf(value: string): string | undefined {
    return this.scope(value)?.[2] ?? this.index.terms.find((term) => term[1] === value && term[2])?.[2];
  }

  private async matching({ wanted, unwanted }: Query): Promise<Matches> {
    const [first, ...rest] = await Promise.all(wanted.map((clause) => this.meeting(clause)));
    const excluded = await this.meeting(unwanted.flat());
    const matches: Matches = new Map();
    for (const entry of (first ?? this.index.set).keys()) {
      if (excluded.has(entry) || !rest.every((places) => places.has(entry))) continue;
      const lists = first ? [first, ...rest].map((places) => places.get(entry) ?? []) : [];
      matches.set(entry, {
        count: lists.flat().length,
        isNamed: lists.every((list) => list.some((place) => place % 2)),
      });
    }
    return matches;
  }

  private async meeting(clause: Clause): Promise<Places> {
    return merged(await Promise.all(clause.map((phrase) => this.placesOf(phrase))));
  }

  private async placesOf({ words, prefix = false }: Phrase): Promise<Places> {
    const each = words.map(async (word, i) => {
      const isOpen = prefix && i === words.length - 1;
      const entries = (await this.shardsFor(word, isOpen)).flatMap((shard) => Object.entries(shard));
      return merged(
        entries.filter(([key]) => (isOpen ? key.startsWith(word) : key === word)).map(([, list]) => unpacked(list)),
      );
    });
    const [first = [], ...rest] = await Promise.all(each);
    const whole: Places = new Map();
    for (const [entry, places] of first) {
      const starts = places.filter((place) => rest.every((next, i) => next.get(entry)?.includes(place + 2 * (i + 1))));
      if (starts.length > 0) whole.set(entry, starts);
    }
    return whole;
  }

  private shardsFor(word: string, isOpen: boolean): Promise<ShardFile[]> {
    const shard = shardOf(word);
    const names = this.index.shards.filter((name) => (isOpen ? name.startsWith(shard) : name === shard));
    return Promise.all(names.map((name) => this.file<ShardFile>(`words/${name}.json`)));
  }

  private passing([name, value]: Filter): (entry: number) => boolean {
    const scope = name === 'in' && this.scope(value);
    if (scope) return (entry) => entry >= scope[0] && entry <= scope[1];
    const { terms, sets, set } = this.index;
    const facets = facetsFor(name);
    const fitting = terms.flatMap((term, i) => (term[1] === value && facets.includes(term[0]) ? i : []));
    const members = fitting.flatMap((term) => (name === 'heading' ? [2 * term + 1] : [2 * term, 2 * term + 1]));
    const passes = sets.map((each) => each.some((member) => members.includes(member)));
    return (entry) => passes[set[entry] ?? -1] ?? false;
  }

  private scope(iri: string): IndexFile['scopes'][string] | undefined {
    return Object.hasOwn(this.index.scopes, iri) ? this.index.scopes[iri] : undefined;
  }

  /** The lowest comes first. */
  private sortKey(matches: Matches | undefined, sort: Selection['sort']): (entry: number) => number {
    const { order, length, from, to } = this.index;
    const LAST = 1e12;
    return (entry) => {
      const [begin, end, nameLength] = [from[entry] ?? undefined, to[entry] ?? 0, length[entry] ?? 0];
      if (sort === 'title') return order[entry] ?? 0;
      if (sort !== 'relevance')
        return begin === undefined ? LAST : sort === 'date' ? begin * 1e5 + end : -end * 1e5 - begin;
      const match = matches?.get(entry);
      if (!match) return nameLength ? (order[entry] ?? 0) : LAST;
      if (match.isNamed) return nameLength || 1e7 - match.count;
      return (nameLength ? 2e7 : 3e7) - match.count;
    };
  }

  private count(entries: number[]): Found['facets'] {
    const { terms, sets, set } = this.index;
    const [bySet, byTerm] = [sets.map(() => 0), terms.map(() => 0)];
    const add = (counts: number[], i: number, more: number) => {
      counts[i] = (counts[i] ?? 0) + more;
    };
    for (const entry of entries) add(bySet, set[entry] ?? 0, 1);
    for (const [i, members] of sets.entries()) for (const member of members) add(byTerm, member >> 1, bySet[i] ?? 0);
    const used = terms
      .flatMap(([facet, value, label], i) => (byTerm[i] ? { facet, value, label, count: byTerm[i] } : []))
      .sort(byCount);
    return Object.fromEntries(
      FACETS.map((name) => [name, used.filter(({ facet }) => facet === name).slice(0, FACET_VALUES)]),
    );
  }

  private async hit(entry: number): Promise<Hit> {
    const { hits, places } = await this.file<ChunkFile>(`entries/${Math.floor(entry / CHUNK_SIZE)}.json`);
    const named = (place: number) => {
      const [iri = '', link = '', label = ''] = places[place] ?? [];
      this.links.set(iri, link);
      return { iri, label };
    };
    const { at, path, ...hit } = hits[entry % CHUNK_SIZE] as ChunkFile['hits'][number];
    return { ...hit, ...named(at), path: path.map(named) };
  }

  private file<T>(name: string): Promise<T> {
    if (!this.files.has(name)) this.files.set(name, this.fetchJson(name));
    return this.files.get(name) as Promise<T>;
  }
}

function unpacked(list: number[]): Places {
  const places: Places = new Map();
  for (let i = 0, entry = 0; i < list.length; i += 2 + (list[i + 1] ?? 0)) {
    entry += list[i] ?? 0;
    places.set(entry, list.slice(i + 2, i + 2 + (list[i + 1] ?? 0)));
  }
  return places;
}

function merged([first = new Map(), ...rest]: Places[]): Places {
  for (const places of rest)
    for (const [entry, list] of places) first.set(entry, [...(first.get(entry) ?? []), ...list]);
  return first;
}
