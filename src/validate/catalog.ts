import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeText } from '../input/encoding.js';
import { InputError, UsageError } from '../problem.js';
import { parseRecord } from '../xml/parse.js';
import { childElements, getAttribute, type XmlElement } from '../xml/tree.js';

/** An entry of an OASIS catalog: an address, or the start of one, and the path that stands for it. */
interface Entry {
  address: string;
  path: string;
  isPrefix: boolean;
}

/** The attributes that hold the address and the path, for each kind of entry. */
const ENTRIES: Record<string, [address: string, path: string]> = {
  system: ['systemId', 'uri'],
  uri: ['name', 'uri'],
  rewriteSystem: ['systemIdStartString', 'rewritePrefix'],
  rewriteURI: ['uriStartString', 'rewritePrefix'],
};

/**
 * Gives a function that finds the local file for an address that a schema imports: through the catalogs of
 * `XML_CATALOG_FILES` and a `catalog.xml` beside the schema, or else by its name beside the schema.
 */
export function localCopies(schema: string): (address: string) => string | undefined {
  const folder = dirname(schema);
  const catalogs = [...(process.env.XML_CATALOG_FILES?.split(/\s+/) ?? []), join(folder, 'catalog.xml')];
  const entries = catalogs.map(pathOf).filter(existsSync).flatMap(readCatalog);
  return (address) => {
    const listed = entries
      .filter((entry) => (entry.isPrefix ? address.startsWith(entry.address) : address === entry.address))
      .map((entry) => join(entry.path, address.slice(entry.address.length)));
    const isRemote = /^(?!file:)[a-z][a-z0-9+.-]+:/i.test(address);
    return [...listed, isRemote ? join(folder, basename(address)) : pathOf(address)].find(existsSync);
  };
}

function pathOf(address: string): string {
  return address.startsWith('file:') ? fileURLToPath(address) : address;
}

function readCatalog(file: string): Entry[] {
  const entriesIn = (element: XmlElement): Entry[] => {
    const [address, path] = (Object.hasOwn(ENTRIES, element.name) ? (ENTRIES[element.name] ?? []) : []).map((name) =>
      getAttribute(element, name),
    );
    if (!address || !path) return childElements(element).flatMap(entriesIn);
    return [{ address, path: resolve(dirname(file), pathOf(path)), isPrefix: element.name.startsWith('rewrite') }];
  };
  try {
    return entriesIn(parseRecord({ file, text: decodeText(readFileSync(file)), line: 1, column: 1 }).document.root);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new UsageError(`the catalog ${file} cannot be read: ${error.problem.message}`);
  }
}
