import { InputError } from '../../problem.js';
import type { Graph, Term } from '../graph.js';
import { PREFIXES, TYPE } from '../vocabulary.js';
import { byPredicate, CHUNK_LENGTH, isBlankNode, prefixedName, type RdfWriter, spelledOnce } from './writer.js';

const DECLARATIONS = Object.entries(PREFIXES).map(([prefix, namespace]) => `\n    xmlns:${prefix}="${namespace}"`);
const HEADER = `<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF${DECLARATIONS.join('')}>\n`;

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML cannot hold
const SPECIAL = /[&<>\0-\x08\x0b-\x1f\x85\u2028\ufffe\uffff]/g;
const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '\r': '&#13;',
  '\x85': '&#133;',
  '\u2028': '&#8232;',
};
const NAME_AT_END =
  /[A-Za-z_\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u3041-\ud7ff][\w.\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u036f\u3041-\ud7ff-]*$/;

function unwritable(what: string): InputError {
  return new InputError({ code: 'unwritable-rdf', message: `RDF/XML cannot hold ${what}; choose another format` });
}

function reference(character: string): string {
  const known = REFERENCES[character];
  if (known) return known;
  throw unwritable(`the character U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`);
}

function escapeXml(text: string): string {
  return text.replace(SPECIAL, reference);
}

/** The start of a property's element, and its end tag. A namespace with no prefix is declared on the spot. */
const tagsOf = spelledOnce((predicate): [start: string, end: string] => {
  const known = prefixedName(predicate);
  if (known) return [`    <${known}`, `</${known}>\n`];
  const name = NAME_AT_END.exec(predicate)?.[0];
  if (!name) throw unwritable(`the property <${predicate}>, which does not end in a name`);
  return [`    <ns:${name} xmlns:ns="${escapeXml(predicate.slice(0, -name.length))}"`, `</ns:${name}>\n`];
});

const classElement = spelledOnce((type) => (type.startsWith(PREFIXES.rdf) ? '' : (prefixedName(type) ?? '')));

function naming(attribute: 'about' | 'resource', node: string): string {
  // A label may begin with a digit, which an XML name may not.
  return isBlankNode(node) ? `rdf:nodeID="b${node.slice(2)}"` : `rdf:${attribute}="${escapeXml(node)}"`;
}

function property(predicate: string, object: Term): string {
  const [start, end] = tagsOf(predicate);
  if (typeof object === 'string') return `${start} ${naming('resource', object)}/>\n`;
  const { text, language, datatype } = object;
  const kind = language ? ` xml:lang="${language}"` : datatype && ` rdf:datatype="${escapeXml(datatype)}"`;
  return `${start}${kind}>${escapeXml(text)}${end}`;
}

function* descriptions(graph: Graph): Generator<string> {
  let chunk = '';
  for (const resource of graph.resources()) {
    if (resource.predicates.length === 0) continue;
    const { predicates, objects } = byPredicate(resource);
    const type = predicates[0] === TYPE ? objects[0]?.[0] : undefined;
    const typed = typeof type === 'string' ? classElement(type) : '';
    if (typed) objects[0]?.shift();
    const element = typed || 'rdf:Description';
    chunk += `  <${element} ${naming('about', resource.iri)}>\n`;
    for (let i = 0; i < predicates.length; i++) {
      for (const object of objects[i] as Term[]) {
        chunk += property(predicates[i] as string, object);
        if (chunk.length >= CHUNK_LENGTH) {
          yield chunk;
          chunk = '';
        }
      }
    }
    chunk += `  </${element}>\n`;
  }
  if (chunk) yield chunk;
}

/** Writes RDF/XML, an element for each subject. */
export function rdfXmlWriter(): RdfWriter {
  return { header: HEADER, separator: '', footer: '</rdf:RDF>\n', write: descriptions };
}
