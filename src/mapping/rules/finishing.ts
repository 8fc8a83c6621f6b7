import { linkIri } from '../../values/iri.js';
import {
  createElement,
  getAttribute,
  isBlank,
  isElement,
  textOf,
  type XmlElement,
  type XmlNode,
} from '../../xml/tree.js';
import { isBlockTag } from './markup-rules.js';
import type { SetOff } from './set-off.js';

/**
 * The HTML of prose mirrors its XML, element for element. Finishing makes that fit to show, and marks all that it
 * changes, so that the way back can undo it: what it adds has this class, and what it replaces stays in an attribute.
 */
const ADDED = 'added';
const [TYPED_LINK, TYPED_TAG] = ['data-typed-href', 'data-tag'];
const HOLDS_BLOCKS = new Set('div ul ol li dl dt dd blockquote table caption thead tbody tr td th'.split(' '));

/** What finishing asks about the XML. */
export interface Originals {
  setOff: SetOff;
  elementOf(html: XmlElement): XmlElement | undefined;
  /** The address that a link with none of its own leads to, and the word that it names it by. */
  pointerOf(element: XmlElement): [address: string | undefined, word: string] | undefined;
}

function added(tag: string, children: XmlNode[], href?: string): XmlElement {
  const element = createElement('', tag, children);
  element.attributes.push({ name: 'class', value: ADDED }, ...(href ? [{ name: 'href', value: href }] : []));
  return element;
}

const hasBlock = (node: XmlNode): boolean => isElement(node) && (isBlockTag(node.name) || node.children.some(hasBlock));
const hasLink = (node: XmlNode): boolean => isElement(node) && (node.name === 'a' || node.children.some(hasLink));

/** A copy of some HTML with its links working, its words apart, and no block inside a paragraph. */
export function finished(html: XmlElement, originals: Originals): XmlElement {
  const { setOff, elementOf } = originals;
  const copy: XmlElement = { ...html, attributes: [...html.attributes], children: [] };
  const textIn = (node: XmlNode | undefined): string =>
    isElement(node) ? textOf(node) : typeof node === 'string' ? node : '';
  const inline = (node: XmlNode | undefined): boolean => !isElement(node) || !isBlockTag(node.name);
  html.children.forEach((child, index) => {
    const previous = html.children[index - 1];
    const [ended, begun] = [previous, child].map((node) => (isElement(node) ? elementOf(node) : undefined));
    const shown = isElement(child) ? finished(child, originals) : child;
    if (
      previous &&
      inline(previous) &&
      inline(child) &&
      setOff.parts(textIn(copy.children.at(-1)), textIn(shown), ended, begun)
    )
      copy.children.push(added('span', [' ']));
    copy.children.push(shown);
  });
  const original = elementOf(html);
  const [before, after] = original ? setOff.marksOf(original) : [];
  if (before) copy.children.unshift(added('span', [before]));
  if (after) copy.children.push(added('span', [after]));
  if (original) finishLink(copy, originals.pointerOf(original));
  if (!HOLDS_BLOCKS.has(copy.name) && copy.name !== 'a' && copy.children.some(hasBlock)) {
    copy.attributes.push({ name: TYPED_TAG, value: copy.name });
    copy.name = 'div';
  }
  return copy;
}

function finishLink(html: XmlElement, pointer: ReturnType<Originals['pointerOf']>): void {
  const typed = getAttribute(html, 'href');
  const address = typed === undefined ? pointer?.[0] : (linkIri(typed) ?? typed);
  const words = getAttribute(html, 'title') ?? typed ?? pointer?.[1];
  if (words && isBlank(textOf(html))) html.children.push(added('span', [words]));
  if (address === undefined || (address === typed && html.name === 'a')) return;
  const at = html.attributes.findIndex(({ name }) => name === 'href');
  html.attributes.splice(at < 0 ? html.attributes.length : at, 1, { name: TYPED_LINK, value: typed ?? '' });
  if (html.name === 'a') html.attributes.push({ name: 'href', value: address });
  else if (!html.children.some(hasLink)) html.children = [added('a', html.children, address)];
}

/** Undoes {@link finished}, in place. An address that was edited since stays as it is now. */
export function unfinish(html: XmlElement): void {
  const isAdded = (node: XmlNode): node is XmlElement => isElement(node) && getAttribute(node, 'class') === ADDED;
  const typed = getAttribute(html, TYPED_LINK);
  if (typed !== undefined) {
    const link = html.children.filter(isAdded).find(({ name }) => name === 'a') ?? html;
    const address = getAttribute(link, 'href');
    const value = address === undefined || address === linkIri(typed) ? typed : address;
    html.attributes = html.attributes.flatMap((each) =>
      each.name === TYPED_LINK && typed
        ? { name: 'href', value }
        : each.name === TYPED_LINK || each.name === 'href'
          ? []
          : each,
    );
  }
  const tag = getAttribute(html, TYPED_TAG);
  if (tag) {
    html.name = tag;
    html.attributes = html.attributes.filter(({ name }) => name !== TYPED_TAG);
  }
  const kept = (node: XmlNode): XmlNode[] =>
    isAdded(node) ? (node.name === 'a' ? node.children.flatMap(kept) : []) : [node];
  html.children = html.children.flatMap(kept);
  for (const child of html.children) if (isElement(child)) unfinish(child);
}
