import type { Store } from '../store/store.js';
import { Assets } from './assets.js';
import { Languages } from './languages.js';
import { Addresses } from './page-addresses.js';
import type { SiteSettings } from './site-settings.js';
import type { Words } from './translations.js';

/** All that a list of results needs, so that a browser can make one too. */
export interface Display {
  addresses: Pick<Addresses, 'route' | 'page'>;
  words: Words;
}

/** All that a page is made from. */
export interface Site extends Display {
  store: Store;
  addresses: Addresses;
  settings: SiteSettings;
  assets: Assets;
  languages: Languages;
}

/** A site in its own language. It throws a `UsageError` if a file that the settings name cannot be used. */
export function siteOf(store: Store, settings: SiteSettings = {}): Site {
  const languages = new Languages(settings.language, settings.translations);
  const assets = new Assets(settings);
  return { store, settings, assets, languages, addresses: new Addresses(store.base), words: languages.words() };
}

export function titleOf({ settings, words }: Site): string {
  return words.say(settings.title || 'Archival catalogue');
}

export function assetLink({ addresses, assets }: Site, name: string): string {
  return addresses.route(`assets/${name}`, { v: assets.get(name)?.version });
}
