import { readFileSync } from 'node:fs';
import { eac, expand, rico } from './vocabulary.js';

/** What an ontology says of a class or a property. An empty domain or range allows anything. */
export interface TermFacts {
  broader: string[];
  inverses: string[];
  domain: string[];
  range: string[];
}

const read = (file: string): string => readFileSync(new URL(`../../ontologies/${file}`, import.meta.url), 'utf8');

let terms: Map<string, TermFacts> | undefined;

/** All terms of RiC-O 1.1 and of our extension, by IRI. */
export function ontologyTerms(): ReadonlyMap<string, TermFacts> {
  if (terms) return terms;
  terms = new Map();
  for (const line of read('rico-terms.txt').match(/^\w.*/gm) ?? []) {
    const [name = '', ...fields] = line.split(';');
    const [broader = [], inverses = [], domain = [], range = []] = fields.map((field) =>
      field.match(/\w+/g)?.map(rico),
    );
    terms.set(rico(name), { broader, inverses, domain, range });
  }
  // Our own file says all but the comment of a term on its first line, which spares a conversion the Turtle parser.
  for (const [, name = '', rest = ''] of read('eac-rdf.ttl').matchAll(/^eac:(\w+)(.*)/gm)) {
    const above = /rdfs:sub(?:Class|Property)Of ([^;]+)/.exec(rest)?.[1]?.split(',') ?? [];
    terms.set(eac(name), {
      broader: above.flatMap((each) => expand(each.trim()) ?? []),
      inverses: [],
      domain: [],
      range: [],
    });
  }
  return terms;
}

const lineages = new Map<string, string[]>();

/** A term and all that it specialises. */
export function withBroader(term: string): string[] {
  let found = lineages.get(term);
  if (!found) {
    found = [...new Set([term, ...(ontologyTerms().get(term)?.broader.flatMap(withBroader) ?? [])])];
    lineages.set(term, found);
  }
  return found;
}
