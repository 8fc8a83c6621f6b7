import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { UsageError } from '../problem.js';
import type { SiteSettings } from './site-settings.js';
import { themeOf } from './theme.js';

/** A file that pages load. */
export interface Asset {
  body: Buffer;
  mediaType: string;
  /** Changes with the content, so that a link that carries it can be cached for good. */
  version: string;
}

const FOLDER = new URL('./assets/', import.meta.url);
const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
};

/** The files that ship in the package, and the archive's own logo and colours. */
export class Assets {
  /** The name of the logo, if there is one. */
  readonly logo: string | undefined;
  /** The names of the style sheets that every page has. */
  readonly styles = ['site.css', 'search.css', 'description.css', 'unit.css', 'figures.css', 'print.css'];
  private readonly loaded = new Map<string, Asset>();

  constructor({ logo, colours }: SiteSettings) {
    if (colours) {
      this.styles.push('theme.css');
      this.keep('theme.css', Buffer.from(themeOf(colours)));
    }
    if (logo) {
      this.logo = `logo${extname(logo).toLowerCase()}`;
      this.keep(this.logo, readLogo(logo));
    }
  }

  /** The asset of this name. Only names that the folder lists are ever read. */
  get(name: string): Asset | undefined {
    if (!this.loaded.has(name) && readdirSync(FOLDER).includes(name))
      this.keep(name, readFileSync(new URL(name, FOLDER)));
    return this.loaded.get(name);
  }

  private keep(name: string, body: Buffer): void {
    const version = createHash('sha256').update(body).digest('hex').slice(0, 10);
    this.loaded.set(name, { body, version, mediaType: MEDIA_TYPES[extname(name)] ?? 'text/plain' });
  }
}

function readLogo(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(`${path}: cannot read the logo: ${code === 'ENOENT' ? 'there is no such file' : message}`);
  }
}
