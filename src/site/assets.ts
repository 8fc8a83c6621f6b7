import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { Addresses } from './addresses.js';

/** A file that ships in the package. */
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
  '.txt': 'text/plain',
};
const loaded = new Map<string, Asset>();

/** The asset of this name. Only names that the folder lists are ever read. */
export function asset(name: string): Asset | undefined {
  if (!loaded.has(name) && readdirSync(FOLDER).includes(name)) {
    const body = readFileSync(new URL(name, FOLDER));
    const version = createHash('sha256').update(body).digest('hex').slice(0, 10);
    loaded.set(name, { body, version, mediaType: MEDIA_TYPES[extname(name)] ?? 'text/plain' });
  }
  return loaded.get(name);
}

export function assetLink(addresses: Addresses, name: string): string {
  return addresses.route(`assets/${name}`, { v: asset(name)?.version });
}
