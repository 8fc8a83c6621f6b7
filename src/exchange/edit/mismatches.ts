import type { Mapping } from '../../mapping/mapping.js';
import type { Derivation } from '../../mapping/rules/derived-rules.js';
import { type Graph, including, lexical, type Resource, sameTerm, type Term } from '../../rdf/graph.js';
import type { Edit } from '../../rdf/revised-graph.js';
import { PREFIXES, rdfs, schema, TYPE } from '../../rdf/vocabulary.js';
import { compareDates } from '../../values/date/calendar.js';

/** A property that is only ever derived for some classes. `rank` is its place in the order of the derivations. */
interface Derived {
  property: string;
  derivations: Derivation[];
  rank: number;
}

/** How the statements of a derived property differ from those that its derivations give. */
export interface Mismatch extends Edit, Derived {}

/** What is derived for a list of classes, and for the lists that have one class more. */
interface Table {
  derived?: Derived[];
  longer: Map<string, Table>;
}

const [LABEL, NAME] = [rdfs('label'), schema('name')];
const tables = new WeakMap<Mapping, Table>();

/** The mismatches among some nodes, each before those that may follow from it. */
export function findMismatches(
  nodes: Resource[],
  graph: Graph,
  mapping: Mapping,
  base: string,
  isWanted?: (derived: Derived) => boolean,
): Mismatch[] {
  const hasSchema = nodes.some(({ predicates }) => predicates.some(isOfSchema));
  const found: Mismatch[] = [];
  const compare = (node: Resource, derived: Derived, given: Term[]): void => {
    const stated = node.all(derived.property);
    if (stated.length === given.length && stated.every((term, i) => sameTerm(term, given[i] as Term))) return;
    // Values that were joined may since have come to stand in another order.
    if (derived.derivations.some(({ source }) => source.join) && wordsOf(stated) === wordsOf(given)) return;
    if (isTiedInterval(node, derived, stated, given)) return;
    const [added, removed] = [lacking(stated, given), lacking(given, stated)];
    if (added.length + removed.length > 0) found.push({ ...derived, subject: node.iri, added, removed });
  };
  const inverses = new Map<string, Derived & { holders: Map<Term, Term[]> }>();
  for (const node of nodes) {
    for (const derived of onlyDerived(node, mapping)) {
      const { property, derivations } = derived;
      if ((!hasSchema && isOfSchema(property)) || (isWanted && !isWanted(derived))) continue;
      let values: Term[] = [];
      for (const each of derivations) {
        if (each.ifMissing && values.length > 0) continue;
        const more = each.node ? madeNodes(node, derived, graph) : valuesOf(each, node, graph, base);
        if (more.length > 0) values = values.length > 0 ? values.concat(more) : more;
      }
      if (!derivations[0]?.reverse) compare(node, derived, values);
      else {
        const inverse = inverses.get(property) ?? { ...derived, holders: new Map() };
        inverses.set(property, inverse);
        for (const value of values) inverse.holders.set(value, including(inverse.holders.get(value), node.iri));
      }
    }
  }
  for (const { holders, ...derived } of inverses.values())
    for (const [iri, given] of holders) {
      const node = graph.get(iri);
      if (node) compare(node, derived, given);
    }
  return found.sort((a, b) => a.rank - b.rank);
}

/** The properties that a node's classes derive and no rule states, but for the direct properties of relations. */
export function onlyDerived(node: Resource, mapping: Mapping): Derived[] {
  const types = node.links(TYPE);
  let table: Table = tables.get(mapping) ?? { longer: new Map() };
  if (table.longer.size === 0) tables.set(mapping, table);
  for (const type of types) {
    const longer: Table = table.longer.get(type) ?? { longer: new Map() };
    if (!longer.derived) table.longer.set(type, longer);
    table = longer;
  }
  table.derived ??= derivedFor(types, mapping);
  return table.derived;
}

function derivedFor(types: string[], mapping: Mapping): Derived[] {
  const all = [...new Set(types.flatMap((type) => mapping.derived.get(type) ?? []))].filter(({ chain }) => !chain);
  return [...new Set(all.map(({ property }) => property))].flatMap((property) => {
    const derivations = all.filter((each) => each.property === property);
    const isPlain = derivations.every((each) => !each.alsoPrimary && each.reverse === derivations[0]?.reverse);
    if (!isPlain || property === TYPE || mapping.relations.get(property)) return [];
    return { property, derivations, rank: Math.max(...derivations.map((each) => rankOf(each, mapping))) };
  });
}

/** Each derivation sees what those of a lower rank have given. */
export function rankOf(derivation: Derivation, { derived }: Mapping): number {
  return [...derived.values()].flat().indexOf(derivation);
}

export function isOfSchema(property: string): boolean {
  return property.startsWith(PREFIXES.schema);
}

/** Which of several values is the first depends on the order of the statements, and RDF tools do not keep that. */
function valuesOf(derivation: Derivation, node: Resource, graph: Graph, base: string): Term[] {
  const values = derivation.values(node, graph, base, true);
  if (!derivation.source.first || values.length < 2) return values;
  // schema.org's name repeats the label, and so tells which it was even when the label has been changed to another.
  const chosen = (property: string): Term | undefined => values.find((value) => node.has(property, value));
  const stated = chosen(derivation.property);
  return [(stated && derivation.property === LABEL ? chosen(NAME) : undefined) ?? stated ?? (values[0] as Term)];
}

/** A link to a node that a derivation makes is taken as given while that node is there. */
function madeNodes(node: Resource, { property }: Derived, graph: Graph): Term[] {
  return node.all(property).filter((iri) => graph.get(iri));
}

/** Of 1997 and 1997-03-19 neither is the earlier, so which is an end of an interval depends on the order of the statements. */
function isTiedInterval(node: Resource, { derivations }: Derived, stated: Term[], given: Term[]): boolean {
  const reads = derivations.find(({ source }) => source.as?.includes('interval'))?.reads ?? [];
  const dates = reads.flatMap((property) => node.all(property).map(lexical));
  if (dates.length <= reads.length || stated.length !== 1 || given.length !== 1) return false;
  const [was, is] = [stated, given].map(([term]) => lexical(term as Term).split('/')) as [string[], string[]];
  const areTied = (a = '', b = ''): boolean =>
    dates.includes(a) && dates.some((date) => compareDates(date, a) === 0 && compareDates(date, b) === 0);
  return was.length <= 2 && areTied(was[0], is[0]) && areTied(was.at(-1), is.at(-1));
}

function wordsOf(terms: Term[]): string {
  return terms
    .flatMap((term) => lexical(term).split(' '))
    .sort()
    .join(' ');
}

function lacking(terms: Term[], others: Term[]): Term[] {
  const key = (term: Term): string => (typeof term === 'string' ? term : `"${term.text}`);
  const known = new Set(others.map(key));
  return terms.filter((term) => known.size < known.add(key(term)).size);
}
