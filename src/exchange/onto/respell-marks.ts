import { OWN_TEXT } from '../../mapping/rules/place.js';
import { digestOf } from '../../model/digest.js';
import { literal } from '../../rdf/graph.js';
import { childElements, textOf, tidy, type XmlElement } from '../../xml/tree.js';

/**
 * The marks of an older outline as today's rules make them. Where a value was once stated as it is typed, and is now
 * read in another way, its old mark is known by the digest of its text in the record.
 */
export function respellMarks(
  old: string[],
  current: string[],
  root: XmlElement,
  hidden: Set<XmlElement>,
  languages: string[],
): string[] {
  const typed = new Map<string, string[]>();
  const today = new Map<string, string[]>();
  const add = (lists: Map<string, string[]>, place: string, item: string): void => {
    if (item && !lists.get(place)?.push(item)) lists.set(place, [item]);
  };
  const visit = (element: XmlElement): void => {
    const children = childElements(element).filter((child) => !hidden.has(child));
    for (const { name, value } of element.attributes) add(typed, `${element.name} @${name}`, tidy(value));
    if (children.length === 0) add(typed, `${element.name} ${OWN_TEXT.text}`, tidy(textOf(element)));
    children.forEach(visit);
  };
  visit(root);
  for (const mark of current) add(today, mark.slice(0, Math.max(0, mark.lastIndexOf(' '))), mark);

  const spellings = new Map<string, string>();
  for (const [place, texts] of typed) {
    const marks = today.get(place);
    if (marks?.length !== texts.length) continue;
    for (const [index, text] of texts.entries()) {
      for (const language of languages)
        spellings.set(`${place} ${digestOf(literal(text, language), '')}`, marks[index] as string);
    }
  }
  const known = new Set(current);
  return old.map((mark) => (known.has(mark) ? mark : (spellings.get(mark) ?? mark)));
}
