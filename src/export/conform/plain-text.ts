import type { ContentModel } from '../../mapping/content-models/content-model.js';
import { isBlank, isElement, tidy, type XmlElement } from '../../xml/tree.js';
import type { Supplies } from './supplies.js';

/** What tells how the pieces of an element's text are joined. */
interface Joining {
  content: ContentModel;
  supplies: Supplies;
}

/** What must stand between two pieces of text that were in elements of their own, so that they read as two. */
export function separatorAfter(text: string): string {
  return /[.,;:!?。；]\s*$/.test(text.slice(-8)) ? ' ' : '; ';
}

/** An element's text on one line. The children of an element that holds no text of its own are kept apart. */
export function plainText(element: XmlElement, joining: Joining): string {
  return tidy(joinText(element, joining));
}

function joinText(element: XmlElement, joining: Joining): string {
  const mixed = element.children.some((child) => typeof child === 'string' && !isBlank(child));
  let text = '';
  let last = '';
  for (const child of element.children) {
    const piece = isElement(child) ? joinText(child, joining) : typeof child === 'string' ? child : '';
    if (mixed) text += isElement(child) && (!piece || joining.content.isElementOnly(child)) ? ` ${piece} ` : piece;
    else if (!isBlank(piece)) {
      const joiner = isElement(child) ? joining.supplies.joiners.get(child.name) : undefined;
      text += (joiner ?? (last && separatorAfter(last))) + tidy(piece);
      last = piece;
    }
  }
  return text;
}
