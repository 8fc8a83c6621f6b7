// Writes ontologies/rico-terms.txt from the ontology: node scripts/build-rico-terms.js RiC-O_1-1.rdf
import { createReadStream, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Graph } from '../dist/rdf/graph.js';
import { readRdf } from '../dist/rdf/read-rdf.js';
import { owl, PREFIXES, rdf, rdfs, TYPE } from '../dist/rdf/vocabulary.js';

const HEADING = `# The terms of RiC-O 1.1 (International Council on Archives, CC BY 4.0). Written by scripts/build-rico-terms.js.
# Each line has, with semicolons between them: the name; the terms that it specialises; its inverse; its domain; its range.
`;

/** The text of the list. */
export async function listTerms(file) {
  const graph = new Graph();
  await readRdf(createReadStream(file), 'rdfxml', { file }, (...statement) => graph.add(...statement));
  const terms = [...graph.resources()].filter((term) => term.iri.startsWith(PREFIXES.rico) && term.first(TYPE));
  const members = (iri) =>
    iri.startsWith('_:')
      ? [owl('unionOf'), rdf('first'), rdf('rest')]
          .flatMap((link) => graph.get(iri)?.links(link) ?? [])
          .flatMap(members)
      : [iri];
  const names = (iris) =>
    [...new Set(iris)]
      .filter((iri) => iri.startsWith(PREFIXES.rico))
      .map((iri) => iri.slice(PREFIXES.rico.length))
      .sort()
      .join(' ');
  const lines = terms.map((term) =>
    [
      [term.iri],
      [...term.links(rdfs('subClassOf')), ...term.links(rdfs('subPropertyOf'))],
      term.is(owl('SymmetricProperty'))
        ? [term.iri]
        : [
            ...term.links(owl('inverseOf')),
            ...terms.filter((other) => other.has(owl('inverseOf'), term.iri)).map(({ iri }) => iri),
          ],
      term.links(rdfs('domain')).flatMap(members),
      term.links(rdfs('range')).flatMap(members),
    ]
      .map(names)
      .join(';')
      .replace(/;+$/, ''),
  );
  return `${HEADING}${lines.sort().join('\n')}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(new URL('../ontologies/rico-terms.txt', import.meta.url), await listTerms(process.argv[2]));
}
