import type { ContentModel, ElementModel } from '../../mapping/content-models/content-model.js';
import type { Problem } from '../../problem.js';
import type { XmlElement, XmlNode } from '../../xml/tree.js';
import { createElement, getAttribute, isElement, setAttribute, tidy } from '../../xml/tree.js';
import { plainText } from './plain-text.js';
import type { Supplies } from './supplies.js';

/** Content that has no place of its own. */
export interface Leftover {
  label: string;
  text: string;
  /** The properties that lead to it from the element's node, as a path such as `a:b/c:d`. */
  path?: string;
  /** The node that it is said of, if that is not the element's. */
  owner?: string;
  /** Whether it is to be kept from the public, whatever the element that it is about says. */
  restricted?: boolean;
}

/** An element that will stay in the record, with its model and the way up from it. */
export interface Site {
  element: XmlElement;
  model: ElementModel;
  parent: Site | undefined;
}

/** A leftover on its way to the note nearest to `site`. */
export interface Note extends Leftover {
  site: Site;
  restricted: boolean;
}

/** The state of making one record valid: what it is held against, and what has been set aside or reported so far. */
export class Mending {
  readonly problems: Problem[] = [];
  readonly notes: Note[] = [];
  /** The elements that were made because the schema requires them. */
  readonly supplied = new WeakSet<XmlElement>();

  constructor(
    readonly content: ContentModel,
    readonly supplies: Supplies,
    /** The namespace of the record's own elements. */
    readonly namespace: string,
    readonly settings: Readonly<Record<string, string>>,
    readonly leftovers: ReadonlyMap<XmlElement, Leftover[]>,
  ) {}

  create(name: string, children: XmlNode[] = []): XmlElement {
    return createElement(this.namespace, name, children);
  }

  warn(code: 'supplied' | 'moved' | 'dropped', message: string): void {
    this.problems.push({ severity: 'warning', code, message });
  }

  /** Sets text aside for a note. `source` is the element that it comes from, when that is not the site's. */
  note(site: Site, label: string, text: string, source = site.element): void {
    const words = tidy(text);
    if (words) this.notes.push({ site, label, text: words, restricted: this.isRestricted(source) });
  }

  /** Sets aside the leftovers that the caller gave for an element. */
  noteLeftovers(site: Site, element: XmlElement): void {
    for (const { label, text, restricted } of this.leftovers.get(element) ?? []) {
      if (restricted) this.notes.push({ site, label, text: tidy(text), restricted });
      else this.note(site, label, text, element);
    }
  }

  /** Sets aside the attributes and leftovers of an element that goes while its content stays. */
  dissolve(site: Site, element: XmlElement): void {
    this.noteLeftovers(site, element);
    for (const { name, value } of this.telling(element)) this.note(site, `${element.name} ${name}`, value, element);
    if (!this.isRestricted(element)) return;
    for (const child of element.children) if (isElement(child)) this.restrict(child);
  }

  /** Sets aside a whole element, as one note that holds its text and its attributes' values. */
  move(site: Site, element: XmlElement): void {
    const details: string[] = [];
    let source = element;
    const pending = [element];
    for (const each of pending) {
      if (this.isRestricted(each)) source = each;
      for (const { name, value } of this.telling(each)) if (value) details.push(`${name}: ${value}`);
      for (const { label, text } of this.leftovers.get(each) ?? []) details.push(`${label}: ${text}`);
      for (const child of each.children) if (isElement(child)) pending.push(child);
    }
    const text = plainText(element, this);
    const detail = details.join('; ');
    if (!text && !detail)
      this.warn('dropped', `left out an empty <${element.name}>, which <${site.element.name}> cannot hold`);
    this.note(site, element.name, text && detail ? `${text} (${detail})` : text || detail, source);
  }

  /** Like {@link dissolve}, but `heir` takes over the attributes that it does not have already. */
  bequeath(site: Site, element: XmlElement, heir: XmlElement): void {
    const restricted = this.isRestricted(element);
    element.attributes = element.attributes.filter(({ name, value }) => {
      if (getAttribute(heir, name) === undefined) setAttribute(heir, name, value);
      return getAttribute(heir, name) !== value;
    });
    if (restricted) this.restrict(element);
    this.dissolve(site, element);
  }

  isRestricted(element: XmlElement): boolean {
    const { restricted } = this.supplies;
    return (
      restricted !== undefined && getAttribute(element, restricted.attribute)?.trim().toLowerCase() === restricted.value
    );
  }

  restrict(element: XmlElement): void {
    const { restricted } = this.supplies;
    if (restricted) setAttribute(element, restricted.attribute, restricted.value);
  }

  /** The attributes whose values are content. */
  private telling(element: XmlElement): XmlElement['attributes'] {
    const { disposable, restricted } = this.supplies;
    return element.attributes.filter(
      ({ name }) => !disposable.has(name) && name !== restricted?.attribute && !name.startsWith('xsi:'),
    );
  }
}

/** A value as a message quotes it. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
