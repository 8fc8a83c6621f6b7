import { yearsOf } from '../../model/entries.js';
import { plainText } from '../../model/entry-text.js';
import type { Facet } from '../../model/facets.js';
import { literal } from '../../rdf/graph.js';
import type { Store } from '../../store/store.js';
import type { StoredEntry } from '../../store/tables/entry-index.js';
import { entitiesAt } from '../aliases.js';
import type { Hit } from '../search-index.js';
import { codeWords, indexWords } from '../search-query.js';
import { CHUNK_SIZE, type ChunkFile, type IndexFile, type ShardFile, shardOf } from './index-format.js';

/** Gives each different thing a number. */
class Numbering<T> {
  readonly items: T[] = [];
  private readonly numbers = new Map<string, number>();

  numberOf(key: string, make: () => T): number {
    const number = this.numbers.get(key) ?? this.items.push(make()) - 1;
    this.numbers.set(key, number);
    return number;
  }
}

/** Writes the search index of a static site. Entries are added each before its parts. */
export class IndexWriter {
  private readonly terms = new Numbering<IndexFile['terms'][number]>();
  private readonly sets = new Numbering<number[]>();
  private readonly columns = { set: [], from: [], to: [], length: [] } as Pick<
    IndexFile,
    'set' | 'from' | 'to' | 'length'
  >;
  private readonly scopes: IndexFile['scopes'] = {};
  private readonly titles: string[] = [];
  private readonly postings = new Map<string, { last: number; list: number[] }>();
  private chunk: Hit[] = [];

  constructor(
    private readonly store: Store,
    private readonly linkTo: (iri: string) => string,
    private readonly write: (name: string, content: object) => void,
  ) {}

  /** `below` is how many units stand below a part that can be searched within. */
  add(entry: StoredEntry, hit: Hit, references: string[], below?: number): void {
    const number = this.titles.push(indexWords(hit.label).join(' ').slice(0, 60)) - 1;
    const [from = null, to = null] = yearsOf(entry) ?? [];
    this.columns.set.push(this.setOf(entry));
    this.columns.from.push(from);
    this.columns.to.push(to);
    this.columns.length.push(entry.type === 'component' ? 0 : hit.label.length || 1);
    if (below) this.scopes[entry.iri] = [number, number + below, hit.label];
    const codes = references.map(indexWords);
    const names = [...[hit.label, ...hit.names].map(indexWords), ...codes, ...codes.map(codeWords)];
    this.post(number, names, hit.notes.map(indexWords));
    if (this.chunk.push(hit) === CHUNK_SIZE) this.writeChunk();
  }

  /** `extra` goes into `index.json` too. */
  finish(extra: object): void {
    if (this.chunk.length > 0) this.writeChunk();
    const shards = new Map<string, ShardFile>();
    for (const word of [...this.postings.keys()].sort()) {
      const shard: ShardFile = shards.get(shardOf(word)) ?? Object.create(null);
      shard[word] = this.postings.get(word)?.list ?? [];
      shards.set(shardOf(word), shard);
    }
    for (const [name, shard] of shards) this.write(`words/${name}.json`, shard);
    const keys = this.titles.map((title) => `${/^[a-z]/.test(title) ? 0 : 1}${title}`);
    const byTitle = [...keys.keys()].sort(
      (a, b) => Number((keys[a] ?? '') > (keys[b] ?? '')) - Number((keys[a] ?? '') < (keys[b] ?? '')),
    );
    const order = byTitle.map(() => 0);
    for (const [place, number] of byTitle.entries()) order[number] = place;
    const { terms, sets, columns, scopes } = this;
    const index: IndexFile = {
      terms: terms.items,
      sets: sets.items,
      ...columns,
      order,
      scopes,
      shards: [...shards.keys()],
    };
    this.write('index.json', { ...index, ...extra });
  }

  private setOf({ facets }: StoredEntry): number {
    return this.sets.numberOf(String(facets), () => {
      const sql = `SELECT facet, value, label, own FROM facets f CROSS JOIN terms t ON t.id = f.term
        WHERE f.facets = ? ORDER BY facet, value`;
      const rows = this.store.entries.db.all<{ facet: Facet; value: string; label: string; own: number }>(sql, facets);
      const entities = entitiesAt(
        this.store,
        rows.map(({ value }) => value),
      );
      return rows.map(({ facet, value: stated, label, own }) => {
        const value = entities.get(stated) ?? stated;
        const name = () => plainText(this.store.entries.get(value)?.label ?? literal(label));
        return 2 * this.terms.numberOf(`${facet} ${value}`, () => [facet, value, name()]) + own;
      });
    });
  }

  private post(entry: number, names: string[][], notes: string[][]): void {
    const places = new Map<string, number[]>();
    let position = 0;
    for (const [i, words] of [...names, ...notes].entries()) {
      for (const word of words) {
        const list = places.get(word) ?? [];
        list.push(2 * position++ + Number(i < names.length));
        places.set(word, list);
      }
      // No phrase runs from one text into the next.
      position++;
    }
    for (const [word, list] of places) {
      const posting = this.postings.get(word) ?? { last: 0, list: [] };
      posting.list.push(entry - posting.last, list.length);
      for (const place of list) posting.list.push(place);
      posting.last = entry;
      this.postings.set(word, posting);
    }
  }

  private writeChunk(): void {
    const places = new Numbering<ChunkFile['places'][number]>();
    const placeOf = (iri: string, label: string) => places.numberOf(iri, () => [iri, this.linkTo(iri), label]);
    const hits = this.chunk.map(({ iri, path, ...hit }) => {
      return { ...hit, at: placeOf(iri, hit.label), path: path.map((unit) => placeOf(unit.iri, unit.label)) };
    });
    const chunk: ChunkFile = { hits, places: places.items };
    this.write(`entries/${Math.floor((this.titles.length - 1) / CHUNK_SIZE)}.json`, chunk);
    this.chunk = [];
  }
}
