import type { Command } from 'commander';
import type { SiteSettings } from '../site/site-settings.js';

/** The values of the flags that {@link addSiteOptions} adds. */
export interface SiteFlags extends Pick<SiteSettings, 'title' | 'description' | 'publisher' | 'language'> {
  site?: string;
  license?: string;
}

/** Adds the flags by which a site says whose it is. */
export function addSiteOptions(command: Command): Command {
  return command
    .optionsGroup('The site:')
    .option('--site <file.yaml>', 'its name, logo, colours, home text, contact and link for requests')
    .option('--title <text>', 'the name of the site and of its data set')
    .option('--description <text>', 'a sentence for the home page')
    .option('--publisher <name>', 'who publishes the data')
    .option('--licence, --license <iri>', 'the address or the name of the licence of the data')
    .option('--language <tag>', 'its language, where no browser chooses one: en, fr, de, es, or one that you add');
}

/** The settings of the site file, with those of the flags over them. */
export async function siteSettings(flags: SiteFlags): Promise<SiteSettings> {
  const { site, title, description, publisher, license: licence, language } = flags;
  const given = Object.entries({ title, description, publisher, licence, language }).filter(([, value]) => value);
  const file = site === undefined ? {} : (await import('../site/site-settings.js')).readSiteFile(site);
  return { ...file, ...Object.fromEntries(given) };
}
