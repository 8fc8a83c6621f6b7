import { UsageError } from '../../problem.js';
import { isContact, LOOKUP_DEFAULTS, type LookupOptions } from '../lookup-options.js';
import { Wikidata } from './api.js';
import { Client, type ClientOptions } from './api-client.js';
import { Cache, cacheFolder } from './cache.js';

const CACHE_DAYS = 30;

/** Wikidata behind the user's cache, with the client and the cache for their counts. Nothing is sent yet. */
export function connect(
  { api = LOOKUP_DEFAULTS.api, contact, rate, timeout, refresh }: LookupOptions,
  onWait?: ClientOptions['onWait'],
): { wikidata: Wikidata; client: Client; cache: Cache } {
  if (!isContact(contact ?? '')) throw new UsageError('Wikidata asks for a way to reach you: give an email as contact');
  const client = new Client({ api, contact, rate, timeout, onWait });
  const cache = new Cache(cacheFolder(), api, refresh ? 0 : CACHE_DAYS);
  return { wikidata: new Wikidata(client, cache), client, cache };
}
