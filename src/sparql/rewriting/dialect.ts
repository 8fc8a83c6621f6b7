import { AS_NUMBERS, type DateRules } from './date-comparison.js';
import type { IsDatedProperty } from './dated.js';

/** What must change in a query for one engine to answer it rightly. */
export interface Dialect {
  dates: DateRules;
  isDated: IsDatedProperty;
  /** Whether it may take `2/4` for 0, and give a truth as 1 or 0, as Virtuoso does. */
  computesAsSql?: boolean;
  /** Whether it may refuse to sort for a large LIMIT, as Virtuoso does unless it is set up otherwise. */
  sortsFewRows?: boolean;
  /** What stands before the query. */
  pragmas?: string;
  /** The FROM clauses. The query's own are never passed on: its dataset is given to the engine apart from it. */
  from?: string;
  /** Gives the text for a GRAPH pattern, from its name and the text of its group. */
  graph?(name: { text: string; iri?: string }, group: string): string;
}

/** For any engine but the embedded one. What it adds is standard SPARQL, and harmless where it is not needed. */
export function outsideDialect(isDated: IsDatedProperty): Dialect {
  return { dates: AS_NUMBERS, isDated, computesAsSql: true };
}
