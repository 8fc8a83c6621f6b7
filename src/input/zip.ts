import { isUtf8 } from 'node:buffer';
import { closeSync, createReadStream, openSync, type PathLike, readSync, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { InputError, type Problem } from '../problem.js';
import type { Limits } from '../xml/input-limits.js';
import { checkExpansion, gunzip } from './gzip.js';
import { hasReadableName, type InputFile, inputFile, isSystemName, remarksOn } from './input-file.js';

const OPTIONS = { lazyEntries: true, autoClose: false, decodeStrings: false };

type Archive = { path: PathLike } | { bytes: Buffer };

/** Opens the file anew for each read, so that an entry can be read at any time and nothing is left to close. */
class PathReader extends yauzl.RandomAccessReader {
  constructor(private readonly path: PathLike) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return createReadStream(this.path, { start, end: end - 1 });
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, count?: number) => void,
  ): void {
    try {
      const descriptor = openSync(this.path, 'r');
      try {
        process.nextTick(done, null, readSync(descriptor, buffer, offset, length, position));
      } finally {
        closeSync(descriptor);
      }
    } catch (error) {
      process.nextTick(done, error);
    }
  }
}

/** The files in a zip archive, in order of name. Nothing is written to disk. */
export async function* listZip(path: string, archive: Archive, limits: Limits): AsyncGenerator<InputFile | Problem> {
  const size = 'bytes' in archive ? archive.bytes.length : statSync(archive.path).size;
  const { zip, entries } = await readDirectory(archive, size).catch((error: Error) => {
    throw damaged(path, error.message.split('. ')[0] as string);
  });
  const files = entries
    .map((entry) => ({ entry, name: nameOf(entry) }))
    .filter(({ name }) => !name.endsWith('/') && !name.split('/').some(isSystemName))
    .sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
  const wanted = files.filter(({ name }) => hasReadableName(name));

  // yauzl holds each entry to its stated size, so the sum can be judged before anything is unpacked.
  let unpacked = 0;
  const grow = (length: number): void => {
    unpacked += length;
    checkExpansion(path, size, unpacked, limits);
  };
  for (const { entry } of wanted) grow(entry.uncompressedSize);

  for (const { entry, name } of wanted) {
    const file = `${path}/${name}`;
    const read = (): AsyncIterable<Uint8Array> => readEntry(file, zip, entry);
    yield inputFile(file, /\.gz$/i.test(name) ? () => gunzip(file, read(), limits, grow) : read);
  }
  const others = files.map(({ name }) => name).filter((name) => !hasReadableName(name));
  const isArchive = (name: string): boolean => /\.zip$/i.test(name);
  for (const name of others.filter(isArchive)) {
    const message = 'an archive inside an archive is not read; unpack the outer one first';
    yield { severity: 'error', code: 'unreadable-file', message, file: `${path}/${name}` };
  }
  yield* remarksOn(
    path,
    wanted.length + others.filter(isArchive).length,
    others.filter((name) => !isArchive(name)),
  );
}

async function readDirectory(archive: Archive, size: number): Promise<{ zip: ZipFile; entries: Entry[] }> {
  const zip = await promisify<ZipFile>((done) => {
    if ('bytes' in archive) yauzl.fromBuffer(archive.bytes, OPTIONS, done);
    else yauzl.fromRandomAccessReader(new PathReader(archive.path), size, OPTIONS, done);
  })();
  const entries: Entry[] = [];
  await new Promise((resolve, reject) => {
    zip.on('error', reject).on('end', resolve);
    zip.on('entry', (entry: Entry) => {
      entries.push(entry);
      zip.readEntry();
    });
    zip.readEntry();
  });
  return { zip, entries };
}

/** macOS writes names in UTF-8 without saying so. */
function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  if (isUtf8(fileNameRaw)) return fileNameRaw.toString().replaceAll('\\', '/');
  return yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
}

async function* readEntry(file: string, zip: ZipFile, entry: Entry): AsyncGenerator<Uint8Array> {
  if (entry.isEncrypted() || ![0, 8].includes(entry.compressionMethod)) {
    const cause = entry.isEncrypted() ? 'it is locked with a password' : 'it is packed by an unusual method';
    throw new InputError({
      code: 'unreadable-file',
      message: `cannot be read: ${cause}; unpack the archive first`,
      file,
    });
  }
  let checksum = 0;
  try {
    for await (const chunk of await promisify<Readable>((done) => zip.openReadStream(entry, done))()) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch (error) {
    throw damaged(file, (error as Error).message);
  }
  if (checksum !== entry.crc32) throw damaged(file, 'wrong checksum');
}

function damaged(file: string, detail: string): InputError {
  const message = `cannot be read: the zip archive is damaged or cut short (${detail}); copy or fetch it again`;
  return new InputError({ code: 'unreadable-file', message, file });
}
