import { resolve } from 'node:path';
import { InputError, UsageError } from '../problem.js';
import { DEFAULT_BASE } from '../rdf/vocabulary.js';
import type { SiteSettings } from '../site/site-settings.js';
import type { SiteTotals } from '../site/static/site-folder.js';
import type { StaticOptions } from '../site/static/static-site.js';
import type { Input } from './inputs.js';
import type { SourceOptions } from './open-archive.js';
import { tell } from './tell-problems.js';

/** What a static site is made from, and how. */
export interface WriteSiteOptions extends SourceOptions, Omit<StaticOptions, 'onProblem'> {
  /** Its settings, or the path of a site file. */
  site?: SiteSettings | string;
}

/**
 * Writes the catalogue of the inputs and of the store in `folder` as plain files in `output`. Run again, it rewrites
 * only the files that differ, and removes those of its own that are no longer part of the site.
 */
export async function writeSite(
  inputs: Input | Input[],
  output: string,
  options: WriteSiteOptions = {},
): Promise<SiteTotals & { records: number }> {
  const { noteWithheld, openArchive } = await import('./open-archive.js');
  const { isWithin } = await import('../store/loading/prune.js');
  const { siteOf } = await import('../site/context.js');
  const { settingsFrom } = await import('../site/site-settings.js');
  const { writeStaticSite } = await import('../site/static/static-site.js');
  const files = [inputs].flat();
  if (files.length === 0 && options.folder === undefined) throw new UsageError('give an INPUT or --store DIR');
  const around = files.find((input) => typeof input === 'string' && isWithin(resolve(output), resolve(input)));
  if (around)
    throw new UsageError(
      `${output} lies in the input ${around}, so the next run would read the site; choose another folder`,
    );
  const settings = settingsFrom(options.site);
  const archive = await openArchive(files, 'snapshot', options);
  try {
    const { store } = archive;
    // A disk that is not mounted must not empty the site.
    if (store.graphIris('whole').next().done)
      throw new InputError({ code: 'no-records', message: `there are no records, so ${output} is left as it is` });
    noteWithheld(store, options);
    if (store.base === DEFAULT_BASE)
      options.onNote?.(
        `Its sitemap and citations say ${DEFAULT_BASE}; before you publish, give the site's address as --base.`,
      );
    const totals = await writeStaticSite(siteOf(store, settings), output, {
      ...options,
      onProblem: (problem) => tell(options, [problem]),
    });
    return { ...totals, records: store.totals().records };
  } finally {
    await archive.close();
  }
}
