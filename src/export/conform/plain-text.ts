import type { ContentModel } from '../../mapping/models/model.js';
import { isBlank, isElement, tidy, type XmlElement } from '../../xml/tree.js';

/** What must stand between two pieces of text that were in elements of their own, so that they read as two. */
export function separatorAfter(text: string): string {
  return /[.,;:!?。；]\s*$/.test(text.slice(-8)) ? ' ' : '; ';
}

/** An element's text on one line. The children of an element that holds no text of its own are kept apart. */
export function plainText(element: XmlElement, content: ContentModel): string {
  return tidy(joinText(element, content));
}

function joinText(element: XmlElement, content: ContentModel): string {
  const mixed = element.children.some((child) => typeof child === 'string' && !isBlank(child));
  let text = '';
  let last = '';
  for (const child of element.children) {
    const piece = isElement(child) ? joinText(child, content) : typeof child === 'string' ? child : '';
    if (mixed) text += isElement(child) && (!piece || content.isElementOnly(child)) ? ` ${piece} ` : piece;
    else if (!isBlank(piece)) {
      text += (last && separatorAfter(last)) + tidy(piece);
      last = piece;
    }
  }
  return text;
}
