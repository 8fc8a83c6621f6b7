import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { InputError, UsageError } from '../../problem.js';

/** The version of the folder's format. */
export const FORMAT = 2;

const MANIFEST = 'store.json';
const DRAFT = `${MANIFEST}.tmp`;

/** What may stand in a folder that is not a store yet: the file system's own entries, and those of a cut-off start. */
const HARMLESS = /^(store\.json\.tmp|(store|writer)\.sqlite(-\w+)?|writers|lost\+found|\.DS_Store|\.gitkeep)$/;

/** The file by which any release knows a store, and whether it can read it. */
export interface Manifest {
  format: number;
  base: string;
}

/** The manifest of the store in a folder, or undefined if the folder is empty or missing. Refuses any other folder. */
export function readManifest(store: string): Manifest | undefined {
  const file = join(store, MANIFEST);
  if (!existsSync(store)) return undefined;
  const names = statSync(store).isDirectory() ? readdirSync(store) : undefined;
  if (!names?.includes(MANIFEST)) {
    if (names?.every((name) => HARMLESS.test(name))) return undefined;
    throw new UsageError(`${store} is not a store: it has no ${MANIFEST}. For a new store, name a new or empty folder`);
  }
  const { format, base } = parse(readFileSync(file, 'utf8'));
  if (typeof format === 'number' && format > FORMAT) {
    const message = `the store has format version ${format}, and this release reads up to version ${FORMAT}; upgrade eac-rdf`;
    throw new InputError({ code: 'store-format', file, message });
  }
  if ((format === 1 || format === FORMAT) && typeof base === 'string') return { format, base };
  const message = `the file is damaged; it should read {"format": ${FORMAT}, "base": "THE BASE IRI"}`;
  throw new InputError({ code: 'store-damaged', file, message });
}

/** Makes a folder a store of today's format. A crash leaves the manifest that was there, or the new one. */
export async function writeManifest(store: string, base: string): Promise<void> {
  await synced(join(store, DRAFT), `${JSON.stringify({ format: FORMAT, base }, null, 2)}\n`);
  await rename(join(store, DRAFT), join(store, MANIFEST));
  // Windows cannot open a folder, and its file system journals names by itself.
  if (process.platform !== 'win32') for (const folder of [store, dirname(resolve(store))]) await synced(folder);
}

/** Writes a file or, without content, opens a folder, and returns when it is on the disk. */
async function synced(path: string, content?: string): Promise<void> {
  const file = await open(path, content === undefined ? 'r' : 'w');
  try {
    if (content !== undefined) await file.writeFile(content);
    await file.sync();
  } finally {
    await file.close();
  }
}

function parse(text: string): { format?: unknown; base?: unknown } {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}
