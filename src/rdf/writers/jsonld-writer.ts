import type { Graph, Resource, Term } from '../graph.js';
import { PREFIXES, TYPE } from '../vocabulary.js';
import { quote } from './term-syntax.js';
import { byPredicate, CHUNK_LENGTH, prefixedName, type RdfWriter, spelledOnce } from './writer.js';

const HEADER = `{\n  "@context": ${JSON.stringify(PREFIXES, null, 2).replaceAll('\n', '\n  ')},\n  "@graph": [`;

/** An IRI such as `schema:x`, whose scheme is one of the prefixes, would be read as a prefixed name. */
const LOOKS_PREFIXED = new RegExp(`^(?:${Object.keys(PREFIXES).join('|')}):`);

const compactName = spelledOnce((iri) => quote(prefixedName(iri) ?? iri));

function needsWholeIris({ iri, predicates, objects }: Resource): boolean {
  return (
    LOOKS_PREFIXED.test(iri) ||
    predicates.some((predicate) => LOOKS_PREFIXED.test(predicate)) ||
    objects.some((object) => LOOKS_PREFIXED.test(typeof object === 'string' ? object : object.datatype))
  );
}

function value(term: Term, name: (iri: string) => string): string {
  if (typeof term === 'string') return `{ "@id": ${quote(term)} }`;
  const text = quote(term.text);
  if (term.language) return `{ "@value": ${text}, "@language": ${quote(term.language)} }`;
  return term.datatype ? `{ "@value": ${text}, "@type": ${name(term.datatype)} }` : text;
}

function nodeObject(resource: Resource, margin: string): string {
  const whole = needsWholeIris(resource);
  const name = whole ? quote : compactName;
  const { predicates, objects } = byPredicate(resource);
  const inner = `${margin}  `;
  let text = `${margin}{${whole ? `${inner}"@context": null,` : ''}${inner}"@id": ${quote(resource.iri)}`;
  predicates.forEach((predicate, i) => {
    const group = objects[i] as Term[];
    if (predicate === TYPE && group.every((object) => typeof object === 'string')) {
      const types = group.map((type) => name(type)).join(', ');
      text += `,${inner}"@type": ${group.length > 1 ? `[${types}]` : types}`;
    } else {
      const values = group.map((object) => value(object, name)).join(`,${inner}  `);
      text += `,${inner}${name(predicate)}: ${group.length > 1 ? `[${inner}  ${values}${inner}]` : values}`;
    }
  });
  return `${text}${margin}}`;
}

function* nodes(graph: Graph, graphName?: string): Generator<string> {
  const margin = graphName ? '\n        ' : '\n    ';
  let chunk = graphName ? `\n    {\n      "@id": ${quote(graphName)},\n      "@graph": [` : '';
  let comma = '';
  for (const resource of graph.resources()) {
    if (resource.predicates.length === 0) continue;
    chunk += comma + nodeObject(resource, margin);
    comma = ',';
    if (chunk.length >= CHUNK_LENGTH) {
      yield chunk;
      chunk = '';
    }
  }
  if (graphName) chunk += '\n      ]\n    }';
  // Something has to stand between two separators.
  else if (!comma) chunk += `${margin}{}`;
  if (chunk) yield chunk;
}

/** Writes compact JSON-LD, whose context is in the document. */
export function jsonLdWriter(): RdfWriter {
  return { header: HEADER, separator: ',', footer: '\n  ]\n}\n', write: nodes };
}
