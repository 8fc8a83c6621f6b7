import type { Graph, Statement } from '../rdf/graph.js';
import { owl } from '../rdf/vocabulary.js';

/**
 * The judgments on links that no record's XML has a place for: every rejection, and the acceptance of a link for a
 * heading that keeps another identifier.
 */
export type Judgment = 'same' | 'different';

const PROPERTIES: Record<Judgment, string> = { same: owl('sameAs'), different: owl('differentFrom') };

/** The name of the graph in which a store keeps them. */
export function decisionsGraph(base: string): string {
  return `${base}graph/decisions`;
}

/** The statement of a judgment on an agent or a heading, and what was proposed for it. */
export function judgment(subject: string, verdict: Judgment, other: string): Statement {
  return [subject, PROPERTIES[verdict], other];
}

/** What an agent or a heading was judged to be, or not to be. */
export function judged(decisions: Graph, subject: string, verdict: Judgment): string[] {
  return decisions.get(subject)?.links(PROPERTIES[verdict]) ?? [];
}
