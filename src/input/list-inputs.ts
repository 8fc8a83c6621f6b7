import { closeSync, createReadStream, fstatSync, openSync, type PathLike, readSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import type { Problem } from '../problem.js';
import { DEFAULT_LIMITS, type Limits } from '../xml/input-limits.js';
import { gunzip, isGzip } from './gzip.js';
import { hasReadableName, type InputFile, inputFile, readError, remarksOn } from './input-file.js';
import { peek } from './peek.js';
import { listStream } from './stream.js';
import { type Located, walk } from './walk-folder.js';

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
      else if (stats?.isFile()) yield* listFile({ name, path }, limits);
      else yield* listStream(name, stats ? createReadStream(path) : process.stdin, limits);
    } catch (error) {
      yield /^https?:\/\//i.test(path) ? notFetched(path) : readError(name, error).problem;
    }
  }
}

function notFetched(file: string): Problem {
  return { severity: 'error', code: 'unreadable-file', message: 'addresses are not fetched; download it first', file };
}

async function* listFile(file: Located, limits: Limits): AsyncGenerator<InputFile | Problem> {
  const { name, path } = file;
  if (ZIP_NAME.test(name)) yield* (await import('./zip.js')).listZip(name, { path }, limits);
  else yield inputFile(name, /\.gz$/i.test(name) ? () => readPacked(file, limits) : () => readPlain(file));
}

async function* listFolder(root: string, limits: Limits): AsyncGenerator<InputFile | Problem> {
  const skipped: string[] = [];
  let read = 0;
  for (const file of walk({ name: root, path: root })) {
    if ('severity' in file) yield file;
    else if (!hasReadableName(file.name) && !ZIP_NAME.test(file.name)) skipped.push(relative(root, file.name));
    else {
      read++;
      try {
        yield* listFile(file, limits);
      } catch (error) {
        yield readError(file.name, error).problem;
      }
    }
  }
  yield* remarksOn(root, read, skipped);
}

/** Most files are small, and for those a stream would cost several times the reading. */
async function* readPlain({ name, path }: Located): AsyncGenerator<Uint8Array> {
  try {
    const whole = readIfSmall(path);
    if (whole) yield whole;
    else yield* createReadStream(path, { highWaterMark: CHUNK_SIZE });
  } catch (error) {
    throw readError(name, error);
  }
}

function readIfSmall(path: PathLike): Buffer | undefined {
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
async function* readPacked(file: Located, limits: Limits): AsyncGenerator<Uint8Array> {
  const { head, chunks } = await peek(readPlain(file), 2);
  yield* isGzip(head) ? gunzip(file.name, chunks, limits) : chunks;
}
