import { PREFIXES } from '../rdf/vocabulary.js';

const TYPED = Buffer.from(`"^^<${PREFIXES.xsd}`);
const DATE_TYPE = /^(gYear|gYearMonth|date)>/;

/** Adds the properties that have a date as an object in some N-Triples. Only their values are rewritten in a query. */
export function noteDatedProperties(triples: Buffer, properties: Set<string>): void {
  for (let at = triples.indexOf(TYPED); at >= 0; at = triples.indexOf(TYPED, at + TYPED.length)) {
    const type = at + TYPED.length;
    if (!DATE_TYPE.test(triples.toString('latin1', type, type + 11))) continue;
    const subject = triples.lastIndexOf('\n', at) + 1;
    const start = triples.indexOf('<', triples.indexOf(' ', subject)) + 1;
    properties.add(triples.toString('utf8', start, triples.indexOf('>', start)));
  }
}

/** For an engine whose statements we have not seen: in the vocabularies that we know, a property's name tells. */
export function mayBeDatedProperty(iri: string): boolean {
  const namespace = Object.values(PREFIXES).find((each) => iri.startsWith(each));
  return (
    !namespace ||
    namespace === PREFIXES.dcterms ||
    /date|time|temporal|value$/i.test(iri.slice(namespace.length).replace('textualValue', ''))
  );
}
