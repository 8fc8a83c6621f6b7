import type { IsDatedProperty } from './dated.js';
import { AS_DAYS, type DateRules } from './dates.js';

/** What must change in a query for one engine to answer it rightly. */
export interface Dialect {
  dates: DateRules;
  isDated: IsDatedProperty;
  /** Whether it takes `2/4` for 0. */
  dropsFractions?: boolean;
  /** Gives the text for a GRAPH pattern, from that of its name and of its group. */
  graph?(name: { text: string; iri?: string }, group: string): string;
}

/** For the embedded Oxigraph. */
export function embeddedDialect(isDated: IsDatedProperty): Dialect {
  return { dates: AS_DAYS, isDated };
}
