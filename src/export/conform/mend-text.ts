import type { ElementModel } from '../../mapping/content-models/content-model.js';
import { isBlank, isElement, textOf, type XmlElement, type XmlNode } from '../../xml/tree.js';
import { adopt } from './adopt-names.js';
import { approximate, respell, supply } from './mend-values.js';
import type { Mending, Site } from './mending.js';
import { plainText, separatorAfter } from './plain-text.js';

/** Mends an element that may hold text: a child that it cannot have gives way to its own content. */
export function mendText(site: Site, mending: Mending): void {
  const { element, model } = site;
  if (!element.children.every((child) => !isElement(child) || adopt(child, model, mending))) {
    const flat: XmlNode[] = [];
    flatten(element, site, mending, flat);
    element.children = flat;
  }
  if (model.text && (mending.supplied.has(element) || !mendTypedText(element, model, site, mending))) {
    mending.note(site, element.name, textOf(element));
    // One whose value is an attribute has been reported with that.
    const isBare =
      model.requiredAttributes.length > 0 && model.text.isFree && !mending.supplies.values.has(element.name);
    const text = isBare ? '' : supply(mending, model.text, `<${element.name}>`, element.name);
    element.children = text ? [text] : [];
  }
}

/** Brings an element's text to its type, such as a closed list, and tells whether that could be done. */
export function mendTypedText(element: XmlElement, model: ElementModel, site: Site, mending: Mending): boolean {
  if (!model.text || model.text.isFree) return true;
  if (element.children.some(isElement)) return false;
  const text = textOf(element);
  const respelled = respell(text, model.text);
  const value = respelled ?? approximate(text, model.text);
  if (value === undefined) return false;
  if (value === text) return true;
  if (respelled === undefined) mending.note(site, element.name, text, element);
  element.children = [value];
  return true;
}

/** Whether an element can stand within a line of text. One that the dialect does not know is taken to. */
export function isInline(element: XmlElement, { content, supplies }: Mending): boolean {
  const { name } = element;
  if (supplies.blocks.has(name)) return false;
  return !content.element(name) || content.element(supplies.paragraph)?.child(name) !== undefined;
}

function flatten(parent: XmlElement, site: Site, mending: Mending, flat: XmlNode[]): void {
  const addText = (text: string) => {
    const last = flat.at(-1);
    if (typeof last === 'string') flat[flat.length - 1] = last + text;
    else if (text) flat.push(text);
  };
  const mixed = parent.children.some((child) => typeof child === 'string' && !isBlank(child));
  const listed = !mixed && (parent === site.element || !mending.content.element(parent.name)?.allowsText);
  let previous = '';
  for (const child of parent.children) {
    if (typeof child === 'string') {
      if (!listed) addText(child);
    } else if (!isElement(child)) flat.push(child);
    else {
      const text = listed ? plainText(child, mending) : '';
      if (text) addText(mending.supplies.joiners.get(child.name) ?? (previous && separatorAfter(previous)));
      previous = text || previous;
      if (adopt(child, site.model, mending)) flat.push(child);
      // Its text must not become public by joining the text around it.
      else if (mending.isRestricted(child) && !mending.isRestricted(site.element)) mending.move(site, child);
      else {
        const space = listed || (isInline(child, mending) && child.children.length) ? '' : ' ';
        mending.dissolve(site, child);
        addText(space);
        flatten(child, site, mending, flat);
        addText(space);
      }
    }
  }
}
