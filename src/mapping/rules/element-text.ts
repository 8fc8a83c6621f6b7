import { TEXTUAL_VALUE } from '../../model/record-terms.js';
import { type Literal, lexical, literal, type Resource } from '../../rdf/graph.js';
import { eac } from '../../rdf/vocabulary.js';
import { joinNameParts } from '../../values/name.js';
import { isBlank, isElement, tidy, type XmlElement, type XmlNode } from '../../xml/tree.js';
import type { Mapping } from '../mapping.js';

/** The text of each part of a name in parts. */
export const PART_TEXT = TEXTUAL_VALUE;
export const PART_ORDER = eac('position');
/** The parts of a subject or a place are its subdivisions, which are joined as libraries join them. */
const TERM_PART = eac('TermPart');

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

/** All the text of an element on one line, with a space for each line break or paragraph, and its parts set off. */
export function wholeText(element: XmlElement, mapping: Mapping): string {
  const { setOff } = mapping;
  const first = element.children[0];
  const unit = unitOf(element, mapping);
  if (element.children.length === 1 && typeof first === 'string') return tidy(first) + unit;
  const inside = (parent: XmlElement): string => {
    const apart = mapping.model.isElementOnly(parent);
    let text = '';
    let ended: XmlElement | undefined;
    for (const child of parent.children) {
      const begun = isElement(child) ? child : undefined;
      if (begun && parent === element && mapping.standsApart(begun, parent)) continue;
      let more = begun ? setOff.marksOf(begun).join(inside(begun)) : typeof child === 'string' ? child : '';
      if (begun && (apart || mapping.markup.breaks(begun, parent))) more = ` ${more} `;
      if (!more) continue;
      text += setOff.parts(text, more, ended, begun) ? ` ${more}` : more;
      ended = begun;
    }
    return text;
  };
  return tidy(inside(element)) + unit;
}

/** What follows a value that is an element's whole text. Quotation marks are only for a part of one. */
export function unitOf(element: XmlElement, { setOff }: Mapping): string {
  const marks = setOff.marksOf(element);
  return marks[0] ? '' : marks[1];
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
  const whole = parts[0]?.is(TERM_PART) ? texts.map(({ text }) => text).join('--') : joinNameParts(texts);
  return texts[0] && literal(whole, texts[0].language);
}
