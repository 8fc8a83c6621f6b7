import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError, UsageError } from '../../problem.js';
import { DRAFT_SUFFIX, replaceDurably, syncFolder } from './durable.js';
import { WRITERS } from './lock.js';

/** The version of the folder's format. */
export const FORMAT = 1;

const MANIFEST = 'store.json';

/** What may stand in a folder that is not a store yet: the file system's own entries, and those of a cut-off start. */
const HARMLESS = new Set([WRITERS, MANIFEST + DRAFT_SUFFIX, 'lost+found', '.DS_Store', '.gitkeep']);

/** The base IRI of the store in a folder, or undefined if the folder is empty or missing. Refuses any other folder. */
export function readBase(store: string): string | undefined {
  const file = join(store, MANIFEST);
  if (!existsSync(store)) return undefined;
  const names = statSync(store).isDirectory() ? readdirSync(store) : undefined;
  if (!names?.includes(MANIFEST)) {
    if (names?.every((name) => HARMLESS.has(name))) return undefined;
    throw new UsageError(`${store} is not a store: it has no ${MANIFEST}. For a new store, name a new or empty folder`);
  }
  const { format, base } = parse(readFileSync(file, 'utf8'));
  if (typeof format === 'number' && format > FORMAT) {
    const message = `the store has format version ${format}, and this release reads version ${FORMAT}; upgrade eac-rdf`;
    throw new InputError({ code: 'store-format', file, message });
  }
  if (format === FORMAT && typeof base === 'string') return base;
  const message = `the file is damaged; it should read {"format": ${FORMAT}, "base": "THE BASE IRI"}`;
  throw new InputError({ code: 'store-damaged', file, message });
}

/** Makes an empty folder a store. */
export async function writeManifest(store: string, base: string): Promise<void> {
  await replaceDurably(join(store, MANIFEST), `${JSON.stringify({ format: FORMAT, base }, null, 2)}\n`);
  await syncFolder(dirname(resolve(store)));
}

function parse(text: string): { format?: unknown; base?: unknown } {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}
