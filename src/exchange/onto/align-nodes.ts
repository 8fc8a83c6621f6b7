import { diffArrays } from 'diff';
import { isElement, type XmlElement, type XmlNode } from '../../xml/tree.js';

/** The index of a node among the old siblings, and that of the node it has become among the new. */
export type Pair = [before: number, after: number];

/** How the siblings of one element are told apart. */
export interface Likeness {
  key(node: XmlNode): string;
  /** How alike two elements of one name must be, from 0 to 1, to count as one that was edited. */
  least(before: XmlElement, after: XmlElement): number;
}

/** With more candidate pairs than this, elements are paired in order, not by what they hold. */
const MOST_TRIALS = 250_000;

/** Which old siblings live on as which new ones, in order. The others were removed or added. */
export function alignNodes(before: XmlNode[], after: XmlNode[], likeness: Likeness): Pair[] {
  const [a, b] = [before.map((node) => likeness.key(node)), after.map((node) => likeness.key(node))];
  const same = equalPairs(a, b);
  const [pairedA, pairedB] = [new Set(same.map(([i]) => i)), new Set(same.map(([, j]) => j))];
  // A node that is left over on both sides has moved, and is not to be made into another.
  const leftB = new Set(b.filter((_, j) => !pairedB.has(j)));
  const moved = new Set(a.filter((key, i) => !pairedA.has(i) && leftB.has(key)));
  const between = (nodes: XmlNode[], keys: string[], from: number, to: number): number[] =>
    Array.from({ length: to - from }, (_, k) => from + k).filter(
      (k) => isElement(nodes[k]) && !moved.has(keys[k] as string),
    );

  const pairs: Pair[] = [];
  let [i, j] = [0, 0];
  for (const [nextI, nextJ] of [...same, [a.length, b.length] as Pair]) {
    if (nextI > i && nextJ > j) {
      const [olds, news] = [between(before, a, i, nextI), between(after, b, j, nextJ)];
      const elements = (nodes: XmlNode[], indexes: number[]) => indexes.map((k) => nodes[k] as XmlElement);
      for (const [x, y] of alikePairs(elements(before, olds), elements(after, news), likeness)) {
        pairs.push([olds[x] as number, news[y] as number]);
      }
    }
    if (nextI < a.length) pairs.push([nextI, nextJ]);
    [i, j] = [nextI + 1, nextJ + 1];
  }
  return pairs;
}

/** A longest list of equal keys. Among equals, the one that leaves nodes at their positions. */
function equalPairs(a: string[], b: string[]): Pair[] {
  // Keys that only one side has cannot pair, and would make the search slow after an edit of thousands.
  const shared = (keys: string[], other: Set<string>) => [...keys.keys()].filter((k) => other.has(keys[k] as string));
  const [left, right] = [shared(a, new Set(b)), shared(b, new Set(a))];
  const pairs: Pair[] = [];
  let [x, y] = [0, 0];
  for (const { added, removed, count } of diffArrays(
    left.map((k) => a[k]),
    right.map((k) => b[k]),
  )) {
    if (added) y += count;
    else if (removed) x += count;
    else for (let n = 0; n < count; n++) pairs.push([left[x++] as number, right[y++] as number]);
  }
  const inPlace = a.length === b.length ? [...a.keys()].filter((k) => a[k] === b[k]) : [];
  return inPlace.length >= pairs.length ? inPlace.map((k) => [k, k]) : pairs;
}

/** Pairs elements of one name so that, all in all, the pairs have most in common. */
function alikePairs(olds: XmlElement[], news: XmlElement[], likeness: Likeness): Pair[] {
  const [oldWords, newWords] = [olds.map((element) => wordsOf(element)), news.map((element) => wordsOf(element))];
  const score = (x: number, y: number): number => {
    const [before, after] = [olds[x] as XmlElement, news[y] as XmlElement];
    if (before.name !== after.name || before.namespace !== after.namespace) return 0;
    const share = sharedPart(oldWords[x] as Set<string>, newWords[y] as Set<string>);
    return share >= likeness.least(before, after) ? share : 0;
  };
  if (olds.length * news.length > MOST_TRIALS) return inOrder(olds.length, news.length, score);
  const width = news.length + 1;
  const best = new Float64Array((olds.length + 1) * width);
  const at = (x: number, y: number): number => best[x * width + y] as number;
  for (let x = olds.length - 1; x >= 0; x--) {
    for (let y = news.length - 1; y >= 0; y--) {
      best[x * width + y] = Math.max(at(x + 1, y), at(x, y + 1), score(x, y) + at(x + 1, y + 1));
    }
  }
  const pairs: Pair[] = [];
  for (let x = 0, y = 0; x < olds.length && y < news.length; ) {
    if (score(x, y) > 0 && at(x, y) === score(x, y) + at(x + 1, y + 1)) pairs.push([x++, y++]);
    else if (at(x, y) === at(x + 1, y)) x++;
    else y++;
  }
  return pairs;
}

/** Walks both lists, and passes over a node of the longer one where its neighbour fits better. */
function inOrder(olds: number, news: number, score: (x: number, y: number) => number): Pair[] {
  const pairs: Pair[] = [];
  for (let x = 0, y = 0; x < olds && y < news; ) {
    const [surplus, here] = [olds - x - (news - y), score(x, y)];
    if (surplus > 0 && score(x + 1, y) > here) x++;
    else if (surplus < 0 && score(x, y + 1) > here) y++;
    else if (here > 0) pairs.push([x++, y++]);
    else if (surplus > 0) x++;
    else y++;
  }
  return pairs;
}

function wordsOf(element: XmlElement, words = new Set<string>()): Set<string> {
  words.add(`<${element.name}`);
  for (const { name, value } of element.attributes) words.add(`${name}=${value}`);
  for (const child of element.children) {
    if (isElement(child)) wordsOf(child, words);
    else if (typeof child === 'string') for (const word of child.match(/\S+/g) ?? []) words.add(word);
  }
  return words;
}

function sharedPart(a: Set<string>, b: Set<string>): number {
  let shared = 0;
  for (const word of a) if (b.has(word)) shared++;
  return (2 * shared) / (a.size + b.size);
}
