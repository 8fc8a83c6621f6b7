/** The graphs that a query sees, by IRI, in place of the whole store. */
export interface Dataset {
  default: string[];
  named: string[];
}

export type QueryForm = 'SELECT' | 'ASK' | 'CONSTRUCT' | 'DESCRIBE';

/** The media types of a query's answer. */
export const RESULT_TYPES = {
  json: 'application/sparql-results+json',
  xml: 'application/sparql-results+xml',
  csv: 'text/csv',
  tsv: 'text/tab-separated-values',
} as const;

/** A query, and how to answer it. */
export interface QueryRequest {
  text: string;
  /** The media type for SELECT and ASK. Without one, those forms are refused. */
  resultType?: string;
  /** The media type for CONSTRUCT and DESCRIBE. Without one, those forms are refused. */
  graphType?: string;
  /** Takes the place of the query's own FROM clauses. */
  dataset?: Dataset;
}

/** A serialised result. */
export interface Answer {
  form: QueryForm;
  mediaType: string;
  body: Uint8Array;
}
