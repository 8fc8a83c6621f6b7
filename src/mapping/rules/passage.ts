import { createRequire } from 'node:module';
import { digest } from '../../model/digest.js';
import type { Literal } from '../../rdf/graph.js';
import { parseXml } from '../../xml/parse.js';
import {
  collapseSpace,
  createElement,
  getAttribute,
  isBlank,
  isElement,
  tidy,
  type XmlElement,
  type XmlNode,
} from '../../xml/tree.js';
import { HTML, XML_LITERAL } from './codecs.js';
import { unfinish } from './finishing.js';
import { isBlockTag } from './markup-rules.js';

/** A passage of prose: its paragraphs, lists and headings, as HTML elements. */
export interface Passage {
  blocks: XmlElement[];
  language: string;
}

/** A block taken apart into its markup and the values that fill it, each in the order of the text. */
export interface BlockContent {
  markup: string;
  attributes: string[];
  texts: string[];
}

const escapeText = (text: string): string =>
  /[&<>]/.test(text) ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;') : text;

/** HTML that is well-formed XML too. */
export function writeHtml(node: XmlNode): string {
  if (typeof node === 'string') return escapeText(node);
  if (!isElement(node)) return '';
  let start = `<${node.name}`;
  for (const { name, value } of node.attributes) start += ` ${name}="${escapeText(value).replaceAll('"', '&quot;')}"`;
  if (node.name === 'br' && node.children.length === 0) return `${start}/>`;
  return `${start}>${node.children.map(writeHtml).join('')}</${node.name}>`;
}

/** Reads a literal of prose: plain paragraphs with blank lines between them, or HTML, which is as the XML has it unless `shown`. */
export function readPassage({ text, language, datatype }: Literal, shown = false): Passage {
  if (datatype !== HTML && datatype !== XML_LITERAL) {
    const paragraphs = text.split(/\n[ \t\r]*\n/).map(tidy);
    return { blocks: paragraphs.filter(Boolean).map((paragraph) => createElement('', 'p', [paragraph])), language };
  }
  const passage: Passage = { blocks: [], language };
  const all = createElement('', 'div', parseHtml(text));
  if (!shown) unfinish(all);
  collectBlocks(all.children, passage);
  return passage;
}

/** Looks through the divisions that only group blocks, and puts loose text in paragraphs. */
function collectBlocks(nodes: XmlNode[], passage: Passage): void {
  let loose: XmlElement | undefined;
  for (const node of nodes) {
    if (isElement(node) && isBlockTag(node.name)) {
      loose = undefined;
      if (node.name !== 'div' || getAttribute(node, 'class') !== undefined) passage.blocks.push(node);
      else {
        passage.language ||= getAttribute(node, 'lang') ?? getAttribute(node, 'xml:lang') ?? '';
        collectBlocks(node.children, passage);
      }
    } else if (loose) loose.children.push(node);
    else if (isElement(node) || (typeof node === 'string' && !isBlank(node))) {
      loose = createElement('', 'p', [node]);
      passage.blocks.push(loose);
    }
  }
}

function parseHtml(text: string): XmlNode[] {
  try {
    return parseXml(`<html>${text}</html>`).root.children;
  } catch {
    return parseLooseHtml(text);
  }
}

/** HTML as people type it, with `<br>`, `&nbsp;` and tags left open. */
function parseLooseHtml(text: string): XmlNode[] {
  const { Parser } = createRequire(import.meta.url)('htmlparser2') as typeof import('htmlparser2');
  const open = [createElement('', 'html')];
  const children = (): XmlNode[] => (open.at(-1) as XmlElement).children;
  new Parser({
    onopentag(name, attributes) {
      const element = createElement('', name.replace(/^.*:/, ''));
      element.attributes = Object.entries(attributes).map(([key, value]) => ({ name: key, value }));
      children().push(element);
      open.push(element);
    },
    ontext: (more) => appendText(children(), more),
    onclosetag: () => open.pop(),
  }).end(text);
  return (open[0] as XmlElement).children;
}

/** Adds text to a list of nodes, joined to the text that ends it. */
export function appendText(nodes: XmlNode[], text: string): void {
  const last = nodes.at(-1);
  if (typeof last === 'string') nodes[nodes.length - 1] = collapseSpace(last + text);
  else nodes.push(text);
}

export function contentOf(block: XmlElement): BlockContent {
  const content: BlockContent = { markup: '', attributes: [], texts: [] };
  const visit = (node: XmlNode): void => {
    if (typeof node === 'string') {
      const text = tidy(node);
      if (text) content.texts.push(text);
      content.markup += text ? `${isBlank(node.charAt(0)) ? ' ' : ''}t${isBlank(node.slice(-1)) ? ' ' : ''}` : ' ';
    } else if (isElement(node)) {
      content.markup += `<${node.name}`;
      for (const { name, value } of node.attributes) {
        const fixed = name === 'class' || name === 'lang';
        content.markup += fixed ? ` ${name}=${value}` : ` ${name}`;
        if (!fixed) content.attributes.push(value);
      }
      content.markup += '>';
      node.children.forEach(visit);
      content.markup += '</>';
    }
  };
  visit(block);
  return content;
}

export function digestOfContent({ markup, attributes, texts }: BlockContent): string {
  return digest(`${markup}\n${attributes.join('\n')}\n${texts.join('\n')}`);
}

/** A literal of prose with no markup: its blocks as paragraphs. */
export function plainText(prose: Literal): Literal {
  if (prose.datatype !== HTML) return prose;
  const flatten = (node: XmlNode): string => {
    if (!isElement(node)) return typeof node === 'string' ? node : '';
    const text = node.children.map(flatten).join('');
    return isBlockTag(node.name) || node.name === 'br' ? `\n${text}\n` : text;
  };
  const { blocks, language } = readPassage(prose, true);
  const paragraphs = blocks.map((block) => flatten(block).split('\n').map(tidy).filter(Boolean).join('\n'));
  return { text: paragraphs.filter(Boolean).join('\n\n'), language, datatype: '' };
}
