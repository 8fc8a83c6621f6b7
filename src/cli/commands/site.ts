import type { Command } from 'commander';
import { counted, grouped } from '../../values/counts.js';
import { addSiteOptions, type SiteFlags, siteSettings } from '../site-options.js';
import { addSourceOptions, type SourceFlags, sourceOptions } from '../source-options.js';
import { Summary } from '../summary.js';
import { addExamples, addXmlOptions } from '../xml-flags.js';

interface Flags extends SourceFlags, SiteFlags {
  output: string;
  allPages?: boolean;
}

/** Adds `site`. */
export function register(program: Command): void {
  const command = program
    .command('site')
    .description('write the catalogue as static files, with a search that runs in the browser')
    .argument('[input...]', 'XML or RDF: files, folders, .zip or .gz files, or - for standard input')
    .requiredOption('-o, --output <dir>', 'the folder of the site; a second run rewrites only what changed')
    .option('--all-pages', 'give every unit a page; by default a small one is a row on a page above it')
    .action(site);
  addExamples(
    addXmlOptions(addSourceOptions(addSiteOptions(command), 'publish', { external: false })),
    'site records/ -o public/ --base https://archive.example.org/catalogue/ --site site.yaml',
  );
}

async function site(paths: string[], flags: Flags): Promise<void> {
  const { writeSite } = await import('../../library/write-site.js');
  const summary = new Summary(flags);
  const totals = await writeSite(paths, flags.output, {
    ...sourceOptions(paths, flags, summary),
    site: await siteSettings(flags),
    allPages: flags.allPages,
    onFile: (files, share) => summary.progress(files, share, 'file'),
  });
  const { records, written, unchanged, removed, bytes } = totals;
  const size = `${counted(written + unchanged, 'file')}, ${(bytes / 1e6).toFixed(1)} MB`;
  const changes = `${grouped(written)} written, ${grouped(unchanged)} unchanged, ${grouped(removed)} removed`;
  summary.finish(`Wrote the site of ${counted(records, 'record')} to ${flags.output}: ${size} (${changes})`, {
    ...totals,
  });
}
