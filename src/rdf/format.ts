/** The RDF syntaxes that are read and written, by the names that `--format` takes. */
export const RDF_FORMATS = ['ttl', 'nt', 'nq', 'trig', 'jsonld', 'rdfxml'] as const;

export type RdfFormat = (typeof RDF_FORMATS)[number];

/** The registered media type of each format. */
export const MEDIA_TYPES: Readonly<Record<RdfFormat, string>> = {
  ttl: 'text/turtle',
  nt: 'application/n-triples',
  nq: 'application/n-quads',
  trig: 'application/trig',
  jsonld: 'application/ld+json',
  rdfxml: 'application/rdf+xml',
};

const EXTENSIONS = new Map<string, RdfFormat>([
  ...RDF_FORMATS.map((format) => [format, format] as const),
  ['turtle', 'ttl'],
  ['ntriples', 'nt'],
  ['nquads', 'nq'],
  ['rdf', 'rdfxml'],
  ['owl', 'rdfxml'],
]);

/** The format that a file's extension names, with or without `.gz` after it. */
export function formatOf(fileName: string): RdfFormat | undefined {
  return EXTENSIONS.get(/\.(\w+?)(?:\.gz)?$/.exec(fileName.toLowerCase())?.[1] ?? '');
}

/** The format that a `Content-Type` names. */
export function formatOfMediaType(contentType: string): RdfFormat | undefined {
  const type = contentType.split(';', 1)[0]?.trim().toLowerCase();
  return RDF_FORMATS.find((format) => MEDIA_TYPES[format] === type);
}
