import { open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';

export const DRAFT_SUFFIX = '.tmp';

/** Writes a file, and returns when its content is on the disk. Its name is there after {@link syncFolder}. */
export async function writeDurably(path: string, data: string | Uint8Array, flags: 'w' | 'a' = 'w'): Promise<void> {
  const file = await open(path, flags);
  try {
    await file.writeFile(data);
    await file.sync();
  } catch (error) {
    throw Object.assign(error as Error, { path });
  } finally {
    await file.close();
  }
}

/** Puts new content in a file's place, so that a crash leaves either the old or the new. */
export async function replaceDurably(path: string, data: string): Promise<void> {
  const draft = path + DRAFT_SUFFIX;
  try {
    await writeDurably(draft, data);
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
  await syncFolder(dirname(path));
}

/** Returns when the names in a folder are on the disk. */
export async function syncFolder(path: string): Promise<void> {
  // Windows cannot open a folder, and its file system journals names by itself.
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  try {
    await folder.sync();
  } finally {
    await folder.close();
  }
}
