import { UsageError } from '../problem.js';
import { DEFAULT_BASE } from '../rdf/vocabulary.js';
import type { Limits } from '../xml/input-limits.js';

export type Vocabulary = 'rico' | 'schema';

/** One of `count` parts of a run. `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** How XML is read and what is stated about it. */
export interface ConvertOptions {
  /** What the IRIs of records, agents and resources start with. Default: `http://localhost:7878/`. */
  base?: string;
  /** The name of a built-in profile, such as `tufts`. */
  profile?: string;
  /** Mapping files of your own, laid over the built-in ones in this order. */
  mappingFiles?: string[];
  /** Default: both. */
  vocabularies?: Vocabulary[];
  /** Whether to add RiC-O's broader classes and properties, and its inverses. Default: false. */
  infer?: boolean;
  /** Whether to keep the layout, which the lossless way back needs. Default: true. */
  layout?: boolean;
  /** Whether to convert content that is marked as internal. Default: false. */
  includeInternal?: boolean;
  /** The greatest number of threads to convert on. Default: one for each core. */
  jobs?: number;
  /** Converts only the records whose identifiers fall to this shard. */
  shard?: Shard;
  /** Raises or lowers the limits on what an input may ask of the machine. */
  limits?: Partial<Limits>;
}

const NOT_IN_BASE = /[\p{Cc}\s<>"{}|\\^`?#]|%(?![0-9a-f]{2})/iu;

/** The base IRI with its closing slash. Throws a {@link UsageError} when other IRIs cannot be built on it. */
export function checkBase(base: string = DEFAULT_BASE): string {
  // `localhost:7878` parses as an IRI of the scheme `localhost`, which is never what was meant.
  const absolute = /^([a-z][a-z0-9+.-]*:\/|urn:|tag:)/i.test(base) && URL.canParse(base);
  if (!absolute || NOT_IN_BASE.test(base)) {
    throw new UsageError(
      `the base "${base}" must be an absolute IRI with no space, "?" or "#", such as https://archive.example.org/`,
    );
  }
  return base.endsWith('/') ? base : `${base}/`;
}
