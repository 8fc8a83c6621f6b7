import { LAYOUT, type LayoutPart, NODE_SLOT, SLOT, WHOLE_SLOT } from '../../mapping/layout/layout.js';
import { isEmpty, wholeText } from '../../mapping/rules/element-text.js';
import { appendText } from '../../mapping/rules/passage.js';
import { parsePlace } from '../../mapping/rules/path.js';
import { OWN_TEXT, setValueAt, valueAt } from '../../mapping/rules/place.js';
import { InputError } from '../../problem.js';
import { type Literal, lexical, literal, type Resource, type Term } from '../../rdf/graph.js';
import {
  childElements,
  createElement,
  getAttribute,
  isElement,
  setAttribute,
  shrink,
  tidy,
  type XmlElement,
} from '../../xml/tree.js';
import { holdsInternal } from '../internal/marks.js';
import { type Claim, type ClaimedElement, hasAudience, type Item, statementOf } from './claimed.js';
import { restoreSpan } from './date-spans.js';
import { followDate } from './date-words.js';
import { LayoutError, readLayoutPart } from './layout-reader.js';
import { rewordParts } from './name-parts.js';
import { refusal } from './new-values.js';
import { restoreProse } from './restore-prose.js';
import { cutIntoRuns, runsIn } from './runs.js';
import { Claims } from './slot-claims.js';
import { fragmentOf, textOfTerm } from './term-content.js';
import type { Writing } from './writing.js';

/** Past this many layouts of nodes, each is let go once it is read, which makes room for the XML. */
const MANY_PARTS = 20_000;
const MIXED =
  'part of the old text was internal, and it cannot be told which part of this is; change one part at a time';
const exposed = ({ name }: XmlElement): string =>
  `a name in <${name}> was deleted, but its words, which are marked for an audience, are still in that text; take them out too`;
const SPENT = literal('');

/** The values that fill the holes of a skeleton, in order. */
export interface Feed {
  texts: string[];
  attributes?: string[];
}

/** Rebuilds the elements of a layout from the statements that fill its slots. Additions come later, by the rules. */
export class Restorer {
  private parts = 0;

  constructor(readonly writing: Writing) {}

  restore(part: LayoutPart, node: Resource, outer?: Resource): XmlElement {
    const claimed = new Claims(this.writing, part).resolve(node, outer);
    this.writing.usage.markValue(node, LAYOUT);
    return this.build(claimed, { texts: [] }).element;
  }

  /** The element of a node that has a layout of its own, if that can be used. */
  restoreOwn(node: Resource, outer: Resource | undefined): XmlElement | undefined {
    const layout = node.first(LAYOUT);
    try {
      if (layout === undefined || layout === SPENT) return undefined;
      const part = readLayoutPart(lexical(layout));
      if (++this.parts > MANY_PARTS) node.objects[node.predicates.indexOf(LAYOUT)] = SPENT;
      return this.restore(part, node, outer);
    } catch (error) {
      if (!(error instanceof LayoutError)) throw error;
      this.writing.warn(
        'damaged-layout',
        `the layout of ${node.iri} ${error.message}; that part is written without it`,
      );
      node.remove(LAYOUT);
      return undefined;
    }
  }

  /** Adds items to an element, and tells whether one of them went with its statement. */
  append(parent: XmlElement, items: Item[], feed: Feed): boolean {
    let lost = false;
    let held: string | undefined;
    for (const item of items) {
      if (typeof item === 'string') appendText(parent.children, item);
      else if (item === 0 || item.kind === 'run') appendText(parent.children, feed.texts.shift() ?? '');
      else if (item.kind === 'held') held = feed.texts.shift();
      else if (item.kind === 'comment' || item.kind === 'instruction') parent.children.push(item);
      else if (item.kind === 'element') {
        const child = this.element(item, feed);
        if (child) parent.children.push(child);
        else if (held && hasAudience([item], this.writing.mapping))
          throw new InputError({ code: 'refused-edit', message: exposed(parent) });
        else if (held) appendText(parent.children, held);
        lost ||= !child;
        held = undefined;
      }
    }
    return lost;
  }

  /** Gives undefined for an element that goes: one whose statement was deleted, or that a deletion left empty. */
  private element(claimed: ClaimedElement, feed: Feed): XmlElement | undefined {
    const { claims, node } = claimed;
    const link = claims.find((claim) => claim.at === NODE_SLOT);
    const gone = claims.find((claim) => claim.term === undefined && claim.flags.includes(SLOT.required));
    if (gone) return gone.at === WHOLE_SLOT ? this.release(link) : this.releaseGuests(claimed);
    if (node && link?.flags.includes(SLOT.ownLayout)) {
      const own = this.restoreOwn(node, claimed.outer);
      if (own) own.name = claimed.shape[0].slice(claimed.shape[0].indexOf('}') + 1);
      return own ?? this.release(link);
    }
    const { element, lost } = this.build(claimed, feed);
    return lost && isEmpty(element, this.writing.mapping) ? this.release(link) : element;
  }

  /** Leaves a node to the rules, which write it anew if something is still said about it. */
  private release(link: Claim | undefined): undefined {
    if (link?.subject && link.term !== undefined) this.writing.usage.unmark(link.subject, link.index);
    return undefined;
  }

  /** What stood in a deleted value's element, but is about the subject around it, is left to the rules. */
  private releaseGuests({ claims, items }: ClaimedElement): undefined {
    if (claims.some(({ at, flags }) => at === NODE_SLOT && !flags.includes(SLOT.annotation))) return undefined;
    for (const claim of claims) if (claim.codec?.bound) this.release(claim);
    for (const item of items) {
      if (typeof item !== 'object' || item.kind !== 'element' || item.shape[3]) continue;
      for (const claim of item.claims) if (claim.flags.includes(SLOT.outer)) this.release(claim);
    }
    return undefined;
  }

