import { parsePlace } from '../../mapping/rules/path.js';
import { setValueAt, valueAt } from '../../mapping/rules/place.js';
import { joinNameParts } from '../../values/name.js';
import {
  childElements,
  createElement,
  getAttribute,
  isElement,
  removeAttribute,
  textOf,
  tidy,
  type XmlElement,
  type XmlNode,
} from '../../xml/tree.js';
import type { Mending, Site } from '../conform/mending.js';
import { plainText } from '../conform/plain-text.js';
import type { Step } from './importer.js';
import { nearestWith } from './select.js';

/** One element that a step is applied to. `value` is what the step's `from` or `is` gives there. */
export interface Occasion {
  site: Site;
  step: Step;
  value: string | undefined;
  mending: Mending;
}

/** What each kind of step does. It tells whether it changed anything. The order of children is mended afterwards. */
export const ACTIONS: Record<Step['do'], (occasion: Occasion) => boolean> = {
  set({ site, step, value, mending }) {
    const place = parsePlace(step.at as string);
    const old = valueAt(site.element, place);
    if (value === undefined || value === old) return false;
    if (step.keep) mending.note(site, labelOf(site, step), old);
    setValueAt(site.element, place, value);
    return true;
  },

  add({ site: { element }, step, value }) {
    if (value === undefined) return false;
    const holder = createElement(element.namespace, '');
    setValueAt(holder, parsePlace(step.at as string), value);
    const [added] = childElements(holder) as [XmlElement];
    const isEmptyNamesake = (node: XmlNode) => isElement(node) && node.name === added.name && !tidy(textOf(node));
    element.children = [added, ...element.children.filter((node) => !isEmptyNamesake(node))];
    return true;
  },

  remove({ site, step, mending }) {
    const { attribute } = parsePlace(step.at ?? 'text()');
    if (attribute === undefined) return replace(site, []);
    if (step.keep) mending.note(site, labelOf(site, step), getAttribute(site.element, attribute) ?? '');
    removeAttribute(site.element, attribute);
    return true;
  },

  rename({ site: { element }, step, value }) {
    if (step.from && value === step.is) return false;
    element.name = step.is as string;
    if (step.from) element.children = [value as string];
    return true;
  },

  wrap({ site: { element }, step, mending }) {
    element.children = [mending.create(step.is as string, [plainText(element, mending)])];
    return true;
  },

  unwrap: ({ site, mending }) => !mending.isRestricted(site.element) && replace(site, site.element.children),

  move: (occasion) => replace(occasion.site, []) && place(occasion),

  /** Its words stay where they were too, unless they are internal. */
  lift(occasion) {
    const { site, mending } = occasion;
    const siblings = site.parent?.element.children ?? [];
    const touches = /[\p{L}\p{N}]$/u.test(textOf(siblings[siblings.indexOf(site.element) - 1] ?? ''));
    const words = mending.isRestricted(site.element) ? [] : [`${touches ? ', ' : ''}${textOf(site.element)}`];
    return replace(site, words) && place(occasion);
  },

  join({ site: { element }, step, mending }) {
    const { steps, attribute = '' } = parsePlace(step.at as string);
    const parts = childElements(element).filter(({ name }) => steps[0]?.includes(name));
    const kinds = parts.map((part) => getAttribute(part, attribute));
    const standApart = new Set(kinds).size === kinds.length && kinds.every((kind) => step.apart?.includes(kind ?? ''));
    const [first] = parts;
    if (!first || parts.length < 2 || standApart) return false;
    const name = joinNameParts(parts.map((part, index) => ({ text: tidy(textOf(part)), type: kinds[index] })));
    element.children = [
      mending.create(first.name, [name]),
      ...element.children.filter((node) => !parts.includes(node as XmlElement)),
    ];
    return true;
  },

  note({ site, step, mending }) {
    mending.move(site.parent as Site, site.element);
    return step.keep || replace(site, []);
  },

  /** The note has the whole sentence, names and all. */
  noteText({ site, mending }) {
    const { element } = site;
    const hasWords = element.children.some((node) => typeof node === 'string' && /[\p{L}\p{N}]/u.test(node));
    if (hasWords) mending.move(site.parent as Site, element);
    element.children = element.children.filter((node) => typeof node !== 'string');
    return hasWords;
  },

  warn: () => true,
};

function labelOf({ element }: Site, { at = '' }: Step): string {
  return `${element.name} ${at.replace('@', '')}`;
}

function replace({ element, parent }: Site, nodes: XmlNode[]): true {
  const siblings = parent?.element.children ?? [];
  siblings.splice(siblings.indexOf(element), 1, ...nodes);
  return true;
}

/** Puts an element `into` or `beside` the nearest of a name, which is made if there is none. What was internal stays so. */
function place({ site, step, mending }: Occasion): true {
  const name = (step.into ?? step.beside) as string;
  const around = nearestWith(site.parent, name) ?? (site.parent as Site);
  for (let left = site.parent; left && left !== around; left = left.parent) {
    if (mending.isRestricted(left.element)) mending.restrict(site.element);
  }
  let holder = step.into ? childElements(around.element).find((child) => child.name === name) : around.element;
  if (!holder) {
    holder = mending.create(name);
    around.element.children.push(holder);
  }
  const last = holder.children.findLastIndex(
    (node) => isElement(node) && node.name === (step.beside ?? site.element.name),
  );
  holder.children.splice(last < 0 ? holder.children.length : last + 1, 0, site.element);
  return true;
}
