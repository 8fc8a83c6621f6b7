import { InputError, type Problem } from '../problem.js';
import { formatOf } from '../rdf/format.js';

/** One file to read, wherever it is kept. */
export interface InputFile {
  /** As messages show it: a path, `archive.zip/path`, or `stdin`. */
  name: string;
  /** A name whose extension tells the format: `name` without `.gz`. */
  contentName: string;
  kind: 'xml' | 'rdf';
  /** The content, unpacked. Throws an {@link InputError} if it cannot be read. */
  chunks(): AsyncIterable<Uint8Array>;
}

const XML_NAME = /\.xml(\.gz)?$/i;
const SYSTEM_NAME = /^(\.(?!\.?$).*|__MACOSX|Icon\r|Thumbs\.db|desktop\.ini|~\$.*|.*~)$/is;
/** What is kept beside records and is plainly none: notes on them, and queries. */
const COMPANION_NAME = /(\.(md|rq)|(^|[\\/])(README|LICEN[CS]E)(\.txt)?)$/i;
const NAMES_SHOWN = 3;
const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EACCES: 'you do not have permission to read it',
  EPERM: 'you do not have permission to read it',
  ELOOP: 'it is a link that leads back to itself',
};

export function inputFile(
  name: string,
  chunks: InputFile['chunks'],
  contentName = name.replace(/\.gz$/i, ''),
): InputFile {
  return { name, contentName, kind: formatOf(contentName) ? 'rdf' : 'xml', chunks };
}

/** Whether a file that is found in a folder or an archive is one to read. */
export function hasReadableName(name: string): boolean {
  return XML_NAME.test(name) || formatOf(name) !== undefined;
}

/** Whether one step of a path is hidden, or is something that an operating system or an editor leaves behind. */
export function isSystemName(name: string): boolean {
  return SYSTEM_NAME.test(name);
}

/** What there is to say of a folder or an archive once it has been gone through. */
export function* remarksOn(container: string, read: number, unread: string[]): Generator<Problem> {
  const skipped = unread.filter((name) => !COMPANION_NAME.test(name));
  const names = skipped.slice(0, NAMES_SHOWN).join(', ') + (skipped.length > NAMES_SHOWN ? ', …' : '');
  if (read === 0) {
    const others = skipped.length > 0 ? `; to read ${names} all the same, give each by name` : '';
    yield {
      severity: 'error',
      code: 'no-files',
      message: `there is no .xml or RDF file in it${others}`,
      file: container,
    };
  } else if (skipped.length > 0) {
    const count = skipped.length === 1 ? '1 file that is' : `${skipped.length} files that are`;
    const message = `skipped ${count} neither .xml nor RDF by name: ${names}`;
    yield { severity: 'warning', code: 'skipped-files', message, file: container };
  }
}

/** An error of the file system or of unpacking, as one that names the file and has no stack trace. */
export function readError(file: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  const cause = code.startsWith('Z_')
    ? `it is damaged or cut short (${message}); copy or fetch it again`
    : (CAUSES[code] ?? message);
  return new InputError({ code: 'unreadable-file', message: `cannot be read: ${cause}`, file });
}
