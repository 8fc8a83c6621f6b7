import { diffArrays } from 'diff';
import {
  LAYOUT,
  type Layout,
  type LayoutElement,
  type LayoutNode,
  type LayoutPart,
  NODE_SLOT,
  type Shape,
  SLOT,
  WHOLE_SLOT,
} from '../../mapping/layout/layout.js';
import { OWN_TEXT } from '../../mapping/rules/place.js';
import { DIGEST_LENGTH, digest, digestOf } from '../../model/digest.js';
import { baseOf } from '../../model/record-terms.js';
import { type Graph, lexical } from '../../rdf/graph.js';
import { tidy } from '../../xml/tree.js';

/**
 * What the layouts of a record say of the XML that they were made from: a mark for each tag, attribute and text, in
 * order. An edit of the statements leaves it as it is, so it tells whether a file is still the one that was converted.
 */
export interface Outline {
  marks: string[];
  /** The digest of the record's own layout, without those of its components. */
  root: string;
  /** The digests of the nodes whose layouts were deleted with them. */
  missing: string[];
  profile?: string;
}

/** Lists that differ in more marks than this are not searched for a common order. */
const MOST_STEPS = 5000;

/** Reads the outlines of the records of a graph. */
export class Outliner {
  private readonly parts = new Map<string, Map<string, string>>();

  constructor(private readonly graph: Graph) {}

  /** Undefined for a record with no layout, or with a damaged one. The nodes of `without` are left out. */
  of(iri: string, without: string[] = []): Outline | undefined {
    const text = this.graph.get(iri)?.first(LAYOUT);
    if (text === undefined) return undefined;
    const parts = this.partsUnder(baseOf(iri));
    const [left, outline]: [Set<string>, Outline] = [
      new Set(without),
      { marks: [], root: digest(lexical(text)), missing: [] },
    ];

    const add = (node: LayoutNode, part: LayoutPart, name: string): void => {
      if (node === 0) return;
      if (typeof node === 'string') {
        if (tidy(node)) outline.marks.push(`${name} ${OWN_TEXT.text} ${digest(tidy(node))}`);
      } else if (typeof node[0] === 'number') element(node as LayoutElement, part);
      else if (node[0] === 'block') {
        outline.marks.push(`${node[1]}${node[2]}`);
        for (const child of node.slice(3)) add(child as LayoutNode, part, name);
      } else outline.marks.push(tidy(node.join(' ').replace(/^held/, 'run')));
    };
    const element = (node: LayoutElement, part: LayoutPart): void => {
      const [number, digests, ...children] = node;
      const shape = part.shapes[number] as Shape;
      const link = (shape[2] ?? []).findIndex(([at, , , flags]) => at === NODE_SLOT && flags.includes(SLOT.ownLayout));
      if (link >= 0) {
        const owner = digestAt(digests, link);
        const own = left.has(owner) ? undefined : parts.get(owner);
        // A node that two elements share is entered once.
        left.add(owner);
        if (own === undefined) outline.missing.push(owner);
        else whole(JSON.parse(own));
        return;
      }
      const isInBlocks = children.some((child) => typeof child === 'object' && child[0] === 'block');
      outline.marks.push(`<${shape[0]}`, ...valuesOf(shape, digests, isInBlocks));
      for (const child of children) add(child, part, shape[0]);
      outline.marks.push(`>${shape[0]}`);
    };
    const whole = (part: Layout): void => {
      for (const node of [...(part.before ?? []), part.tree, ...(part.after ?? [])]) add(node, part, '');
    };

    try {
      const layout: Layout = JSON.parse(lexical(text));
      whole(layout);
      return { ...outline, profile: layout.profile };
    } catch {
      return undefined;
    }
  }

  private partsUnder(base: string): Map<string, string> {
    let parts = this.parts.get(base);
    if (!parts) {
      parts = new Map();
      for (const resource of this.graph.resources()) {
        const layout = resource.first(LAYOUT);
        if (layout !== undefined) parts.set(digestOf(resource.iri, base), lexical(layout));
      }
      this.parts.set(base, parts);
    }
    return parts;
  }
}

function digestAt(digests: string, index: number): string {
  return digests.slice(index * DIGEST_LENGTH, (index + 1) * DIGEST_LENGTH);
}

/**
 * A mark for each attribute and the text. It names no property and takes the value as it was typed where the layout
 * has that, so that it is mostly the same whichever release or mapping made the layout.
 */
function valuesOf([name, attributes = {}, slots = []]: Shape, digests: string, isInBlocks: boolean): string[] {
  const values = new Map<string, string>();
  for (const [key, value] of Object.entries(attributes)) if (value !== null) values.set(`@${key}`, digest(tidy(value)));
  for (const [index, [at, property, , flags, spelling]] of slots.entries()) {
    if (at === NODE_SLOT || at === WHOLE_SLOT || flags.includes(SLOT.silent) || (isInBlocks && at === OWN_TEXT.text))
      continue;
    // An attribute that holds a list has a slot for each member.
    if (slots.find(([place, , , others]) => place === at && !others.includes(SLOT.silent))?.[1] !== property) continue;
    values.set(
      at,
      (values.get(at) ?? '') + (spelling === undefined ? digestAt(digests, index) : digest(tidy(spelling))),
    );
  }
  return [...values].map(([at, value]) => `${name} ${at} ${value}`).sort();
}

/** How many marks one list has that the other lacks, and the other way round. */
export function distance(a: string[], b: string[]): number {
  if (a.length === b.length && a.every((mark, index) => mark === b[index])) return 0;
  const [inA, inB] = [countsOf(a), countsOf(b)];
  return [...new Set([...a, ...b])].reduce(
    (sum, mark) => sum + Math.abs((inA.get(mark) ?? 0) - (inB.get(mark) ?? 0)),
    0,
  );
}

/**
 * Whether a file is on the way from the one that was converted to the edited one: it differs from the first in nothing
 * but what the second has too. Only then does making it the second undo no one's work.
 */
export function liesBetween(converted: string[], file: string[], edited: string[]): boolean {
  const lists = [converted, file, edited];
  const counts = lists.map(countsOf);
  const countsFor = (mark: string) => counts.map((each) => each.get(mark) ?? 0) as [number, number, number];
  for (const mark of new Set(lists.flat())) {
    const [first, now, last] = countsFor(mark);
    if (now < Math.min(first, last) || now > Math.max(first, last)) return false;
  }
  const [a = [], b = [], c = []] = lists.map((list) => list.filter((mark) => !countsFor(mark).includes(0)));
  const behind = steps(a, b);
  return behind === 0 || (behind < Infinity && behind + steps(b, c) === steps(a, c));
}

function steps(a: string[], b: string[]): number {
  const changes = diffArrays(a, b, { maxEditLength: MOST_STEPS });
  return changes?.reduce((sum, { added, removed, count }) => sum + (added || removed ? count : 0), 0) ?? Infinity;
}

function countsOf(marks: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const mark of marks) counts.set(mark, (counts.get(mark) ?? 0) + 1);
  return counts;
}
