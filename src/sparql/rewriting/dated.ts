/** Works out which parts of a query can be dates, so that only those are rewritten. */
import { xsd } from '../../rdf/vocabulary.js';
import { type Query, type Triple, type ValuePatternRow, visit } from '../syntax.js';
import { type Item, is, isGroup, split } from '../text/groups.js';

/** The datatypes that compare with each other by their first day. */
export const DATE_TYPES = new Set(['gYear', 'gYearMonth', 'date'].map(xsd));

/** Whether some statement with this property may have a date as its object. */
export type IsDatedProperty = (iri: string) => boolean;

export const COMPARISONS = ['=', '!=', '<', '>', '<=', '>=', 'IN', 'NOT'];

/** Functions that give one of their arguments. */
const PASSING_ON = ['IF', 'COALESCE', 'MIN', 'MAX', 'SAMPLE'];

/** The names of the variables that can be bound to a date anywhere in a query. */
export function datedVariables({ tree, items }: Query, isDated: IsDatedProperty): Set<string> {
  const dated = new Set<string>();
  const triples: Triple[] = [];
  visit(tree, (node) => {
    if ('predicate' in node && 'subject' in node) triples.push(node as Triple);
    const rows = 'values' in node && Array.isArray(node.values) ? (node.values as ValuePatternRow[]) : [];
    for (const [name, term] of rows.flatMap((row) => Object.entries(row))) if (isDate(term)) dated.add(name.slice(1));
  });
  const assignments = assignmentsIn(items);
  const subjects = new Set(triples.flatMap(({ subject, predicate }) => ('termType' in predicate ? subject.value : [])));
  for (let known = -1; known < dated.size; ) {
    known = dated.size;
    for (const triple of triples) noteTriple(triple, isDated, dated, subjects);
    for (const [name, expression] of assignments) if (mayBeDate(expression, dated)) dated.add(name);
  }
  return dated;
}

/** Whether an expression can give a date. */
export function mayBeDate(expression: Item[], dated: ReadonlySet<string>): boolean {
  if (expression.some((item) => is(item, '||', '&&', ...COMPARISONS))) return false;
  return expression.some((item, index) => {
    const before = expression[index - 1];
    if (item.kind === 'variable') return dated.has(item.text.slice(1));
    if (item.kind !== 'group') {
      return DATE_TYPES.has(item.iri ?? '') && (is(before, '^^') || isGroup(expression[index + 1], '('));
    }
    const isCall = before !== undefined && before.kind !== 'mark' && !is(before, 'DISTINCT');
    if (isCall && !is(before, ...PASSING_ON)) return is(before, 'STRDT');
    return split(item.items, (each) => is(each, ',')).some(({ items }) => mayBeDate(items, dated));
  });
}

function noteTriple(triple: Triple, isDated: IsDatedProperty, dated: Set<string>, subjects: Set<string>): void {
  const { subject, predicate, object } = triple;
  const note = (term: Triple['object']) => term.termType === 'Variable' && dated.add(term.value);
  if ('termType' in predicate) {
    if (predicate.termType === 'Variable' || isDated(predicate.value)) note(object);
    return;
  }
  let [reachesDate, turns, mayStay] = [false, false, false];
  visit(predicate, (node) => {
    const { pathType, items } = node as Exclude<Triple['predicate'], { termType: string }>;
    reachesDate ||= pathType === '!' || items.some((step) => 'termType' in step && isDated(step.value));
    turns ||= pathType === '^';
    mayStay ||= pathType === '*' || pathType === '?';
  });
  // A path of no steps can give any node of the graph, unless one of its ends is a thing.
  const isThing = ({ termType, value }: Triple['object']) =>
    termType === 'NamedNode' || (subjects.has(value) && !dated.has(value));
  const staysAtDate = mayStay && !isThing(subject) && !isThing(object);
  if (reachesDate || staysAtDate) note(object);
  if ((reachesDate && turns) || staysAtDate) note(subject);
}

function isDate(term: ValuePatternRow[string]): boolean {
  return term?.termType === 'Literal' && DATE_TYPES.has(term.datatype.value);
}

/** Every `(expression AS ?name)`. */
function assignmentsIn(items: Item[]): [name: string, expression: Item[]][] {
  const inner = items.flatMap((item) => (item.kind === 'group' ? assignmentsIn(item.items) : []));
  const target = items.at(-1);
  const isAssignment = is(items.at(-2), 'AS') && target?.kind === 'variable';
  return isAssignment ? [[target.text.slice(1), items.slice(0, -2)], ...inner] : inner;
}
