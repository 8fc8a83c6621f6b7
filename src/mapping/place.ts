import { createElement, getAttribute, isElement, setAttribute, textOf, tidy, type XmlElement } from '../xml/tree.js';
import { type Condition, type Place, parsePlace } from './path.js';

/** An element's own text. */
export const OWN_TEXT = parsePlace('text()');

/** The elements at a place; for an attribute, those that have it. */
export function elementsAt(element: XmlElement, { steps, attribute }: Place): XmlElement[] {
  let found = [element];
  for (const names of steps) {
    const next: XmlElement[] = [];
    for (const parent of found) {
      for (const child of parent.children) if (isElement(child) && names.includes(child.name)) next.push(child);
    }
    found = next;
  }
  return attribute === undefined ? found : found.filter((each) => getAttribute(each, attribute) !== undefined);
}

function valueIn(element: XmlElement, { attribute }: Place): string {
  return tidy(attribute === undefined ? textOf(element) : (getAttribute(element, attribute) ?? ''));
}

/** The values at a place that are not empty. */
export function valuesAt(element: XmlElement, place: Place): string[] {
  return elementsAt(element, place)
    .map((each) => valueIn(each, place))
    .filter(Boolean);
}

/** The first value at a place, or an empty string. */
export function valueAt(element: XmlElement, place: Place): string {
  return place.steps.length === 0 ? valueIn(element, place) : (valuesAt(element, place)[0] ?? '');
}

/** Puts a value at a place, making the elements on the way that are missing. Comments in replaced text stay. */
export function setValueAt(element: XmlElement, { steps, attribute }: Place, value: string): void {
  let holder = element;
  for (const names of steps) {
    let next = holder.children.find((child): child is XmlElement => isElement(child) && names.includes(child.name));
    if (!next) {
      next = createElement(holder.namespace, names[0] as string);
      holder.children.push(next);
    }
    holder = next;
  }
  if (attribute !== undefined) setAttribute(holder, attribute, value);
  else holder.children = [value, ...holder.children.filter((child) => typeof child !== 'string' && !isElement(child))];
}

export function holds(element: XmlElement, { place, test, values }: Condition): boolean {
  if (test === 'exists' || test === 'absent') return elementsAt(element, place).length > 0 === (test === 'exists');
  const found = place.steps.length === 0 ? [valueIn(element, place)] : valuesAt(element, place);
  return found.some((value) => matchesAny(value, test, values));
}

/** Whether a value equals, or contains, one of a condition's values. */
export function matchesAny(value: string, test: Condition['test'], values: string[]): boolean {
  if (value === '') return false;
  const lower = value.toLowerCase();
  return values.some((each) => (test === 'equals' ? lower === each.toLowerCase() : lower.includes(each.toLowerCase())));
}

/** Reads conditions backwards: gives an element the values that its rule asks for, where it has none. */
export function satisfy(element: XmlElement, conditions: Condition[]): void {
  for (const condition of conditions) {
    const [value] = condition.values;
    if (value !== undefined && valueAt(element, condition.place) === '') setValueAt(element, condition.place, value);
  }
}
