import { intern } from '../values/strings.js';

/** The prefixes that mapping files, layouts, written RDF and queries can use without declaring them. */
export const PREFIXES = {
  rico: 'https://www.ica.org/standards/RiC/ontology#',
  eac: 'https://w3id.org/eac-rdf/ns#',
  schema: 'http://schema.org/',
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  owl: 'http://www.w3.org/2002/07/owl#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
  skos: 'http://www.w3.org/2004/02/skos/core#',
  dcterms: 'http://purl.org/dc/terms/',
  ricform: 'https://www.ica.org/standards/RiC/vocabularies/documentaryFormTypes#',
  ricset: 'https://www.ica.org/standards/RiC/vocabularies/recordSetTypes#',
} as const;

export const DEFAULT_BASE = 'http://localhost:7878/';

function namespace(base: string): (name: string) => string {
  return (name) => intern(base + name);
}

export const rico = namespace(PREFIXES.rico);
export const eac = namespace(PREFIXES.eac);
export const schema = namespace(PREFIXES.schema);
export const rdf = namespace(PREFIXES.rdf);
export const rdfs = namespace(PREFIXES.rdfs);
export const owl = namespace(PREFIXES.owl);
export const xsd = namespace(PREFIXES.xsd);
export const dcterms = namespace(PREFIXES.dcterms);

export const TYPE = rdf('type');

/** The IRI that `prefix:name` stands for, or undefined when the prefix is not known. */
export function expand(name: string, prefixes: Readonly<Record<string, string>> = PREFIXES): string | undefined {
  const colon = name.indexOf(':');
  const prefix = name.slice(0, colon);
  return colon > 0 && Object.hasOwn(prefixes, prefix) ? intern(prefixes[prefix] + name.slice(colon + 1)) : undefined;
}

/** An IRI as `prefix:name` where one of {@link PREFIXES} fits, else whole. */
export function shorten(iri: string): string {
  for (const [prefix, base] of Object.entries(PREFIXES)) {
    if (iri.startsWith(base)) return `${prefix}:${iri.slice(base.length)}`;
  }
  return iri;
}
