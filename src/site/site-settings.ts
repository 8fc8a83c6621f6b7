import { dirname, resolve } from 'node:path';
import { readCheckedYaml } from '../input/checked-yaml.js';

/** What a site says about itself. */
export interface SiteSettings {
  title?: string;
  /** A sentence or two below the title. */
  description?: string;
  /** Paragraphs for the home page, as plain text or as HTML. */
  home?: string;
  publisher?: string;
  /** The address of the data's licence, or its name. */
  licence?: string;
  /** The path of a picture. */
  logo?: string;
  /** Each as `#rrggbb`. */
  colours?: { band?: string; link?: string; accent?: string };
  contact?: { address?: string; email?: string; phone?: string; hours?: string };
  /** Where material is requested. It may hold `{title}`, `{reference}`, `{container}`, `{collection}` and `{url}`. */
  request?: string;
  /** Whether pages show pictures that lie on other hosts. Default: true. */
  thumbnails?: boolean;
  /** The language of a static site, and for a browser that asks for none that there is. Default: `en`. */
  language?: string;
  /** The paths of files of translations, by language tag. */
  translations?: Record<string, string>;
}

const TEXT = { type: 'string' };
const matching = (pattern: string, description: string) => ({ ...TEXT, pattern, description });
const keys = (names: string, each: object) => Object.fromEntries(names.split(' ').map((name) => [name, each]));
const closed = (properties: object) => ({ type: 'object', properties, additionalProperties: false });

const SCHEMA = closed({
  ...keys('name description home publisher licence language', TEXT),
  logo: matching('\\.(svg|png|jpe?g|gif|webp|SVG|PNG|JPE?G)$', 'an SVG, PNG, JPEG, GIF or WebP file'),
  colours: closed(
    keys('band link accent', { ...matching('^#([0-9a-fA-F]{3}){1,2}$', 'a colour in quotes, such as "#17343f"') }),
  ),
  contact: closed(keys('address email phone hours', TEXT)),
  request: matching('^(https?://|mailto:)\\S', 'an address that begins with https:// or mailto:'),
  thumbnails: { type: 'boolean' },
  translations: { type: 'object', additionalProperties: TEXT },
});

/** Settings as they are given, or from the site file at a path. */
export function settingsFrom(site: SiteSettings | string = {}): SiteSettings {
  return typeof site === 'string' ? readSiteFile(site) : site;
}

/** Reads a site file. The paths in it start from its folder. A mistake is a `UsageError` that names the line. */
export function readSiteFile(file: string): SiteSettings {
  const { name, logo, translations, ...rest } = readCheckedYaml<SiteSettings & { name?: string }>(
    file,
    SCHEMA,
    'this site file',
  ).value;
  const beside = (path: string) => resolve(dirname(file), path);
  return {
    ...rest,
    title: name,
    logo: logo && beside(logo),
    translations: Object.fromEntries(Object.entries(translations ?? {}).map(([tag, path]) => [tag, beside(path)])),
  };
}
