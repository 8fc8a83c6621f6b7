import type { Client } from './api-client.js';
import type { Cache } from './cache.js';
import { LookupError } from './exchange.js';
import { type Entity, type Item, readItem } from './item.js';

/** An item that a search by name found, with the names that the reply shows for it. */
export interface Hit {
  id: string;
  names: string[];
}

interface NameReply {
  search: { id: string; label?: string; aliases?: string[]; match?: { text?: string } }[];
  'search-continue'?: number;
}

interface StatementReply {
  query: { search?: { title: string }[] };
  continue?: Record<string, string | number>;
}

const ITEM_ID = /^Q[1-9]\d{0,9}$/;
const BATCH = 50;
const MOST_HITS = 250;
/** The search by name offers no page beyond this offset, however many hits are left. */
const LAST_OFFSET = 50;
const MOST_PAGES = 40;

/** The three questions that we put to Wikidata. Each answer is cached; a failure never is. */
export class Wikidata {
  private readonly unknownLanguages = new Set<string>();

  constructor(
    private readonly client: Client,
    private readonly cache: Cache,
  ) {}

  /** The items that a `haswbstatement:` search finds, from all of its pages. */
  withStatement(search: string): Promise<string[]> {
    return this.cache.through(search, async () => {
      const ids: string[] = [];
      let next: Record<string, string> = {};
      for (let page = 0; page < MOST_PAGES; page++) {
        const parameters = { action: 'query', list: 'search', srsearch: search, srlimit: '50', srprop: '', ...next };
        const reply = await this.client.call<StatementReply>(parameters, 'query');
        for (const { title } of reply.query.search ?? []) ids.push(title.replace(/^.*:/, ''));
        if (!reply.continue) return ids;
        next = Object.fromEntries(Object.entries(reply.continue).map(([name, value]) => [name, String(value)]));
      }
      throw new LookupError('the search by identifier has no last page');
    });
  }

  /**
   * The items that have a name beginning with this text and pass the test.
   * The list is not `complete` when there may be more of them than the service gives, or than are worth reading.
   */
  async named(
    text: string,
    language: string,
    fits: (hit: Hit) => boolean,
  ): Promise<{ ids: string[]; complete: boolean }> {
    const ids: string[] = [];
    for (let page = 0, offset = 0, fullPage = BATCH; page < MOST_PAGES && offset < MOST_HITS; page++) {
      const { hits, next } = await this.namePage(text, language, offset);
      ids.push(...hits.filter(fits).map((hit) => hit.id));
      if (next === undefined) {
        const mayGoOn = hits.length >= fullPage && offset + hits.length >= LAST_OFFSET;
        return { ids, complete: !mayGoOn };
      }
      [offset, fullPage] = [next, hits.length];
    }
    return { ids, complete: false };
  }

  /** Items by the id asked for; a redirect gives its target. One that does not exist is absent. */
  async items(ids: Iterable<string>): Promise<Map<string, Item | LookupError>> {
    const found = new Map<string, Item | LookupError>();
    const wanted: string[] = [];
    for (const id of new Set(ids)) {
      // One malformed id would fail its whole batch.
      if (!ITEM_ID.test(id)) continue;
      const kept = await this.cache.get<Item | null>(id);
      if (kept) found.set(id, kept);
      else if (kept === undefined) wanted.push(id);
    }
    const batches = Array.from({ length: Math.ceil(wanted.length / BATCH) }, (_, i) =>
      wanted.slice(i * BATCH, (i + 1) * BATCH),
    );
    await Promise.all(batches.map((batch) => this.fetchItems(batch, found)));
    return found;
  }

  private namePage(search: string, language: string, offset: number): Promise<{ hits: Hit[]; next?: number }> {
    return this.cache.through(`name ${language} ${offset} ${search}`, async () => {
      const reply = await this.searchNames(search, language, offset);
      const hits = reply.search.map(({ id, label, aliases = [], match }) => ({
        id,
        names: [match?.text, label, ...aliases].filter((name) => name !== undefined),
      }));
      return { hits, next: reply['search-continue'] };
    });
  }

  /** Wikidata refuses a language that it does not know: `fr-CA` is then tried as `fr`, and at last as English. */
  private async searchNames(search: string, language: string, offset: number): Promise<NameReply> {
    if (!this.unknownLanguages.has(language)) {
      try {
        const parameters = { action: 'wbsearchentities', search, language, type: 'item', limit: `${BATCH}` };
        return await this.client.call<NameReply>(
          offset ? { ...parameters, continue: `${offset}` } : parameters,
          'search',
        );
      } catch (error) {
        const isRefused = error instanceof LookupError && /^(badvalue|unknown_language)$/.test(error.code ?? '');
        if (!isRefused || language === 'en') throw error;
        this.unknownLanguages.add(language);
      }
    }
    return this.searchNames(search, language.includes('-') ? language.replace(/-[^-]*$/, '') : 'en', offset);
  }

  private async fetchItems(ids: string[], found: Map<string, Item | LookupError>): Promise<void> {
    let entities: Record<string, Entity> = {};
    try {
      // With no `languages`, names come in all of them, `mul` included.
      const parameters = {
        action: 'wbgetentities',
        ids: ids.join('|'),
        props: 'info|labels|aliases|descriptions|claims',
      };
      ({ entities } = await this.client.call<{ entities: Record<string, Entity> }>(parameters, 'entities'));
    } catch (error) {
      if (!(error instanceof LookupError)) throw error;
      if (error.code !== 'no-such-entity') {
        for (const id of ids) found.set(id, error);
        return;
      }
      if (ids.length === 1) return this.cache.set(ids[0] as string, null);
      const half = ids.length >> 1;
      await Promise.all([this.fetchItems(ids.slice(0, half), found), this.fetchItems(ids.slice(half), found)]);
      return;
    }
    for (const id of ids) {
      const entity = entities[id] ?? Object.values(entities).find((each) => each.redirects?.from === id);
      if (!entity) {
        // A batch that holds both a redirect and its target may give the item only once.
        if (ids.length > 1) await this.fetchItems([id], found);
        else found.set(id, new LookupError(`the reply said nothing of ${id}`));
        continue;
      }
      const item = 'missing' in entity ? null : readItem(entity.redirects?.to ?? entity.id ?? id, entity);
      if (item) found.set(id, item);
      await this.cache.set(id, item);
    }
  }
}
