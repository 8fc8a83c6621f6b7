import type { Token } from './sparql-tokens.js';

/** What stands between a bracket and its partner. */
export interface Group {
  kind: 'group';
  open: Token;
  items: Item[];
  close: Token;
}

export type Item = Token | Group;

/** Gathers tokens into groups. Their brackets must be balanced, as they are in a text that has been parsed. */
export function nest(tokens: Token[]): Item[] {
  const outer: { open: Token; items: Item[] }[] = [];
  let items: Item[] = [];
  for (const token of tokens) {
    const enclosing = is(token, '}', ')', ']') ? outer.pop() : undefined;
    if (enclosing) {
      enclosing.items.push({ kind: 'group', open: enclosing.open, items, close: token });
      items = enclosing.items;
    } else if (is(token, '{', '(', '[')) {
      outer.push({ open: token, items });
      items = [];
    } else items.push(token);
  }
  return items;
}

/** The text of items as they stand. */
export function write(items: Item[]): string {
  let text = '';
  for (const item of items) text += item.kind === 'group' ? enclose(item, write(item.items)) : item.gap + item.text;
  return text;
}

/** An item for a text that is to be written as it is. */
export function verbatim(text: string): Token {
  return { kind: 'mark', text, gap: ' ', start: 0 };
}

/** A text in the brackets of a group. */
export function enclose({ open, close }: Group, text: string): string {
  return open.gap + open.text + text + close.gap + close.text;
}

/** A keyword in capitals or a mark, and for anything else the empty string. */
export function symbolOf(item: Item | undefined): string {
  return item?.kind === 'group' ? '' : (item?.symbol ?? '');
}

/** Whether an item is one of these keywords or marks. */
export function is(item: Item | undefined, ...symbols: string[]): boolean {
  return symbols.includes(symbolOf(item));
}

/** Whether an item is a group in this kind of bracket. */
export function isGroup<B extends '{' | '('>(
  item: Item | undefined,
  bracket: B,
): item is Group & { open: { text: B } } {
  return item?.kind === 'group' && item.open.text === bracket;
}

/** The runs of items between the separators, each with the separator before it. */
export function split(
  items: Item[],
  isSeparator: (item: Item, index: number) => boolean,
): { after?: Item; items: Item[] }[] {
  const runs: { after?: Item; items: Item[] }[] = [{ items: [] }];
  for (const [index, item] of items.entries()) {
    if (isSeparator(item, index)) runs.push({ after: item, items: [] });
    else runs.at(-1)?.items.push(item);
  }
  return runs;
}
