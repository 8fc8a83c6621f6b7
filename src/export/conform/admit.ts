import type { ElementModel } from '../../mapping/content-models/content-model.js';
import { childElements, isBlank, isElement, type XmlElement, type XmlNode } from '../../xml/tree.js';
import { adopt, wrapperFor } from './adopt-names.js';
import { isInline, mendTypedText } from './mend-text.js';
import type { Mending, Site } from './mending.js';
import { plainText } from './plain-text.js';
import { TEXT } from './supplies.js';

/**
 * Turns the content of an element that holds no text into children that it may have, in whatever order and number.
 * What does not fit is wrapped, unwrapped or made a paragraph and, failing that, set aside for a note.
 */
export class Admission {
  readonly children: XmlElement[] = [];
  private lastWrapper: XmlElement | undefined;

  constructor(
    private readonly site: Site,
    private readonly mending: Mending,
    /** Set when the element has no room left for children of its own, but may have under a wrapper. */
    private readonly isFull = false,
  ) {}

  /** Admits the content of `parent`: the site's own element, or one that gives way to its content. */
  addContent(parent: XmlElement): void {
    const nodes = parent.children;
    const isText = (node: XmlNode | undefined) => typeof node === 'string' && !isBlank(node);
    let line: XmlNode[] = [];
    for (const [i, node] of nodes.entries()) {
      if (typeof node === 'string') {
        if (line.length || isText(node)) line.push(node);
      } else if (isElement(node)) {
        if ((line.length || isText(nodes[i + 1])) && this.belongsInLine(node)) line.push(node);
        else {
          if (line.length) this.addLine(line, parent);
          line = [];
          this.add(node);
        }
      }
    }
    if (line.length) this.addLine(line, parent);
  }

  /** Admits an element that cannot itself be a child. */
  addIndirectly(element: XmlElement): void {
    const { site, mending } = this;
    const { supplies, content } = mending;
    const { name } = element;
    const known = content.element(name);
    const takesProse = this.hasPlace(supplies.paragraph) || this.hasPlace(TEXT);
    // Paragraphs stay apart as the items of a list, where only that can stand.
    const names = (name === supplies.paragraph && supplies.equivalents.get(name)) || [name];
    const wrappers = names.map((each) => wrapperFor(each, site.model, supplies));
    const wrapper = this.isFull && supplies.lines.has(name) ? undefined : wrappers.find(Boolean);
    if (wrapper) this.wrap(wrapper, element);
    else if (supplies.lines.has(name) && this.hasPlace(supplies.paragraph)) {
      element.name = supplies.paragraph;
      this.add(element);
    } else if ((supplies.blocks.has(name) || name === supplies.paragraph) && takesProse) this.unwrap(element);
    else if (!known?.allowsText && this.isMereGroup(element)) this.unwrap(element);
    else if (known && isInline(element, mending) && site.model.child(supplies.paragraph))
      this.addLine([element], element);
    else mending.move(site, element);
  }

  private add(element: XmlElement): void {
    const { site, mending } = this;
    const model = !this.isFull && adopt(element, site.model, mending) && site.model.child(element.name);
    if (!model) this.addIndirectly(element);
    else if (!mendTypedText(element, model, site, mending)) mending.move(site, element);
    else if (model.wrapsForeign && !this.keepWrapped(element, model)) mending.dissolve(site, element);
    else if (!this.unwrapShortSet(element, model) && !this.isHollow(element, model)) this.children.push(element);
  }

  private addLine(line: XmlNode[], from: XmlElement): void {
    const { site, mending } = this;
    // A second of a single child would only push the first aside.
    const isFree = (each: ElementModel) =>
      !each.allowsText ||
      site.model.repeats(each.name) ||
      !site.element.children.some((child) => isElement(child) && child.name === each.name);
    const wrapper = wrapperFor(TEXT, site.model, mending.supplies, isFree);
    if (wrapper) {
      const outer = mending.create(wrapper.name, line);
      if (from !== site.element && mending.isRestricted(from)) mending.restrict(outer);
      this.children.push(outer);
      return;
    }
    const loose = mending.create(from.name, line);
    if (mending.isRestricted(from)) mending.restrict(loose);
    mending.move(site, loose);
  }

  private wrap(wrapper: ElementModel, element: XmlElement): void {
    if (this.lastWrapper?.name === wrapper.name && this.children.at(-1) === this.lastWrapper) {
      this.lastWrapper.children.push(element);
    } else {
      this.lastWrapper = this.mending.create(wrapper.name, [element]);
      this.children.push(this.lastWrapper);
    }
  }

  private unwrap(element: XmlElement): void {
    this.mending.dissolve(this.site, element);
    this.addContent(element);
  }

  /** A set that must have two members and has fewer gives way; a lone member takes over what was said of the set. */
  private unwrapShortSet(set: XmlElement, model: ElementModel): boolean {
    const names = this.mending.supplies.sets.get(set.name);
    if (!names?.[0] || model.accepts([names[0]])) return false;
    const members = childElements(set).filter(({ name }) => names.includes(name) || name === set.name);
    if (members.length > 1) return false;
    const [member] = members;
    if (member) {
      member.children = member.children.concat(childElements(set).filter((child) => child !== member));
      set.children = set.children.filter((child) => child === member || !isElement(child));
      this.mending.bequeath(this.site, set, member);
    } else this.mending.dissolve(this.site, set);
    this.addContent(set);
    return true;
  }

  /** Leaves a wrapper of another vocabulary with the one element that it may hold, and tells whether there is one. */
  private keepWrapped(element: XmlElement, model: ElementModel): boolean {
    const { site, mending } = this;
    const kept = childElements(element).find((child) => mending.content.allowsWrapped(model, child));
    const rest = element.children.filter((child) => child !== kept && (isElement(child) || typeof child === 'string'));
    const surplus = { ...element, attributes: element.attributes.filter(() => !kept), children: rest };
    if (rest.some(isElement) || plainText(surplus, mending)) {
      if (mending.isRestricted(element)) mending.restrict(surplus);
      mending.move(site, surplus);
      element.children = kept ? [kept] : [];
    }
    return kept !== undefined;
  }

  /** A wrapper with nothing in it is better left out than filled with supplied content. */
  private isHollow(element: XmlElement, model: ElementModel): boolean {
    const { supplies, leftovers } = this.mending;
    if (model.allowsText || element.attributes.length || !supplies.wrappers.has(element.name)) return false;
    const isEmpty = element.children.every((child) => typeof child === 'string' && isBlank(child));
    return isEmpty && !model.accepts([]) && !leftovers.has(element);
  }

  private isMereGroup(element: XmlElement): boolean {
    const { supplies, content } = this.mending;
    const { name } = element;
    if (content.element(name) && !supplies.sets.has(name) && !supplies.wrappers.has(name)) return false;
    const children = childElements(element);
    return children.length > 0 && children.every((child) => this.hasPlace(child.name));
  }

  private belongsInLine(element: XmlElement): boolean {
    const { model } = this.site;
    return (
      isInline(element, this.mending) && (!model.child(element.name) || !!model.child(this.mending.supplies.paragraph))
    );
  }

  private hasPlace(name: string): boolean {
    const { model } = this.site;
    return (model.child(name) ?? wrapperFor(name, model, this.mending.supplies)) !== undefined;
  }
}
