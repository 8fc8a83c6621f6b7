import { appendText } from '../../mapping/html.js';
import type { Mapping } from '../../mapping/mapping.js';
import { holds } from '../../mapping/place.js';
import { isElement, type XmlElement, type XmlNode } from '../../xml/tree.js';

export function isInternal(element: XmlElement, { internal }: Mapping): boolean {
  return internal !== undefined && element.attributes.length > 0 && holds(element, internal);
}

/**
 * Takes the internal elements out of a tree and counts them, each with all that it holds as one.
 * It happens before any rule runs, so nothing of them can reach a statement, an IRI or the layout.
 */
export function withhold(element: XmlElement, mapping: Mapping): number {
  let [here, below] = [0, 0];
  for (const child of element.children) {
    if (!isElement(child)) continue;
    if (isInternal(child, mapping)) here++;
    else below += withhold(child, mapping);
  }
  if (here > 0) {
    const kept: XmlNode[] = [];
    for (const child of element.children) {
      if (typeof child === 'string') appendText(kept, child);
      else if (!isElement(child) || !isInternal(child, mapping)) kept.push(child);
    }
    element.children = kept;
  }
  return here + below;
}
