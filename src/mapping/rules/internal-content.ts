import { opened } from '../../xml/folded.js';
import { isElement, type XmlElement, type XmlNode } from '../../xml/tree.js';
import type { Mapping } from '../mapping.js';
import { appendText } from './passage.js';
import type { Condition, Step } from './path.js';
import { holds, matchesAny } from './place.js';

/** Whether an element is marked as internal or, given its parent, is one that the mapping always withholds there. */
export function isInternal(element: XmlElement, { internal, withheld }: Mapping, parent?: XmlElement): boolean {
  if (internal !== undefined && element.attributes.length > 0 && isMarked(element, internal)) return true;
  if (parent) for (const [outer, inner] of withheld) if (matches(element, inner) && matches(parent, outer)) return true;
  return false;
}

/** The mark counts with any prefix too, as older ArchivesSpace wrote it on links. */
function isMarked(element: XmlElement, mark: Condition): boolean {
  if (holds(element, mark)) return true;
  const { attribute } = mark.place;
  for (const { name, value } of element.attributes) {
    const isPrefixed =
      attribute !== undefined && name.endsWith(attribute) && /[:}]/.test(name.at(-attribute.length - 1) ?? '');
    if (isPrefixed && matchesAny(value.trim(), mark.test, mark.values)) return true;
  }
  return false;
}

/** Rules read a name in any letter case, so it is withheld in any. */
function matches(element: XmlElement, { names, conditions }: Step): boolean {
  return matchesAny(element.name, 'equals', names) && conditions.every((condition) => holds(element, condition));
}

/**
 * Takes the internal elements out of a tree and counts them, each with all that it holds as one.
 * It happens before any rule runs, so nothing of them can reach a statement, an IRI or the layout.
 */
export function withhold(element: XmlElement, mapping: Mapping): number {
  let [here, below] = [0, 0];
  const { children } = opened(element);
  for (const child of children) {
    if (!isElement(child)) continue;
    if (isInternal(child, mapping, element)) here++;
    else below += withhold(child, mapping);
  }
  if (here + below > 0) {
    const kept: XmlNode[] = [];
    for (const child of children) {
      if (typeof child === 'string') appendText(kept, child);
      else if (!isElement(child) || !isInternal(child, mapping, element)) kept.push(child);
    }
    element.children = kept;
  }
  return here + below;
}

/**
 * An element without what is internal in the part that some steps lead through. What a public statement or IRI is made
 * from is read there, so that it is the same with and without internal content.
 */
export function publicPart(element: XmlElement, steps: string[][], mapping: Mapping, depth = 0): XmlElement {
  const names = steps[depth];
  let kept: XmlNode[] | undefined;
  element.children.forEach((child, index, children) => {
    const isOnTheWay = isElement(child) && (names?.includes(child.name) ?? true);
    const isHidden = isOnTheWay && isInternal(child, mapping, element);
    const shown = isOnTheWay && !isHidden ? publicPart(child, steps, mapping, depth + 1) : child;
    if (isHidden || shown !== child) kept ??= children.slice(0, index);
    if (!isHidden) kept?.push(shown);
  });
  return kept ? { ...element, children: kept } : element;
}
