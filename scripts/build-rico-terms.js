// Writes ontologies/rico-terms.txt from the ontology: node scripts/build-rico-terms.js RiC-O_1-1.rdf
import { createReadStream, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readRdf } from '../dist/rdf/read-rdf.js';
import { PREFIXES, TYPE } from '../dist/rdf/vocabulary.js';

const HEADING = `# The names of the terms of RiC-O 1.1 (International Council on Archives, CC BY 4.0).
# Written by scripts/build-rico-terms.js.
`;

/** The text of the list. */
export async function listTerms(file) {
  const names = new Set();
  await readRdf(createReadStream(file), 'rdfxml', { file }, (subject, predicate) => {
    if (predicate === TYPE && subject.startsWith(PREFIXES.rico)) names.add(subject.slice(PREFIXES.rico.length));
  });
  return `${HEADING}${[...names].sort().join('\n')}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(new URL('../ontologies/rico-terms.txt', import.meta.url), await listTerms(process.argv[2]));
}
