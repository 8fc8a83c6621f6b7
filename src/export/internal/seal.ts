import type { ElementModel } from '../../mapping/content-models/content-model.js';
import type { Mapping } from '../../mapping/mapping.js';
import { isInternal } from '../../mapping/rules/internal-content.js';
import { setValueAt } from '../../mapping/rules/place.js';
import { longDigest } from '../../model/digest.js';
import { including } from '../../rdf/graph.js';
import {
  childElements,
  getAttribute,
  removeAttribute,
  setAttribute,
  tidy,
  type XmlAttribute,
  type XmlElement,
} from '../../xml/tree.js';
import type { Leftover } from '../conform/mending.js';
import { wordsOf } from './words-of.js';

/** Both trees have their children in much the same order, so a counterpart is looked for among the next few. */
const LOOK_AHEAD = 8;

/**
 * Marks as internal whatever a record shows beyond `shown`, which the same rules wrote from its public content alone.
 * No rule has to carry a mark for this to hold. Gives what could not be marked where it stood, for internal notes.
 */
export function seal(root: XmlElement, shown: XmlElement | undefined, mapping: Mapping): Map<XmlElement, Leftover[]> {
  const sealing = new Sealing(mapping);
  if (!shown) sealing.mark(root);
  else if (!isInternal(root, mapping)) sealing.match(root, shown, mapping.model.root(root.name, root.namespace));
  return sealing.leftovers;
}

class Sealing {
  readonly leftovers = new Map<XmlElement, Leftover[]>();
  private readonly signatures = new WeakMap<XmlElement, string>();

  constructor(private readonly mapping: Mapping) {}

  mark(element: XmlElement): void {
    const { place, values = [] } = this.mapping.internal ?? {};
    if (place && values[0]) setValueAt(element, place, values[0]);
  }

  /** Leaves an element showing no more than its public counterpart, which has the same text of its own. */
  match(element: XmlElement, counterpart: XmlElement, model: ElementModel | undefined): void {
    for (const { name, value } of this.telling(element, model)) {
      const allowed = getAttribute(counterpart, name);
      if (allowed === value) continue;
      const note = { label: `${element.name} ${name}`, text: value, restricted: true };
      this.leftovers.set(element, [...(this.leftovers.get(element) ?? []), note]);
      if (allowed === undefined) removeAttribute(element, name);
      else setAttribute(element, name, allowed);
    }
    this.matchChildren(element, this.visible(counterpart), model);
  }

  /** Takes from `pool` the counterparts that it finds, and marks the children that have none. */
  private matchChildren(parent: XmlElement, pool: XmlElement[], model: ElementModel | undefined): void {
    for (const child of this.withoutEquals(this.visible(parent), pool, model)) {
      const its = model?.child(child.name);
      const counterpart = this.takeCounterpart(child, pool);
      if (counterpart && this.ownText(child) === this.ownText(counterpart)) this.match(child, counterpart, its);
      else if (!counterpart && this.wraps(child, pool, its)) this.matchChildren(child, pool, its);
      else {
        this.mark(child);
        if (counterpart) this.keepBeside(counterpart, child, parent, model);
      }
    }
  }

  /** Takes out of both lists the elements that show the same, and gives what is left of the first. */
  private withoutEquals(children: XmlElement[], pool: XmlElement[], model: ElementModel | undefined): XmlElement[] {
    const signature = (element: XmlElement): string => this.signature(element, model?.child(element.name));
    const equals = new Map<string, XmlElement[]>();
    for (const each of pool.toReversed()) equals.set(signature(each), including(equals.get(signature(each)), each));
    const taken = new Set<XmlElement>();
    const rest = children.filter((child) => {
      const equal = equals.get(signature(child))?.pop();
      if (equal) taken.add(equal);
      return !equal;
    });
    let kept = 0;
    for (const each of pool) if (!taken.has(each)) pool[kept++] = each;
    pool.length = kept;
    return rest;
  }

  /** The public element of the same name that has most words in common with this one. */
  private takeCounterpart(element: XmlElement, pool: XmlElement[]): XmlElement | undefined {
    const words = new Set(wordsOf(element));
    let [best, most, seen] = [-1, 0, 0];
    for (let i = 0; i < pool.length && seen < LOOK_AHEAD; i++) {
      const other = pool[i] as XmlElement;
      if (other.name !== element.name) continue;
      seen++;
      const shared = [...new Set(wordsOf(other))].filter((word) => words.has(word)).length;
      if (shared > most) [best, most] = [i, shared];
    }
    return best < 0 ? undefined : pool.splice(best, 1)[0];
  }

  /** Whether an element only groups others, of which some are public and stood alone without the rest. */
  private wraps(element: XmlElement, pool: XmlElement[], model: ElementModel | undefined): boolean {
    if (this.ownText(element) !== '' || this.telling(element, model).length > 0) return false;
    return this.visible(element).some((child) => pool.some(({ name }) => name === child.name));
  }

  /** Where internal words ran together with public ones, the public ones are written once more, by themselves. */
  private keepBeside(shown: XmlElement, marked: XmlElement, parent: XmlElement, model: ElementModel | undefined): void {
    const words = new Set(wordsOf(marked));
    if (model?.repeats(shown.name) && wordsOf(shown).every((word) => words.has(word)))
      parent.children.splice(parent.children.indexOf(marked), 0, shown);
  }

  private visible(parent: XmlElement): XmlElement[] {
    const { mapping } = this;
    return childElements(parent).filter((child) => !isInternal(child, mapping, parent) && !isBare(child));
  }

  /** The attributes that say something about the content. */
  private telling({ attributes }: XmlElement, model: ElementModel | undefined): XmlAttribute[] {
    const { form, internal } = this.mapping;
    const isMark = (name: string): boolean => name === internal?.place.attribute;
    const isRule = (name: string): boolean => model?.attribute(name)?.values?.length === 1;
    return attributes.filter(({ name }) => !form.has(name) && !isMark(name) && !isRule(name));
  }

  private ownText({ children }: XmlElement): string {
    return children
      .filter((child) => typeof child === 'string')
      .join('')
      .replace(/[\s\p{P}]+/gu, '');
  }

  private signature(element: XmlElement, model: ElementModel | undefined): string {
    let signature = this.signatures.get(element);
    if (signature === undefined) {
      const attributes = this.telling(element, model).map(({ name, value }) => `${name}=${tidy(value)}`);
      const children = this.visible(element).map((child) => this.signature(child, model?.child(child.name)));
      signature = longDigest([element.name, this.ownText(element), ...attributes.sort(), ...children.sort()].join());
      this.signatures.set(element, signature);
    }
    return signature;
  }
}

/** An element that is only there because the schema asks for it. */
function isBare({ attributes, children }: XmlElement): boolean {
  return attributes.length === 0 && children.length === 0;
}
