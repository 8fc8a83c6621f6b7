/** What one caller may ask of the store. */
export interface QueryLimits {
  /** Seconds that a query may run, and that it may wait for its turn. */
  timeout: number;
  /** Characters in a query. */
  maxQuerySize: number;
  /** Solutions of one query. */
  maxRows: number;
  /** Queries that may wait for a worker. */
  maxQueue: number;
}

/** The limits of an endpoint that is open to the public. */
export const ENDPOINT_LIMITS: QueryLimits = { timeout: 30, maxQuerySize: 100_000, maxRows: 250_000, maxQueue: 128 };

/** For the owner of the data, at the command line or in the library. */
export const NO_LIMITS: QueryLimits = {
  timeout: Infinity,
  maxQuerySize: Infinity,
  maxRows: Infinity,
  maxQueue: Infinity,
};

/** Bytes in a result whose rows are limited: a few rows can hold long texts. */
export const MAX_RESULT_BYTES = 256 * 1024 * 1024;

/** Brackets inside each other. Oxigraph reads and plans a query by recursion, on a small stack. */
export const MAX_NESTING = 64;

/** Patterns or operators in a chain, which Oxigraph also nests. */
export const MAX_CHAIN = 400;

/** Items of an IN list, each of which takes a little of the stack. */
export const MAX_LIST = 1000;
