import { diffArrays } from 'diff';
import { collapseSpace, type XmlNode } from '../../xml/tree.js';
import type { EditList } from './edit-list.js';
import type { Range } from './source-spans.js';

/** A word, a space or a node of running text, and the stretches of the source that it stands in. */
export interface Token {
  value: XmlNode;
  ranges: Range[];
}

/** Tokens of the source that give way to new words and nodes, which go in at the offset `at`. */
export interface Hunk {
  at: number;
  removed: Token[];
  added: XmlNode[];
}

const SOURCE_TOKEN = /[ \t\r\n]+|<!\[CDATA\[.*?\]\]>|(?:&#?[^\s&;<]+;|[^ \t\r\n<])+/gs;
const WORD_OR_SPACE = / |[^ ]+/g;
/** Texts that differ in more words than this are replaced whole. */
const MOST_WORDS = 2000;

/** Adds the words and spaces of a stretch of source to `tokens`. */
export function addTokens(tokens: Token[], list: EditList, { start, end }: Range): void {
  for (const { 0: source, index } of list.text.slice(start, end).matchAll(SOURCE_TOKEN)) {
    const value = collapseSpace(/[&<]/.test(source) ? list.read(source) : source);
    const range = { start: start + index, end: start + index + source.length };
    const last = tokens.at(-1);
    // What stands for no text, such as an entity that is never read, is left where it is.
    if (value === ' ' && last?.value === ' ') last.ranges.push(range);
    else if (value !== '') tokens.push({ value, ranges: [range] });
  }
}

/** The fewest changes of whole words that turn `tokens`, which start at the offset `at`, into the `wanted` text and nodes. */
export function hunksOf(tokens: Token[], wanted: XmlNode[], at: number): Hunk[] {
  const words = wanted.flatMap<XmlNode>((node) =>
    typeof node === 'string' ? (collapseSpace(node).match(WORD_OR_SPACE) ?? []) : node,
  );
  const [old, parts] = [[...tokens], [] as Hunk[]];
  // An entity may stand for several words, so the ends are matched by their text.
  const wordsIn = (token: Token | undefined) =>
    typeof token?.value === 'string' ? token.value.match(WORD_OR_SPACE) : null;
  const fits = (own: string[] | null, from: number) => own?.every((word, k) => word === words[from + k]);
  let [first, from] = [0, 0];
  for (let own = wordsIn(old[0]); own && fits(own, from); own = wordsIn(old[++first])) from += own.length;
  for (
    let own = wordsIn(old.at(-1));
    old.length > first && own && words.length - own.length >= from && fits(own, words.length - own.length);
    own = wordsIn(old.at(-1))
  ) {
    words.length -= own.length;
    old.pop();
  }
  const [before, after] = [old.slice(first), words.slice(from)];
  const changes = diffArrays(
    before.map(({ value }) => value),
    after,
    { maxEditLength: MOST_WORDS },
  ) ?? [
    { removed: true, added: false, count: before.length, value: [] },
    { removed: false, added: true, count: after.length, value: after },
  ];
  let [next, hunk] = [first, undefined as Hunk | undefined];
  for (const { added, removed, count, value } of changes) {
    if (!added && !removed) hunk = undefined;
    else if (!hunk) {
      hunk = { at: tokens[next - 1]?.ranges.at(-1)?.end ?? tokens[0]?.ranges[0]?.start ?? at, removed: [], added: [] };
      parts.push(hunk);
    }
    if (hunk && added) hunk.added = value;
    if (hunk && removed) hunk.removed = tokens.slice(next, next + count);
    if (!added) next += count;
  }
  return parts;
}

/** White space at the start or end of an element's text does not count, so it stays as it is. */
export function trimEdge(tokens: Token[], wanted: XmlNode[], end: 0 | -1): void {
  if (tokens.at(end)?.value === ' ') tokens.splice(end, 1);
  const text = wanted.at(end);
  if (typeof text === 'string') wanted.splice(end, 1, text.replace(end === 0 ? /^[ \t\r\n]+/ : /[ \t\r\n]+$/, ''));
}
