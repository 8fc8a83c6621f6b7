/** What is told of an RDF file where a derived statement is out of step, and nothing shows that an edit was meant by it. */
import { refusal } from '../../export/engine/new-values.js';
import type { Mapping } from '../../mapping/mapping.js';
import { baseOf } from '../../model/record-terms.js';
import type { Problem } from '../../problem.js';
import { describeStatement } from '../../rdf/describe-statement.js';
import type { Graph, Resource, Statement, Term } from '../../rdf/graph.js';
import { isCopy, sourceOf } from './derivations.js';
import { findMismatches, isOfSchema, type Mismatch } from './mismatches.js';
import { Parts } from './parts.js';
import { sameWords } from './same-words.js';

/** A deletion that is not carried, since a tool may drop a derived statement and mean nothing by it. */
export function passedOver(statement: Statement, source: string): Problem {
  const reason = `it follows from other statements, so the XML is as it was; edit ${source} instead`;
  return { ...refusal(statement, reason, 'deleted').problem, severity: 'warning' };
}

/**
 * For a record with no layout, which cannot tell which of two texts that disagree is the new one. Where schema.org's copy
 * of a copy still has the primary statement's words, the one between them was edited. The rest are doubts.
 */
export function disagreements(
  record: Resource,
  graph: Graph,
  mapping: Mapping,
): { edits: Mismatch[]; doubts: Problem[] } {
  const base = baseOf(record.iri);
  const nodes = graph.each(new Parts(graph, record.iri, mapping).of.keys());
  const mismatches = findMismatches(nodes, graph, mapping, base, ({ derivations }) => derivations.every(isCopy)).filter(
    ({ added, removed }) => [added[0], removed[0]].every((term) => typeof term === 'object'),
  );
  const isEcho = (echo: Mismatch, { subject, property, removed }: Mismatch): boolean =>
    echo.subject === subject &&
    isOfSchema(echo.property) &&
    echo.derivations.some(({ reads }) => reads.includes(property)) &&
    sameWords(echo.added[0] as Term, removed[0] as Term);
  const edits = mismatches.filter((each) => mismatches.some((echo) => isEcho(echo, each)));
  const [doubt] = mismatches.filter((each) => !edits.some(({ subject }) => subject === each.subject));
  if (!doubt) return { edits, doubts: [] };
  const { subject, property, added, removed } = doubt;
  const source = sourceOf([subject, property, removed[0] as Term], graph, mapping, base);
  const message = `${describeStatement([subject, property, added[0] as Term])} disagrees with ${source}, which the XML follows; edit that if it is the old one`;
  return { edits, doubts: [{ severity: 'warning', code: 'refused-edit', message }] };
}
