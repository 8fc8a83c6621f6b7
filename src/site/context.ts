import type { NameIndex } from '../search/name-index.js';
import type { SparqlSource } from '../search/source.js';
import type { Store } from '../store/store.js';
import type { Addresses } from './addresses.js';

/** What a site says about itself. */
export interface SiteSettings {
  title?: string;
  /** A sentence or two for the home page. */
  description?: string;
  publisher?: string;
  /** The address of the data's licence, or its name. */
  licence?: string;
}

/** All that a page is made from. */
export interface Site {
  store: Store;
  source: SparqlSource;
  search: NameIndex;
  addresses: Addresses;
  settings: SiteSettings & { title: string };
}

/** The parameters of a request, the first value of each. */
export function parametersOf(url: string): URLSearchParams {
  return new URLSearchParams(url.includes('?') ? url.slice(url.indexOf('?') + 1) : '');
}

/** A request that the visitor has to change. It is answered with its status and message, and not logged. */
export class Refusal extends Error {
  constructor(
    readonly status: 400 | 404 | 406,
    message: string,
  ) {
    super(message);
  }
}

/** The whole number that a parameter holds, if it is given. */
export function integerParameter(
  parameters: URLSearchParams,
  name: string,
  least = -9999,
  most = 999_999,
): number | undefined {
  const text = parameters.get(name)?.trim();
  if (!text) return undefined;
  if (/^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new Refusal(400, `"${name}" must be a whole number from ${least} to ${most}.`);
}
