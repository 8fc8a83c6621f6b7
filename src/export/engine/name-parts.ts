import type { Mapping } from '../../mapping/mapping.js';
import { PART_ORDER, PART_TEXT, wholeName, wholeText } from '../../mapping/rules/element-text.js';
import { inOrder } from '../../model/natural-order.js';
import { lexical, literal, type Resource } from '../../rdf/graph.js';
import { shorten } from '../../rdf/vocabulary.js';
import { childElements, type XmlElement } from '../../xml/tree.js';
import { mayMark } from '../internal/marks.js';
import { refusal } from './new-values.js';
import type { Writing } from './writing.js';

/**
 * Makes the parts of a name agree with its whole text, where someone has edited that. The edit goes into the part that
 * it falls in; failing that, the text is cut at its commas; failing that, it all becomes the first part.
 */
export function spreadOverParts(name: Resource, property: string, link: string, { graph, mapping }: Writing): void {
  const whole = name.first(property);
  const parts = inOrder(graph, name.links(link), PART_ORDER).filter((part) => part.first(PART_TEXT) !== undefined);
  const old = wholeName(parts, mapping);
  if (
    typeof whole !== 'object' ||
    !old ||
    (old.text === whole.text && old.language.toLowerCase() === whole.language.toLowerCase())
  )
    return;

  const texts = parts.map((part) => lexical(part.first(PART_TEXT) ?? ''));
  const set = (values: string[]): void =>
    parts.forEach((part, index) => {
      part.objects[part.predicates.indexOf(PART_TEXT)] = literal(values[index] ?? '', whole.language);
    });
  for (const values of [editInOnePart(texts, old.text, whole.text), whole.text.split(', ')]) {
    if (values?.length !== parts.length || values.includes('')) continue;
    set(values);
    if (wholeName(parts, mapping)?.text === whole.text) return;
  }
  if (parts.some(({ objects }) => objects.some((each) => mayMark(each, mapping))))
    throw refusal(
      [name.iri, property, whole],
      `a part of this name is internal; edit the ${shorten(PART_TEXT)} of each part instead`,
    );
  set([whole.text]);
  for (const part of parts.slice(1)) part.remove(PART_TEXT);
}

/** Gives an element other words. If it holds only parts, the edit goes into the part that it falls in, or else the first. */
export function rewordParts(element: XmlElement, text: string, mapping: Mapping): void {
  const parts = mapping.model.isElementOnly(element) ? childElements(element) : [];
  const texts = editInOnePart(
    parts.map((part) => wholeText(part, mapping)),
    wholeText(element, mapping),
    text,
  );
  if (!texts) element.children = parts[0] ? [{ ...parts[0], children: [text] }] : [text];
  else for (const [index, part] of parts.entries()) part.children = [texts[index] ?? ''];
}

function editInOnePart(texts: string[], old: string, edited: string): string[] | undefined {
  let position = 0;
  for (const [index, text] of texts.entries()) {
    const start = old.indexOf(text, position);
    position = start + text.length;
    const [before, after] = [old.slice(0, start), old.slice(position)];
    if (edited.length > before.length + after.length && edited.startsWith(before) && edited.endsWith(after)) {
      return texts.with(index, edited.slice(before.length, edited.length - after.length).trim());
    }
  }
  return undefined;
}
