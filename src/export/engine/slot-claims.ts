import {
  type LayoutElement,
  type LayoutNode,
  type LayoutPart,
  NODE_SLOT,
  type Shape,
  SLOT,
  type SlotShape,
  WHOLE_SLOT,
} from '../../mapping/layout/layout.js';
import { OWN_TEXT } from '../../mapping/rules/place.js';
import { DIGEST_LENGTH, digest, digestOf } from '../../model/digest.js';
import { ANNOTATED_VALUE } from '../../model/record-terms.js';
import type { Resource, Term } from '../../rdf/graph.js';
import { expand } from '../../rdf/vocabulary.js';
import { intern } from '../../values/strings.js';
import type { XmlComment, XmlInstruction } from '../../xml/tree.js';
import { mayMark } from '../internal/marks.js';
import type { Claim, ClaimedElement, Item } from './claimed.js';
import { spreadOverParts } from './name-parts.js';
import { refusal } from './new-values.js';
import { likeliestSuccessor } from './successors.js';
import type { Writing } from './writing.js';

/** The subject of an element's rules, and the one around that. */
type Scope = [subject: Resource | undefined, outer: Resource | undefined];

const AMBIGUOUS =
  'it cannot be told whether it replaces the internal value of that property; change one value at a time';
const properties = new Map<string, string>();

function propertyOf(name: string): string {
  let property = properties.get(name);
  if (property === undefined) {
    property = expand(name) ?? intern(name);
    properties.set(name, property);
  }
  return property;
}

/**
 * Pairs the slots of one layout with the statements of the graph. Each slot first claims the value whose digest it
 * has. The values that are left then fill, in order, the slots that found none.
 */
export class Claims {
  /** The positions of statements by their digest, for each property of which a subject has several. */
  private readonly digests = new Map<Resource, Map<string, Map<string, number>>>();
  private readonly lostNodes = new Set<string>();
  private readonly references: [Claim, digest: string][] = [];
  private readonly entered = new Set<Resource>();
  private readonly misses: { claim: Claim; subject: Resource; node?: Resource | undefined }[] = [];

  constructor(
    private readonly writing: Writing,
    private readonly part: LayoutPart,
  ) {}

  resolve(node: Resource, outer: Resource | undefined): ClaimedElement {
    this.enter(node);
    const root = this.element(this.part.tree, [outer, undefined], node);
    this.fillMisses();
    // A reference goes with the node that it refers to.
    for (const [claim, digest] of this.references) if (this.lostNodes.has(digest)) claim.term = undefined;
    return root;
  }

  private enter(node: Resource): void {
    if (!this.entered.has(node)) this.writing.enter(node);
    this.entered.add(node);
  }

  private element(layout: LayoutElement, scope: Scope, given?: Resource): ClaimedElement {
    const shape = this.part.shapes[layout[0]] as Shape;
    const slots = shape[2] ?? [];
    const digestAt = (index: number): string => layout[1].slice(index * DIGEST_LENGTH, (index + 1) * DIGEST_LENGTH);
    const linkAt = slots.findIndex(([at]) => at === NODE_SLOT);
    const link = linkAt < 0 ? undefined : this.claim(slots[linkAt] as SlotShape, digestAt(linkAt), scope[0]);
    const node = given ?? this.writing.graph.get(link?.term);
    if (link && !node) {
      link.term = undefined;
      this.lostNodes.add(digestAt(linkAt));
    }
    if (link && node && !link.flags.includes(SLOT.ownLayout)) this.enter(node);

    const known = this.misses.length;
    const claims = slots.map((slot, index) => {
      const subject = slot[3].includes(SLOT.outer) ? scope[0] : slot[3].includes(SLOT.farOuter) ? scope[1] : node;
      return index === linkAt ? (link as Claim) : this.claim(slot, digestAt(index), subject);
    });
    for (let i = known; i < this.misses.length; i++) Object.assign(this.misses[i] ?? {}, { node });
    const isNode = given !== undefined || (link !== undefined && !link.flags.includes(SLOT.annotation));
    const items = this.items(layout, 2, isNode ? [node, scope[0]] : scope, node);
    return { kind: 'element', shape, claims, node, outer: scope[0], items };
  }

  private items(nodes: readonly unknown[], start: number, scope: Scope, annotation: Resource | undefined): Item[] {
    const items: Item[] = [];
    for (let i = start; i < nodes.length; i++) items.push(this.item(nodes[i] as LayoutNode, scope, annotation));
    return items;
  }

  private item(node: LayoutNode, scope: Scope, annotation: Resource | undefined): Item {
    if (typeof node !== 'object') return node;
    switch (node[0]) {
      case 'comment':
      case 'instruction':
        return remarkOf(node);
      case 'run':
      case 'held':
        return { kind: node[0], length: node[1], digest: node[2] };
      case 'block':
        return { kind: 'block', digest: node[1], markup: node[2], items: this.items(node, 3, scope, annotation) };
      default:
        return this.element(node, this.part.shapes[node[0]]?.[3] ? [annotation, scope[0]] : scope);
    }
  }