  private build({ shape, claims, node, items }: ClaimedElement, feed: Feed): { element: XmlElement; lost: boolean } {
    const { writing } = this;
    const [name, attributes] = shape;
    const end = name.indexOf('}');
    const element = createElement(end < 0 ? writing.namespace : name.slice(1, end), name.slice(end + 1));
    for (const key in attributes)
      element.attributes.push({ name: key, value: attributes[key] ?? feed.attributes?.shift() ?? '' });

    let lost = false;
    let value: Term | undefined;
    let content: Claim | undefined;
    for (const claim of claims) {
      lost ||= claim.term === undefined;
      if (claim.at === NODE_SLOT || claim.at === WHOLE_SLOT) continue;
      if (claim.flags.includes(SLOT.required)) value ??= claim.term;
      if (claim.flags.includes(SLOT.silent)) continue;
      if (claim.at === OWN_TEXT.text) content = claim;
      else this.restoreAttribute(element, claim);
    }
    const lostChild = content
      ? this.restoreContent(element, content, items)
      : this.append(element, items, claims.length > 0 ? { texts: [] } : feed);
    if (lostChild) writing.reshaped.set(element, namesIn(items));
    for (const claim of claims)
      if (claim.flags.includes(SLOT.silent) && !claim.codec?.bound)
        this.restoreSilent(element, claim, lost || lostChild);
    restoreSpan(element, claims);
    if (claims.some(({ changed }) => changed)) this.noteChanges(element, claims, node);
    shrink(element);
    if (node) writing.state.nodes?.set(element, node.iri);
    if (node || value !== undefined) writing.bindings.set(element, { node, value });
    return { element, lost: lost || lostChild };
  }

  private noteChanges(element: XmlElement, claims: Claim[], node: Resource | undefined): void {
    for (const claim of claims) {
      if (!claim.changed || claim.at === NODE_SLOT || claim.at === WHOLE_SLOT) continue;
      this.writing.noteValue(element, parsePlace(claim.at), statementOf(claim), claim.codec);
    }
    followDate(element, claims, node);
  }

  private textOf({ term, codec, spelling, changed }: Claim): string {
    if (term === undefined) return '';
    return (changed ? undefined : spelling) ?? textOfTerm(term, codec, this.writing) ?? lexical(term);
  }

  private restoreAttribute(element: XmlElement, claim: Claim): void {
    const name = claim.at.slice(1);
    const { lostAttributes } = this.writing;
    if (claim.term === undefined) lostAttributes.set(element, [...(lostAttributes.get(element) ?? []), name]);
    else setAttribute(element, name, tidy(`${getAttribute(element, name) ?? ''} ${this.textOf(claim)}`));
  }

  /** A silent slot leaves its place to another, until its own statement changes or the other's is deleted. */
  private restoreSilent(element: XmlElement, claim: Claim, lost: boolean): void {
    const place = parsePlace(claim.at);
    const vacated = lost && claim.flags.includes(SLOT.required) && valueAt(element, place) === '';
    if (!claim.changed && !vacated) return;
    const old = valueAt(element, place);
    if (old !== '' && old === valueAt(element, OWN_TEXT)) setValueAt(element, OWN_TEXT, this.textOf(claim));
    setValueAt(element, place, this.textOf(claim));
  }

  private restoreContent(element: XmlElement, claim: Claim, items: Item[]): boolean {
    const { writing } = this;
    const { term, codec, changed } = claim;
    if (codec?.content === 'prose') return restoreProse(this, element, claim, items);
    if (codec?.content === 'xml') {
      element.children = term === undefined ? [] : fragmentOf(term as Literal);
      return false;
    }
    if (changed && term && codec) writing.noteLanguage(element, term, codec);
    const text = this.textOf(claim);
    const runs = runsIn(items);
    if (runs.length === 0)
      return this.append(element, text && !items.includes(0) ? [text, ...items] : items, { texts: [text] });

    const texts = cutIntoRuns(text, runs);
    const lost = this.append(element, items, { texts: [...texts] });
    const isIntact = !changed || (!texts.includes('') && wholeText(element, writing.mapping) === text);
    if (!isIntact && holdsInternal(element, writing.mapping)) throw refusal(statementOf(claim), MIXED);
    if (changed && wholeText(element, writing.mapping) !== text)
      this.refit(
        element,
        text,
        texts.filter((_, index) => runs[index]?.kind === 'held'),
      );
    return lost;
  }

  /** When edited text no longer fits its markup: the edit goes into the children that hold it, or else the markup goes. */
  private refit(element: XmlElement, text: string, held: string[]): void {
    const { bindings, mapping } = this.writing;
    const apart = childElements(element).filter((child) => mapping.standsApart(child, element));
    const ruled = childElements(element).filter(
      (child) => bindings.has(child) && !apart.includes(child) && wholeText(child, mapping) !== '',
    );
    ruled.forEach((child, index) => {
      if (held[index] !== undefined && held[index] !== wholeText(child, mapping))
        rewordParts(child, held[index], mapping);
    });
    if (wholeText(element, mapping) === text) return;
    element.children = [
      text,
      ...apart,
      ...element.children.filter((child) => typeof child !== 'string' && !isElement(child)),
    ];
  }
}

function namesIn(items: Item[]): string[] {
  return items.flatMap((item) => {
    if (typeof item !== 'object') return [];
    return item.kind === 'element' ? [item.shape[0]] : item.kind === 'block' ? namesIn(item.items) : [];
  });
}
