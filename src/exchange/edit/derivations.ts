import type { Mapping } from '../../mapping/mapping.js';
import type { Derivation } from '../../mapping/rules/derived-rules.js';
import { describeStatement, describeTerm } from '../../rdf/describe-statement.js';
import type { Graph, Resource, Statement } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import { sameWords } from './same-words.js';
import { trace } from './trace-derivation.js';

/** The derivations that give a node a property. */
export function derivationsOf(node: Resource, property: string, { derived }: Mapping, reverse = false): Derivation[] {
  const all = node.links(TYPE).flatMap((type) => derived.get(type) ?? []);
  return [...new Set(all)].filter((each) => each.property === property && each.reverse === reverse && !each.chain);
}

/** Whether a derivation gives its values just as it finds them. */
export function isCopy({ source, node }: Derivation): boolean {
  return !node && !source.as?.length && source.join === undefined && source.is === undefined;
}

/** The statement that a derived value comes from, in the end, or else the properties that it is worked out from. */
export function sourceOf([subject, property, value]: Statement, graph: Graph, mapping: Mapping, base: string): string {
  const holder = graph.get(value);
  const [inverse] = holder ? derivationsOf(holder, property, mapping, true) : [];
  if (holder && inverse) return describeStatement([holder.iri, inverse.reads[0] ?? '', subject]);
  const derivations = derivationsOf(graph.get(subject) as Resource, property, mapping);
  const read = [...trace(derivations, subject, graph, base).reads].flatMap(([iri, properties]) =>
    [...properties].flatMap((each) => (graph.get(iri)?.all(each) ?? []).map((term): Statement => [iri, each, term])),
  );
  const copied = read.find(([iri, each, term]) => sameWords(term, value) && (iri !== subject || each !== property));
  if (!copied)
    return `${[...new Set(read.map(([, each]) => describeTerm(each)))].join(', ') || 'the class'} of <${subject}>`;
  const isDerived = derivationsOf(graph.get(copied[0]) as Resource, copied[1], mapping).some(
    (each) => !each.alsoPrimary,
  );
  return isDerived ? sourceOf(copied, graph, mapping, base) : describeStatement(copied);
}
