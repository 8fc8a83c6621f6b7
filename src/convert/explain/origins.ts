import type { Mapping } from '../../mapping/mapping.js';
import { type Graph, type Statement, sameTerm, statementKey, type Term } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Trace } from '../engine/trace.js';

/** Where a statement came from. */
export interface Origin {
  statement: Statement;
  element: XmlElement;
  /** The `file:line` of its rule. The engine's own statements, such as those of a relation node, have none. */
  rule: string | undefined;
  /** Whether it follows from other statements, and was not read from the element. */
  derived: boolean;
}

/** An element's position in the record, and that of the last element inside it. */
export type Extent = [first: number, last: number];

const keyOf = ([subject, predicate, object]: Statement): string => `${subject} ${statementKey(predicate, object)}`;

/**
 * The origin of each statement of a converted record, whose elements are given in order. A derived statement is put
 * with the element that gave its value or, failing that, with the later of those that gave its two ends.
 */
export function originsOf(trace: Trace, extents: Map<XmlElement, Extent>, mapping: Mapping, base: string): Origin[] {
  const read = new Map(trace.stated.map((each) => [keyOf(each.statement), each]));
  const all = [...trace.resources()].flatMap((resource) =>
    [...resource.statements()].map(([predicate, object]): Statement => [resource.iri, predicate, object]),
  );
  const position = (element: XmlElement): number => extents.get(element)?.[0] ?? 0;
  const [root] = extents.keys();
  const givers = giversOf(trace, all, position);

  const elementOf = ([subject, predicate, object]: Statement): XmlElement => {
    const [owner = root as XmlElement] = givers(subject);
    const [first = 0, last = 0] = extents.get(owner) ?? [];
    const others = predicate === TYPE ? [] : givers(object);
    const inside = others.find((each) => position(each) >= first && position(each) <= last);
    const [other] = typeof object === 'string' ? others : [];
    return inside ?? (other && position(other) > first ? other : owner);
  };
  return all.map((statement) => {
    const { element, rule } = read.get(keyOf(statement)) ?? {};
    if (element) return { statement, element, rule: rule?.where, derived: false };
    return {
      statement,
      element: elementOf(statement),
      rule: derivedBy(statement, trace, mapping, base),
      derived: true,
    };
  });
}

/** For a node or a value, the elements that gave it. A node that the engine made has that of the innermost node that leads to it. */
function giversOf(
  trace: Trace,
  all: Statement[],
  position: (element: XmlElement) => number,
): (term: Term) => XmlElement[] {
  const givers = new Map<string, XmlElement[]>();
  const of = (term: Term): XmlElement[] => givers.get(statementKey('', term)) ?? [];
  for (const { statement, element } of trace.stated) {
    const key = statementKey('', statement[1] === TYPE ? statement[0] : statement[2]);
    if (!givers.get(key)?.push(element)) givers.set(key, [element]);
  }
  const stated = new Set(givers.keys());
  // Twice, since a relation node leads on to a thing that is only mentioned.
  for (const [subject, predicate, object] of [...all, ...all]) {
    const [[from], [known], key] = [of(subject), of(object), statementKey('', object)];
    if (!from || typeof object !== 'string' || predicate === TYPE || stated.has(key)) continue;
    if (!known || position(from) > position(known)) givers.set(key, [from]);
  }
  return of;
}

function derivedBy(
  [subject, predicate, object]: Statement,
  graph: Graph,
  mapping: Mapping,
  base: string,
): string | undefined {
  for (const reverse of [false, true]) {
    const [from, value] = reverse ? [graph.get(object), subject] : [graph.get(subject), object];
    for (const each of from?.links(TYPE).flatMap((type) => mapping.derived.get(type) ?? []) ?? []) {
      if (!from || each.property !== predicate || each.reverse !== reverse) continue;
      const held = each.node ? (graph.get(value)?.all(each.node.into) ?? []) : [value];
      const values = each.values(from, graph, base);
      if (held.some((term) => values.some((other) => sameTerm(term, other)))) return each.source.where;
    }
  }
  return undefined;
}