  private claim([at, name, codec, flags, spelling]: SlotShape, digest: string, subject: Resource | undefined): Claim {
    const { writing } = this;
    const claim: Claim = {
      at,
      flags,
      property: propertyOf(name),
      digest,
      codec: writing.mapping.codec(codec),
      spelling,
      subject,
      index: -1,
      term: undefined,
      changed: false,
    };
    if (!subject) return claim;
    if (claim.codec?.list) this.references.push([claim, digest]);
    const { property } = claim;
    const index = this.find(subject, property, digest);
    if (index !== undefined) this.fill(claim, subject, index);
    else if (at !== NODE_SLOT) this.misses.push({ claim, subject });
    else writing.settled.add(digestOfSlot(subject, property, digest, writing));
    if (index === undefined && at === WHOLE_SLOT) spreadOverParts(subject, property, propertyOf(codec), writing);
    return claim;
  }

  private find(subject: Resource, property: string, wanted: string): number | undefined {
    const { predicates, objects } = subject;
    const { base } = this.writing;
    let known = this.digests.get(subject)?.get(property);
    if (!known) {
      const first = predicates.indexOf(property);
      if (first < 0) return undefined;
      if (predicates.indexOf(property, first + 1) < 0)
        return digestOf(objects[first] as Term, base) === wanted ? first : undefined;
      known = new Map();
      for (let i = first; i >= 0; i = predicates.indexOf(property, i + 1))
        known.set(digestOf(objects[i] as Term, base), i);
      this.digests.set(subject, (this.digests.get(subject) ?? new Map()).set(property, known));
    }
    return known.get(wanted);
  }

  private fill(claim: Claim, subject: Resource, index: number): void {
    claim.index = index;
    claim.term = subject.objects[index];
    this.writing.usage.mark(subject, index);
  }

  /**
   * An annotation still has the value that it was about, and so tells which of several new ones took its place. Without
   * that, internal words could come to stand in a public element.
   */
  private annotatedSuccessors(): Map<string, number | undefined> {
    const { writing } = this;
    const successors = new Map<string, number | undefined>();
    for (const { claim, subject, node } of this.misses) {
      const { property, digest: old, flags } = claim;
      const value =
        flags.includes(SLOT.required) || (flags === SLOT.outer && claim.at === OWN_TEXT.text)
          ? node?.first(ANNOTATED_VALUE)
          : undefined;
      const key = digestOfSlot(subject, property, old, writing);
      if (!node || value === undefined || successors.has(key)) continue;
      const free = writing.available(subject, property);
      const index =
        free[
          likeliestSuccessor(
            value,
            free.map((each) => subject.objects[each] as Term),
          ) ?? -1
        ];
      if (index !== undefined) {
        successors.set(key, index);
        writing.usage.mark(subject, index);
      } else if (free[0] !== undefined && node.objects.some((each) => mayMark(each, writing.mapping))) {
        const isRival = (other: { claim: Claim; subject: Resource }): boolean =>
          other.subject === subject && other.claim.property === property && other.claim.digest !== old;
        if (free.length > 1 || this.misses.some(isRival))
          throw refusal([subject.iri, property, subject.objects[free[0]] as Term], AMBIGUOUS);
      }
    }
    return successors;
  }

  /** Slots that held one value, such as a date's attribute and its text, take one value again. */
  private fillMisses(): void {
    const { writing } = this;
    const replacements = this.annotatedSuccessors();
    for (const { claim, subject } of this.misses) {
      const { property, digest: old } = claim;
      const key = digestOfSlot(subject, property, old, writing);
      const writable = (index: number): boolean =>
        !claim.codec || claim.codec.write(subject.objects[index] as Term, writing) !== undefined;
      const index = replacements.get(key) ?? writing.available(subject, property).find(writable);
      replacements.set(key, index);
      writing.settled.add(key);
      // A name lives on while it has a text, even one that another slot has claimed.
      if (index === undefined && claim.at === WHOLE_SLOT) claim.term = subject.first(property);
      if (index === undefined || !writable(index)) continue;
      this.fill(claim, subject, index);
      claim.changed = true;
    }
  }
}

/** The digest of the statement that a slot held. */
function digestOfSlot(subject: Resource, property: string, value: string, { base }: Writing): string {
  return digest(digestOf(subject.iri, base) + property + value);
}

/** A layout's comment or processing instruction, as XML. */
export function remarkOf(node: LayoutNode): XmlComment | XmlInstruction {
  const [kind, first, second] = node as [string, string, string];
  return kind === 'comment' ? { kind, text: first } : { kind: 'instruction', target: first, text: second };
}
