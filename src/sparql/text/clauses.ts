import { type Group, type Item, is, isGroup, split } from './groups.js';

/** The outermost parts of a query, in their order. A part that the query lacks is empty. */
export interface Clauses {
  /** BASE and PREFIX. */
  prologue: Item[];
  /** The form, with its variables or its template. */
  head: Item[];
  /** FROM and FROM NAMED. */
  from: Item[];
  where: Item[];
  /** GROUP BY, HAVING and ORDER BY. */
  modifiers: Item[];
  /** LIMIT and OFFSET. */
  slice: Item[];
  values: Item[];
}

/** Divides a query that has been parsed. */
export function clausesOf(query: Item[]): Clauses {
  const clauses: Clauses = { prologue: [], head: [], from: [], where: [], modifiers: [], slice: [], values: [] };
  let part = clauses.prologue;
  for (const [index, item] of query.entries()) {
    const isPattern = isGroup(item, '{') && !is(query[index - 1], 'CONSTRUCT', 'EXISTS') && part !== clauses.values;
    if (is(item, 'SELECT', 'CONSTRUCT', 'DESCRIBE', 'ASK')) part = clauses.head;
    else if (is(item, 'FROM')) part = clauses.from;
    else if (is(item, 'WHERE') || isPattern) part = clauses.where;
    else if (is(item, 'GROUP', 'HAVING', 'ORDER')) part = clauses.modifiers;
    else if (is(item, 'LIMIT', 'OFFSET')) part = clauses.slice;
    else if (is(item, 'VALUES')) part = clauses.values;
    part.push(item);
  }
  return clauses;
}

/** The WHERE of each operation of an update that has been parsed, with all the declarations that come before it. */
export function patternsOf(update: Item[]): ({ prologue: Item[]; where: Group } | undefined)[] {
  const declarations: Item[] = [];
  return split(update, (item) => is(item, ';')).flatMap(({ items }) => {
    const start = items.findIndex((item) => item.kind === 'word' && !is(item, 'BASE', 'PREFIX'));
    if (start < 0) return [];
    declarations.push(...items.slice(0, start));
    const where = items.at(-1);
    return is(items.at(-2), 'WHERE') && isGroup(where, '{') ? { prologue: [...declarations], where } : undefined;
  });
}
