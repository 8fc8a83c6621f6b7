import { type Literal, lexical, literal, type Resource } from '../../rdf/graph.js';
import { eac, rico } from '../../rdf/vocabulary.js';
import { joinNameParts } from '../../values/name.js';
import { isBlank, isElement, tidy, type XmlElement, type XmlNode } from '../../xml/tree.js';
import type { Mapping } from '../mapping.js';

/** The text of each part of a name in parts. */
export const PART_TEXT = rico('textualValue');
export const PART_ORDER = eac('position');

/** Whether there is nothing in a node to make a statement of. */
export function isEmpty(node: XmlNode, mapping: Mapping): boolean {
  if (typeof node === 'string') return isBlank(node);
  if (node.kind !== 'element') return true;
  for (const { name, value } of node.attributes) if (!mapping.qualifiers.has(name) && !isBlank(value)) return false;
  for (const child of node.children) if (!isEmpty(child, mapping)) return false;
  return true;
}

export function hasOwnText(element: XmlElement): boolean {
  for (const child of element.children) if (typeof child === 'string' && !isBlank(child)) return true;
  return false;
}

/** Whether the white space directly in an element is only indentation. */
export function isStructure(element: XmlElement, mapping: Mapping): boolean {
  return mapping.model.isElementOnly(element) && !hasOwnText(element);
}

/** All the text of an element on one line, with a space for each line break or paragraph in it. */
export function wholeText(element: XmlElement, mapping: Mapping): string {
  const [first] = element.children;
  if (element.children.length === 1 && typeof first === 'string') return tidy(first);
  const inside = (parent: XmlElement): string => {
    const apart = mapping.model.isElementOnly(parent);
    let text = '';
    for (const child of parent.children) {
      if (typeof child === 'string') text += child;
      else if (isElement(child) && !(parent === element && mapping.standsApart(child, parent)))
        text += apart || mapping.markup.breaks(child, parent) ? ` ${inside(child)} ` : inside(child);
    }
    return text;
  };
  return tidy(inside(element));
}

/** Whether a name has this one part, about which nothing more is said, and so needs no node for it. */
export function isOnlyPart(part: XmlElement, name: XmlElement, mapping: Mapping): boolean {
  const isAnother = (node: XmlNode): boolean =>
    node !== part && isElement(node) && node.name === part.name && !isEmpty(node, mapping);
  return part.attributes.every((attribute) => mapping.form.has(attribute.name)) && !name.children.some(isAnother);
}

/** A name as one text, from the nodes of its parts. */
export function wholeName(parts: Resource[], { partKind }: Mapping): Literal | undefined {
  const texts = parts.flatMap((part) => {
    const [text, type] = [part.first(PART_TEXT), part.first(partKind)];
    return text === undefined || typeof text === 'string' ? [] : [{ ...text, type: type && lexical(type) }];
  });
  return texts[0] && literal(joinNameParts(texts), texts[0].language);
}
