import type { ElementModel } from '../../mapping/content-models/content-model.js';
import { isBlockTag, type MarkupRule } from '../../mapping/rules/markup-rules.js';
import { appendText } from '../../mapping/rules/passage.js';
import { matchesAny, satisfy } from '../../mapping/rules/place.js';
import {
  createElement,
  getAttribute,
  isBlank,
  isElement,
  setAttribute,
  textOf,
  type XmlElement,
  type XmlNode,
} from '../../xml/tree.js';
import type { Writing } from './writing.js';

/** Adds a block of HTML to an element, in the dialect's own markup. */
export function writeBlock(
  writing: Writing,
  parent: XmlElement,
  model: ElementModel | undefined,
  block: XmlElement,
): void {
  const paragraph = writing.mapping.markup.ruleFor('p', undefined, parent.name);
  const paragraphModel = paragraph && model?.child(paragraph.names[0] as string);
  const [only, ...more] = block.children.filter((child) => typeof child !== 'string' || !isBlank(child));
  // HTML needs a paragraph around an element that stands by itself in the XML.
  const alone = block.name === 'p' && more.length === 0 && isElement(only) ? ruleFor(writing, only, parent) : undefined;
  if (alone && nameIn(model, alone) && !nameIn(paragraphModel, alone))
    writeNode(writing, parent, model, only as XmlElement);
  else if (ruleFor(writing, block, parent) || !paragraphModel) writeNode(writing, parent, model, block);
  else if (block.children.some((child) => isElement(child) && isBlockTag(child.name))) {
    for (const child of block.children) {
      if (isElement(child) && isBlockTag(child.name)) writeBlock(writing, parent, model, child);
      else if (!isBlank(textOf(child))) writeBlock(writing, parent, model, createElement('', 'p', [child]));
    }
  } else writeNode(writing, parent, model, { ...block, name: 'p' });
}

function ruleFor({ mapping }: Writing, html: XmlElement, parent: XmlElement): MarkupRule | undefined {
  return mapping.markup.ruleFor(html.name, getAttribute(html, 'class'), parent.name);
}

function nameIn(model: ElementModel | undefined, rule: MarkupRule): string | undefined {
  return rule.names.find((name) => model?.child(name));
}

function writeNode(writing: Writing, parent: XmlElement, model: ElementModel | undefined, node: XmlNode): void {
  if (!isElement(node)) {
    if (typeof node === 'string' && (model?.allowsText !== false || !isBlank(node))) appendText(parent.children, node);
    return;
  }
  const rule = ruleFor(writing, node, parent);
  // Where text may stand, markup with no place gives up its text. Elsewhere, making the record valid finds it one.
  const name = rule && (nameIn(model, rule) ?? (model?.allowsText ? undefined : rule.names[0]));
  const instead = writing.mode === 'live' ? undefined : standIn(writing, parent, model, node, name);
  if (instead) {
    writeNode(writing, parent, model, instead);
    return;
  }
  if (!rule || !name) {
    unwrap(writing, parent, model, node);
    return;
  }
  const element = createElement(writing.namespace, name);
  for (const attribute of node.attributes) {
    const xmlName = writing.mapping.markup.xmlAttribute(attribute.name);
    if (xmlName) element.attributes.push({ name: xmlName, value: attribute.value });
  }
  const tag = getAttribute(node, 'lang') ?? getAttribute(node, 'xml:lang');
  const codec = writing.mapping.codec('prose');
  if (tag && codec) writing.languages.set(element, { tag, codec });
  satisfy(element, rule.conditions);
  const inside = model?.child(name) ?? writing.mapping.model.element(name);
  for (const child of node.children) writeNode(writing, element, inside, child);
  parent.children.push(element);
}

/** A heading that is not the first thing in its element becomes a paragraph, and a link with no place a plain link. */
function standIn(
  writing: Writing,
  parent: XmlElement,
  model: ElementModel | undefined,
  html: XmlElement,
  name: string | undefined,
): XmlElement | undefined {
  const isHeading = /^h\d$/.test(html.name) && model?.allowsText === false;
  if (isHeading && (parent.children.length > 0 || !model.child(name ?? ''))) return { ...html, name: 'p' };
  if (name || !getAttribute(html, 'href') || (html.name === 'a' && !getAttribute(html, 'class'))) return undefined;
  const link = { ...html, name: 'a', attributes: html.attributes.filter((attribute) => attribute.name !== 'class') };
  const rule = ruleFor(writing, link, parent);
  return rule && nameIn(model, rule) ? link : undefined;
}

function unwrap(writing: Writing, parent: XmlElement, model: ElementModel | undefined, html: XmlElement): void {
  if ((isBlockTag(html.name) || html.name === 'br') && parent.children.length > 0)
    writeNode(writing, parent, model, ' ');
  const { internal, markup } = writing.mapping;
  const mark = internal?.place.attribute ?? '';
  const audience = getAttribute(html, markup.htmlAttribute(mark) ?? '');
  // Internal words that lose their element make the one around them internal.
  if (audience && internal && matchesAny(audience, internal.test, internal.values))
    setAttribute(parent, mark, audience);
  for (const child of html.children) writeNode(writing, parent, model, child);
  const link = getAttribute(html, 'href');
  if (link && !textOf(html).includes(link)) appendText(parent.children, ` (${link})`);
}
