import type { Query } from '../syntax.js';
import { enclose, type Group, type Item, is, isGroup, symbolOf, verbatim, write } from '../text/groups.js';
import { unsupported } from '../text/mistakes.js';
import { datedVariables, mayBeDate } from './dated.js';
import type { Dialect } from './dialect.js';
import { operandOf, rewriteExpression, type Scope } from './expressions.js';
import { ownVariable } from './own-variables.js';

/** The clauses in which round brackets hold expressions. Elsewhere they hold paths, lists and rows of VALUES. */
const WITH_EXPRESSIONS = ['SELECT', 'GROUP', 'HAVING', 'ORDER'];
const AGGREGATES = ['COUNT', 'SUM', 'MIN', 'MAX', 'AVG', 'SAMPLE', 'GROUP_CONCAT'];
/** Keywords that a round bracket can follow without being their arguments. */
const NOT_FUNCTIONS = [...WITH_EXPRESSIONS, 'BY', 'DISTINCT', 'REDUCED', 'VALUES'];

/** An expression that is just a variable, in brackets or not. */
const VARIABLE = /^[\s(]*[?$][\p{L}\p{M}\p{N}_]+[\s)]*$/u;

/** Gives a function that writes parts of a query for an engine. What needs no change stays as the caller wrote it. */
export function rewriter(query: Query, dialect: Dialect): (items: Item[]) => string {
  const scope: Scope = {
    dialect,
    dated: datedVariables(query, dialect.isDated),
    pattern: (group) => enclose(group, rewriteLevel(group.items, scope)),
  };
  return (items) => rewriteLevel(items, scope);
}

/** A query, or what stands directly in one pair of curly brackets. */
function rewriteLevel(items: Item[], scope: Scope): string {
  const bound = scope.dialect.computesAsSql && withGroupingBound(items, scope);
  if (bound) return bound;
  const aliases = isGrouped(items) ? new Map<string, string>() : undefined;
  let [text, clause] = ['', ''];
  for (let i = 0; i < items.length; i++) {
    const [item, next, afterNext] = items.slice(i, i + 3) as [Item, Item?, Item?];
    if (is(item, ...WITH_EXPRESSIONS, 'VALUES')) clause = symbolOf(item);
    const width =
      WITH_EXPRESSIONS.includes(clause) || is(items[i - 1], 'FILTER', 'BIND') ? expressionWidth(item, next) : 0;
    if (width > 0) {
      const expression = items.slice(i, i + width);
      if (clause === 'ORDER') text += orderCondition(expression, scope, aliases);
      else if (clause === 'SELECT' && aliases && isGroup(item, '(')) text += projection(item, scope, aliases);
      else if (clause === 'GROUP' && isGroup(item, '(')) text += grouping(item, scope);
      else text += rewriteExpression(expression, scope);
      i += width - 1;
    } else if (is(item, 'SERVICE')) {
      if (!is(next, 'SILENT')) throw unsupported('SERVICE is not supported: a query reads this store only');
      // A silent call that fails gives one empty solution. No engine must be left to make it.
      text += ' {} ';
      i += 3;
    } else if (is(item, 'GRAPH') && scope.dialect.graph && next && next.kind !== 'group' && isGroup(afterNext, '{')) {
      text += scope.dialect.graph(next, scope.pattern(afterNext));
      i += 2;
    } else text += isGroup(item, '{') ? scope.pattern(item) : write([item]);
  }
  return text;
}

/** How many items an expression has that starts here, outside any brackets: a variable, a group or a call. */
function expressionWidth(item: Item, next: Item | undefined): number {
  if (item.kind === 'variable' || isGroup(item, '(')) return 1;
  return item.kind !== 'group' && !is(item, ...NOT_FUNCTIONS) && isGroup(next, '(') ? 2 : 0;
}

function orderCondition(items: Item[], scope: Scope, aliases?: Map<string, string>): string {
  const direction = is(items[0], 'ASC', 'DESC') ? symbolOf(items[0]) : undefined;
  const expression = direction ? items.slice(1) : items;
  if (!mayBeDate(expression, scope.dated)) return rewriteExpression(items, scope);
  // Virtuoso sorts by the name of an aggregate, but not by an expression that has it.
  const operand = operandOf(expression, scope.dialect.computesAsSql ? { ...scope, aliases } : scope);
  const keys = scope.dialect.dates.sortKeys(operand);
  return keys.map((key) => ` ${direction ?? 'ASC'}(${key}) `).join('');
}

/** Beside aggregates, Oxigraph refuses a variable that an earlier column binds. It gets that column's expression. */
function projection(column: Group, scope: Scope, aliases: Map<string, string>): string {
  const inScope = { ...scope, aliases };
  const text = rewriteExpression([column], inScope);
  aliases.set(write(column.items.slice(-1)).trim().slice(1), rewriteExpression(column.items.slice(0, -2), inScope));
  return text;
}

/** Oxigraph loses the new name in `GROUP BY (?a AS ?b)`, unless `?a` is part of a larger expression. */
function grouping(condition: Group, scope: Scope): string {
  const expression = condition.items.slice(0, -2);
  const isRenaming = is(condition.items.at(-2), 'AS') && VARIABLE.test(write(expression));
  if (!isRenaming) return rewriteExpression([condition], scope);
  return enclose(condition, `COALESCE(${rewriteExpression(expression, scope)})${write(condition.items.slice(-2))}`);
}

/**
 * Virtuoso gives a group twice if its key is computed with IF, as that of a date is. So a query that groups by
 * expressions is given them as BINDs at the end of its pattern, which is what they mean.
 */
function withGroupingBound(items: Item[], scope: Scope): string | undefined {
  const start = items.findIndex((item) => is(item, 'GROUP')) + 2;
  const where = items[start - 3];
  if (!isGroup(where, '{')) return undefined;
  const keys: string[] = [];
  let [end, binds] = [start, ''];
  for (let width = 0; end < items.length; end += width) {
    width = expressionWidth(items[end] as Item, items[end + 1]);
    if (width === 0) break;
    const key = items.slice(end, end + width);
    const [first] = key;
    const isNamed = isGroup(first, '(') && is(first.items.at(-2), 'AS');
    const isComputed = !VARIABLE.test(write(key));
    const name = isNamed ? write(first.items.slice(-1)) : isComputed ? ownVariable(`Key${end}`) : write(key);
    if (isComputed) binds += ` BIND(${rewriteExpression(isNamed ? first.items.slice(0, -2) : key, scope)} AS ${name})`;
    keys.push(name);
  }
  if (!binds) return undefined;
  const grouping = ` { ${scope.pattern(where)}${binds} } GROUP BY ${keys.join(' ')} `;
  return rewriteLevel([...items.slice(0, start - 3), verbatim(grouping), ...items.slice(end)], scope);
}

function isGrouped(items: Item[]): boolean {
  return items.some((item) => is(item, 'GROUP', ...AGGREGATES) || (isGroup(item, '(') && isGrouped(item.items)));
}
