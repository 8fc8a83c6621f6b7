import type { RdfFormat } from '../rdf/format.js';

/** An RDF format as the site offers it. */
export interface Format {
  name: RdfFormat;
  title: string;
  extension: string;
  mediaType: string;
}

/** The formats in which every IRI answers. */
export const FORMATS: readonly Format[] = [
  { name: 'ttl', title: 'Turtle', extension: 'ttl', mediaType: 'text/turtle' },
  { name: 'nt', title: 'N-Triples', extension: 'nt', mediaType: 'application/n-triples' },
  { name: 'jsonld', title: 'JSON-LD', extension: 'jsonld', mediaType: 'application/ld+json' },
  { name: 'rdfxml', title: 'RDF/XML', extension: 'rdf', mediaType: 'application/rdf+xml' },
];

/** The formats of the whole graph's download. Those with graph names keep the records apart. */
export const DUMP_FORMATS: readonly Format[] = [
  ...FORMATS,
  { name: 'nq', title: 'N-Quads', extension: 'nq', mediaType: 'application/n-quads' },
  { name: 'trig', title: 'TriG', extension: 'trig', mediaType: 'application/trig' },
];
