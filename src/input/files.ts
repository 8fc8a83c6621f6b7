import {
  closeSync,
  createReadStream,
  type Dirent,
  fstatSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { join, relative } from 'node:path';
import type { Problem } from '../problem.js';
import { DEFAULT_LIMITS, type Limits } from '../xml/limits.js';
import { gunzip, isGzip } from './gzip.js';
import { hasReadableName, type InputFile, inputFile, isSystemName, readError, remarksOn } from './input-file.js';
import { peek } from './peek.js';
import { listStream } from './stream.js';

export type { InputFile } from './input-file.js';

const CHUNK_SIZE = 1 << 18;
const ZIP_NAME = /\.zip$/i;

/**
 * The files that paths stand for: a file itself, what is in a folder or a .zip in order of name, or standard input
 * for `-`. A path that cannot be read gives a problem, and the rest are still listed.
 */
export async function* listInputs(
  paths: string[],
  limits: Limits = DEFAULT_LIMITS,
): AsyncGenerator<InputFile | Problem> {
  for (const path of paths) {
    const name = path === '-' ? 'stdin' : path;
    try {
      const stats = path === '-' ? undefined : statSync(path);
      if (stats?.isDirectory()) yield* listFolder(path, limits);
      else if (stats?.isFile()) yield* listFile(path, limits);
      else yield* listStream(name, stats ? createReadStream(path) : process.stdin, limits);
    } catch (error) {
      yield /^https?:\/\//i.test(path) ? notFetched(path) : readError(name, error).problem;
    }
  }
}

function notFetched(file: string): Problem {
  return { severity: 'error', code: 'unreadable-file', message: 'addresses are not fetched; download it first', file };
}

async function* listFile(path: string, limits: Limits): AsyncGenerator<InputFile | Problem> {
  if (ZIP_NAME.test(path)) yield* (await import('./zip.js')).listZip(path, limits);
  else yield inputFile(path, /\.gz$/i.test(path) ? () => readPacked(path, limits) : () => readPlain(path));
}

async function* listFolder(root: string, limits: Limits): AsyncGenerator<InputFile | Problem> {
  const skipped: string[] = [];
  let read = 0;
  for (const path of walk(root, new Set())) {
    if (typeof path !== 'string') yield path;
    else if (!hasReadableName(path) && !ZIP_NAME.test(path)) skipped.push(relative(root, path));
    else {
      read++;
      try {
        yield* listFile(path, limits);
      } catch (error) {
        yield readError(path, error).problem;
      }
    }
  }
  yield* remarksOn(root, read, skipped);
}

/** The files below a folder. Links are followed, but no folder is entered twice. */
function* walk(folder: string, entered: Set<string>): Generator<string | Problem> {
  let entries: Dirent[];
  try {
    const real = realpathSync(folder);
    if (entered.has(real)) return;
    entered.add(real);
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    yield readError(folder, error).problem;
    return;
  }
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (isSystemName(entry.name)) continue;
    const path = join(folder, entry.name);
    const target = entry.isSymbolicLink() ? follow(path) : entry;
    if (target?.isDirectory()) yield* walk(path, entered);
    // A broken link is handed on, so that reading it says what is wrong.
    else if (!target || target.isFile()) yield path;
  }
}

function follow(link: string): Pick<Dirent, 'isDirectory' | 'isFile'> | undefined {
  try {
    return statSync(link);
  } catch {
    return undefined;
  }
}

/** Most files are small, and for those a stream would cost several times the reading. */
async function* readPlain(path: string): AsyncGenerator<Uint8Array> {
  try {
    const whole = readIfSmall(path);
    if (whole) yield whole;
    else yield* createReadStream(path, { highWaterMark: CHUNK_SIZE });
  } catch (error) {
    throw readError(path, error);
  }
}

function readIfSmall(path: string): Buffer | undefined {
  const descriptor = openSync(path, 'r');
  try {
    const { size } = fstatSync(descriptor);
    if (size > CHUNK_SIZE) return undefined;
    const bytes = Buffer.allocUnsafe(size);
    return readSync(descriptor, bytes) === size ? bytes : undefined;
  } finally {
    closeSync(descriptor);
  }
}

/** Browsers unpack a download and leave it its name, so the content decides. */
async function* readPacked(path: string, limits: Limits): AsyncGenerator<Uint8Array> {
  const { head, chunks } = await peek(readPlain(path), 2);
  yield* isGzip(head) ? gunzip(path, chunks, limits) : chunks;
}
