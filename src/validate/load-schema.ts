import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as libxml from 'libxml2-wasm';
import { type Problem, UsageError } from '../problem.js';
import { childElements, type XmlElement } from '../xml/tree.js';
import { writeFragment } from '../xml/write-xml.js';
import { localCopies } from './catalog.js';

const { XML_PARSE_HUGE, XML_PARSE_NO_XXE, XML_PARSE_NOENT, XML_PARSE_SKIP_IDS } = libxml.ParseOption;

/** Compiles an XML Schema, and gives a function that holds a record to it. Only local files are read. */
export function loadSchema(file: string): (root: XmlElement) => Problem[] {
  const validator = compile(file);
  return (root) => {
    // The record is written anew, so that libxml2 sees no DOCTYPE, wrapper or encoding of the file.
    const option = XML_PARSE_HUGE | XML_PARSE_NO_XXE | XML_PARSE_SKIP_IDS;
    let document: libxml.XmlDocument | undefined;
    try {
      document = libxml.XmlDocument.fromString(writeFragment([root]), { option });
      validator.validate(document);
      return [];
    } catch (error) {
      if (!(error instanceof libxml.XmlLibError)) throw error;
      const locate = locator(root);
      return error.details.map(({ message, xpath }) => {
        const { line, column } = locate(xpath ?? '');
        const text = message.replaceAll(`{${root.namespace}}`, '').replace(/\s+/g, ' ').trim();
        return { severity: 'error', code: 'schema', message: text, line, column };
      });
    } finally {
      document?.dispose();
    }
  };
}

function compile(file: string): libxml.XsdValidator {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new UsageError(`there is no schema file ${file}`);
  const localCopy = localCopies(resolve(file));
  const missing = new Set<string>();
  libxml.xmlRegisterInputProvider({
    match: () => true,
    open(address) {
      const path = localCopy(address);
      if (!path) missing.add(address);
      return path ? openSync(path, 'r') : undefined;
    },
    read: (descriptor, buffer) => readSync(descriptor, buffer),
    close(descriptor) {
      closeSync(descriptor);
      return true;
    },
  });
  try {
    const options = { url: pathToFileURL(file).href, option: XML_PARSE_NOENT | XML_PARSE_NO_XXE };
    return libxml.XsdValidator.fromDoc(libxml.XmlDocument.fromBuffer(readFileSync(file), options));
  } catch (error) {
    if (!(error instanceof libxml.XmlLibError)) throw error;
    const [absent] = missing;
    const cause = absent
      ? `it imports ${absent}, which is never fetched; put a copy beside the schema, or name one in a catalog.xml there`
      : (error.details[0]?.message ?? error.message).trim();
    throw new UsageError(`${file} cannot be used as an XML Schema: ${cause}`);
  } finally {
    libxml.xmlCleanupInputProvider();
  }
}

/** Finds an element by the path that libxml2 gives for it, such as `/a/b[2]/@c`, where a name may be a star. */
function locator(root: XmlElement): (path: string) => XmlElement {
  const cache = new Map<string, XmlElement[]>();
  return (path) => {
    let element = root;
    let walked = '';
    for (const step of path.split('/').slice(2)) {
      const [, name, position = '1'] = /^(?:[^:[]+:)?([^[]+)(?:\[(\d+)\])?$/.exec(step) ?? [];
      const key = `${walked}/${name}`;
      const named = cache.get(key) ?? childElements(element).filter((child) => name === '*' || child.name === name);
      cache.set(key, named);
      element = named[Number(position) - 1] ?? element;
      walked += `/${step}`;
    }
    return element;
  };
}
