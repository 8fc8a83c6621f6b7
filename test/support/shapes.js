import { readFileSync } from 'node:fs';
import { Parser } from 'n3';
import rdf from 'rdf-ext';
import { Validator } from 'shacl-engine';

/** The quads of a file in ontologies/. */
export function ontologyFile(name) {
  return new Parser().parse(readFileSync(new URL(`../../ontologies/${name}`, import.meta.url), 'utf8'));
}

/** Where some Turtle or N-Triples breaks our shapes, each as a line that names the node and the constraint. */
export async function violations(text) {
  const validator = new Validator(rdf.dataset(ontologyFile('shapes.ttl')), { factory: rdf });
  const { results } = await validator.validate({ dataset: rdf.dataset(new Parser().parse(text)) });
  return results.map(({ focusNode, path, constraintComponent }) =>
    [focusNode.value, path?.[0].predicates[0].value ?? '', constraintComponent.value.replace(/.*#/, '')].join(' '),
  );
}
