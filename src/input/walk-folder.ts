import { isUtf8 } from 'node:buffer';
import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Problem } from '../problem.js';
import { decodeWestern } from './decoders.js';
import { isSystemName, readError } from './input-file.js';

/** A file on disk. A name from an old system may not be UTF-8, and then only its bytes will open it. */
export interface Located {
  name: string;
  path: string | Buffer;
}

/** The files below a folder, in order of name. Links are followed, but no folder is entered twice. */
export function* walk(folder: Located, entered = new Set<string>()): Generator<Located | Problem> {
  let entries: Dirent[];
  try {
    const real = realpathSync.native(folder.path, 'latin1');
    if (entered.has(real)) return;
    entered.add(real);
    // Latin-1 keeps every byte of a name, and sorts as the bytes do.
    entries = readdirSync(folder.path, { withFileTypes: true, encoding: 'latin1' });
  } catch (error) {
    yield readError(folder.name, error).problem;
    return;
  }
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const bytes = Buffer.from(entry.name, 'latin1');
    const isText = isUtf8(bytes);
    const step = isText ? bytes.toString() : decodeWestern(bytes);
    if (isSystemName(step)) continue;
    const name = join(folder.name, step);
    const path =
      isText && folder.path === folder.name ? name : Buffer.concat([Buffer.from(folder.path), Buffer.from(sep), bytes]);
    const target = entry.isSymbolicLink() ? follow(path) : entry;
    if (target?.isDirectory()) yield* walk({ name, path }, entered);
    // A broken link is handed on, so that reading it says what is wrong.
    else if (!target || target.isFile()) yield { name, path };
  }
}

function follow(link: string | Buffer): Pick<Dirent, 'isDirectory' | 'isFile'> | undefined {
  try {
    return statSync(link);
  } catch {
    return undefined;
  }
}
