import { statSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import type { Store } from '../store.js';
import type { FileLedger } from './file-ledger.js';

/**
 * The records that came from under some paths or, with no paths, from anywhere, and whose files are gone or no longer
 * hold them. A file that is there but could not be read keeps its records.
 */
export function orphansOf(store: Store, paths: string[], ledger: FileLedger): { iri: string; file: string }[] {
  const roots = paths.map((path) => resolve(path));
  const archives = new Set([...ledger.files.keys()].flatMap((file) => archiveOf(file) ?? []));
  const isGone = (file: string) => {
    const archive = archiveOf(file);
    return archive ? archives.has(archive) : kindOf(file) === 'missing';
  };
  return store.sources
    .origins()
    .filter(({ file }) => roots.length === 0 || roots.some((root) => isWithin(file, root)))
    .filter(({ iri, file }) => (ledger.files.has(file) ? ledger.lacks(file, iri) : isGone(file)));
}

export function isWithin(file: string, root: string): boolean {
  return file === root || file.startsWith(root.endsWith(sep) ? root : root + sep);
}

/** The `.zip` that a file is named as a part of, if that exists. */
function archiveOf(file: string): string | undefined {
  if (kindOf(file) !== 'missing') return undefined;
  let path = dirname(file);
  while (kindOf(path) === 'missing' && dirname(path) !== path) path = dirname(path);
  return kindOf(path) === 'file' ? path : undefined;
}

/** What may not be looked at is not missing. */
function kindOf(path: string): 'file' | 'other' | 'missing' {
  try {
    return statSync(path).isFile() ? 'file' : 'other';
  } catch (error) {
    return /^(ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? '') ? 'missing' : 'other';
  }
}
