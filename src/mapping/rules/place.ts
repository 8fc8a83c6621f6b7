import { including } from '../../rdf/graph.js';
import { createElement, getAttribute, isElement, setAttribute, textOf, tidy, type XmlElement } from '../../xml/tree.js';
import { type Condition, type Place, parsePlace } from './path.js';

/** An element's own text. */
export const OWN_TEXT = parsePlace('text()');

/** The elements at a place; for an attribute, those that have it. */
export function elementsAt(element: XmlElement, place: Place): XmlElement[] {
  return gather(element, place, 0, undefined) ?? [];
}

function gather(
  element: XmlElement,
  place: Place,
  depth: number,
  found: XmlElement[] | undefined,
): XmlElement[] | undefined {
  const { steps, attribute } = place;
  if (depth === steps.length)
    return attribute === undefined || getAttribute(element, attribute) !== undefined
      ? including(found, element)
      : found;
  let more = found;
  for (const child of element.children)
    if (isElement(child) && steps[depth]?.includes(child.name)) more = gather(child, place, depth + 1, more);
  return more;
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
  if (place.steps.length === 0) return valueIn(element, place);
  for (const each of elementsAt(element, place)) {
    const value = valueIn(each, place);
    if (value) return value;
  }
  return '';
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
  if (place.steps.length === 0) return matchesAny(valueIn(element, place), test, values);
  for (const each of elementsAt(element, place)) if (matchesAny(valueIn(each, place), test, values)) return true;
  return false;
}

/** Whether all of some conditions hold. */
export function allHold(element: XmlElement, conditions: Condition[]): boolean {
  for (const condition of conditions) if (!holds(element, condition)) return false;
  return true;
}

/** Whether a value equals, or contains, one of a condition's values. */
export function matchesAny(value: string, test: Condition['test'], values: string[]): boolean {
  if (value === '') return false;
  const lower = value.toLowerCase();
  for (const each of values)
    if (test === 'equals' ? lower === each.toLowerCase() : lower.includes(each.toLowerCase())) return true;
  return false;
}

/** Reads conditions backwards: gives an element the values that its rule asks for, where it has none. */
export function satisfy(element: XmlElement, conditions: Condition[]): void {
  for (const condition of conditions) {
    const [value] = condition.values;
    if (value !== undefined && valueAt(element, condition.place) === '') setValueAt(element, condition.place, value);
  }
}
