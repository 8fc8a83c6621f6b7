import { accessSync, constants, existsSync, mkdirSync, statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { InputError, type Problem, UsageError } from '../problem.js';
import { DEFAULT_BASE } from '../rdf/vocabulary.js';
import { copyFormat1, format1Writer, removeFormat1 } from './folder/migrate-format-1.js';
import { StoreFolder } from './folder/store-folder.js';
import { FORMAT, readManifest, writeManifest } from './folder/store-manifest.js';
import { lockStore, storeLocked } from './folder/writer-lock.js';
import { Store, type StoreSettings } from './store.js';

/**
 * `create` is `write`, and makes the store if there is none. `read` follows what others write, and `snapshot` shows
 * the store as it was when it was opened.
 */
export type Access = 'snapshot' | 'read' | 'write' | 'create';

/** Hears what opening a store found and did. */
export interface Listener {
  onProblem?(problem: Problem): void;
  onNote?(note: string): void;
}

/** Opens the store in a folder. One of an earlier format is migrated or, where that cannot be done, read from a copy. */
export async function openFolder(
  path: string,
  access: Access,
  settings: StoreSettings & Listener = {},
): Promise<Store> {
  if (access !== 'create' && !existsSync(path)) {
    throw new UsageError(`there is no store at ${path}; make one with: eac-rdf load INPUT --store ${path}`);
  }
  const manifest = readManifest(path);
  const base = manifest?.base ?? settings.base ?? DEFAULT_BASE;
  if (settings.base && settings.base !== base) {
    throw new UsageError(`the store ${path} has the base ${base}; leave out --base, or load into a new store`);
  }
  const writes = access === 'write' || access === 'create';
  if (manifest?.format === 1) {
    try {
      await migrate(path, base, settings);
    } catch (error) {
      if (writes || !isObstacle(error)) throw error;
      return copyOfFormat1(path, base, settings);
    }
  }
  if (manifest && !StoreFolder.hasDatabase(path)) {
    throw new InputError({ code: 'store-damaged', file: path, message: 'the database is missing; restore a backup' });
  }
  if (writes) return new Store(await forWriting(path, base), settings);
  const store = new Store(manifest ? StoreFolder.forReading(path) : StoreFolder.temporary(base).readOnly(), settings);
  if (access === 'snapshot') store.freeze();
  return store;
}

/** A store that goes when it is closed: an empty one, or a copy of another. */
export function temporaryStore(settings: StoreSettings = {}, original?: Store): Store {
  return new Store(StoreFolder.temporary(original?.folder ?? settings.base ?? DEFAULT_BASE), settings);
}

async function forWriting(path: string, base: string): Promise<StoreFolder> {
  mkdirSync(path, { recursive: true });
  const unlock = lockStore(path);
  try {
    const folder = StoreFolder.forWriting(path, base, unlock);
    if (!readManifest(path)) await writeManifest(path, folder.base);
    return folder;
  } catch (error) {
    unlock();
    throw error;
  }
}

/** The database is filled beside the old files, which stay the store until the manifest is replaced. */
async function migrate(path: string, base: string, { onProblem, onNote }: Listener): Promise<void> {
  const writer = format1Writer(path);
  if (writer) throw storeLocked(path, writer);
  if (!isWritable(path))
    throw new InputError({ code: 'read-only', file: path, message: 'the store cannot be written to' });
  const unlock = await lockToMigrate(path);
  if (!unlock) return;
  try {
    StoreFolder.removeDatabase(path);
    const store = new Store(StoreFolder.forWriting(path, base));
    const problems = await copyFormat1(path, store).finally(() => store.close());
    await writeManifest(path, base);
    if (problems.length === 0) removeFormat1(path);
    const kept = problems.length > 0 ? ' Its old files are kept, since some are damaged.' : '';
    onNote?.(
      `Migrated the store ${path} from format 1 to format ${FORMAT}, which earlier releases cannot read.${kept}`,
    );
    for (const problem of problems) onProblem?.({ ...problem, severity: 'warning' });
  } finally {
    if (readManifest(path)?.format === 1) StoreFolder.removeDatabase(path);
    unlock();
  }
}

/** Whoever holds the lock of a store of format 1 is migrating it. Gives nothing when that is done. */
async function lockToMigrate(path: string): Promise<(() => void) | undefined> {
  for (; readManifest(path)?.format === 1; await setTimeout(200)) {
    try {
      const unlock = lockStore(path);
      if (readManifest(path)?.format === 1) return unlock;
      unlock();
    } catch (error) {
      if (!(error instanceof InputError && error.problem.code === 'store-locked')) throw error;
    }
  }
  return undefined;
}

async function copyOfFormat1(path: string, base: string, settings: StoreSettings & Listener): Promise<Store> {
  const copy = temporaryStore({ base });
  for (const problem of await copyFormat1(path, copy)) settings.onProblem?.(problem);
  settings.onNote?.(`The store ${path} has format 1 and cannot be migrated now, so a temporary copy of it is read.`);
  return new Store(copy.folder.readOnly(), settings);
}

/** A folder that was marked read-only is left alone, even by a user who could write to it. */
function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return (statSync(path).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

function isObstacle(error: unknown): boolean {
  const code = error instanceof InputError ? error.problem.code : (error as NodeJS.ErrnoException).code;
  return /^(read-only|disk-full|store-locked|EACCES|EPERM|EROFS|ENOSPC|EDQUOT)$/.test(code ?? '');
}
