/** How to ask Wikidata. */
export interface LookupOptions {
  /** How Wikidata's operators can reach you. It goes in the User-Agent. */
  contact: string;
  /** The Action API to ask. Default: Wikidata's. */
  api?: string;
  /** The language of names in records that state none. Default: `en`. */
  language?: string;
  /** The most requests in a minute. Default: 200. */
  rate?: number;
  /** Seconds to wait for one reply. Default: 30. */
  timeout?: number;
  /** Asks again what the cache already holds. */
  refresh?: boolean;
}

/** What the options are when they are not given. */
export const LOOKUP_DEFAULTS = { api: 'https://www.wikidata.org/w/api.php', language: 'en', rate: 200, timeout: 30 };

/** Whether this is an email or web address that a header can hold. */
export function isContact(text: string): boolean {
  return /^[ -~]+$/.test(text) && /\S@\S|^https?:\/\/\S/.test(text);
}
