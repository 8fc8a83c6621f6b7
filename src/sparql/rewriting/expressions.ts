import { InputError } from '../../problem.js';
import { xsd } from '../../rdf/vocabulary.js';
import { enclose, type Group, type Item, is, isGroup, split, symbolOf, write } from '../text/groups.js';
import { extreme, FIELDS, firstDayOf, type Operand } from './date-comparison.js';
import { COMPARISONS, mayBeDate } from './dated.js';
import type { Dialect } from './dialect.js';

/** What an expression is rewritten with. */
export interface Scope {
  dialect: Dialect;
  /** The names of the variables that can be dates. */
  dated: ReadonlySet<string>;
  /** Rewrites the pattern of an EXISTS. */
  pattern(group: Group): string;
  /** Expressions to put in the place of variables, by name. */
  aliases?: ReadonlyMap<string, string>;
}

/** What an expression starts with if it gives true or false. */
const TESTS = /^(!|TRUE|FALSE|EXISTS|BOUND|IS\w+|CONTAINS|STRSTARTS|STRENDS|REGEX|SAMETERM|LANGMATCHES)$/;

/** A date's expression is repeated several times, so nested ones grow fast. */
const MOST_CHARACTERS = 2_000_000;

/** The text of an expression, or of a list of them, with brackets added and with dates made comparable. */
export function rewriteExpression(items: Item[], scope: Scope): string {
  if (scope.dialect.computesAsSql && is(items.at(-2), 'AS') && isTruth(items.slice(0, -2))) {
    return `<${xsd('boolean')}>(${rewriteExpression(items.slice(0, -2), scope)})${write(items.slice(-2))}`;
  }
  const text = split(items, (item) => is(item, ',', ';', '||', '&&', 'AS', 'DISTINCT'))
    .map(
      ({ after, items }) => write(after ? [after] : []) + (is(after, 'AS') ? write(items) : comparison(items, scope)),
    )
    .join('');
  if (text.length > MOST_CHARACTERS && text.length > 2 * write(items).length) {
    const message = 'an expression has too many comparisons of dates inside each other; BIND its parts to variables';
    throw new InputError({ code: 'query-too-deep', message });
  }
  return text;
}

/** An expression that may be a date, rewritten. */
export function operandOf(items: Item[], scope: Scope): Operand {
  const [literal, mark, datatype, more] = items;
  const isConstant = literal?.kind === 'string' && is(mark, '^^') && datatype?.kind !== 'group' && !more;
  const date = isConstant ? firstDayOf(literal.text.replace(/^["']+|["']+$/g, ''), datatype?.iri ?? '') : undefined;
  const text = rewriteExpression(items, scope);
  return { text: items.length > 1 ? `(${text})` : text.trim(), date };
}

function isTruth(items: Item[]): boolean {
  const [first] = items;
  if (items.length === 1 && isGroup(first, '(')) return isTruth(first.items);
  return TESTS.test(symbolOf(first)) || items.some((item) => is(item, '||', '&&', ...COMPARISONS));
}

function comparison(items: Item[], scope: Scope): string {
  // NOT at the start is that of NOT EXISTS.
  const at = items.findIndex((item, i) => is(item, ...COMPARISONS) && !is(items[i + 1], 'EXISTS'));
  if (at < 0) return sum(items, scope);
  const width = is(items[at], 'NOT') ? 2 : 1;
  const [left, operator, right] = [items.slice(0, at), items.slice(at, at + width), items.slice(at + width)];
  const { dates } = scope.dialect;
  if (!mayBeDate(left, scope.dated) || !mayBeDate(right, scope.dated)) {
    return sum(left, scope) + write(operator) + sum(right, scope);
  }
  const [list] = right;
  if (!is(operator.at(-1), 'IN') || !isGroup(list, '(')) {
    return ` ${dates.compare(operandOf(left, scope), symbolOf(operator[0]), operandOf(right, scope))} `;
  }
  const key = (each: Item[]) =>
    mayBeDate(each, scope.dated) ? dates.key(operandOf(each, scope)) : rewriteExpression(each, scope);
  return ` ${key(left)} ${write(operator)} (${split(list.items, (item) => is(item, ',')).map((each) => key(each.items))})`;
}

function sum(items: Item[], scope: Scope): string {
  const product = (factors: Item[]) => chain(factors, ['*', '/'], scope, (each) => primary(each, scope));
  return chain(items, ['+', '-'], scope, product);
}

/** Oxigraph 0.5 groups operators of one rank from the right, and so takes `10-3-2` for 9. It is given `(10-3)-2`. */
function chain(items: Item[], operators: string[], scope: Scope, rewrite: (operand: Item[]) => string): string {
  const isBinary = (item: Item, i: number) => i > 0 && is(item, ...operators) && items[i - 1]?.kind !== 'mark';
  let text = '';
  for (const [index, { after, items: operand }] of split(items, isBinary).entries()) {
    if (index > 1) text = `(${text})`;
    if (is(after, '/') && scope.dialect.computesAsSql) text = `(${text} * 1.0)`;
    text += write(after ? [after] : []) + rewrite(operand);
  }
  return text;
}

/** A term, a call or a bracketed expression, with its sign. */
function primary(items: Item[], scope: Scope): string {
  const last = items.at(-1);
  if (isGroup(last, '{')) return write(items.slice(0, -1)) + scope.pattern(last);
  if (last?.kind === 'variable' && scope.aliases?.has(last.text.slice(1))) {
    return `${write(items.slice(0, -1))} (${scope.aliases.get(last.text.slice(1))})`;
  }
  if (!isGroup(last, '(')) return write(items);
  const name = symbolOf(items.at(-2));
  const argument = last.items.filter((item) => !is(item, 'DISTINCT'));
  if ((name === 'MIN' || name === 'MAX') && mayBeDate(argument, scope.dated)) {
    return `${write(items.slice(0, -2))} ${extreme(name, operandOf(argument, scope).text, scope.dialect.dates)}`;
  }
  if (FIELDS.includes(name) && mayBeDate(argument, scope.dated)) {
    return `${write(items.slice(0, -2))} ${scope.dialect.dates.part(name, operandOf(argument, scope).text)}`;
  }
  const alias = name === 'BOUND' && argument[0]?.kind === 'variable' && scope.aliases?.get(argument[0].text.slice(1));
  if (alias) return `${write(items.slice(0, -2))} COALESCE(IF(ISIRI(${alias}), true, true), false)`;
  return write(items.slice(0, -1)) + enclose(last, rewriteExpression(last.items, scope));
}
