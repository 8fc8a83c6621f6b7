import { HTML } from '../../mapping/rules/codecs.js';
import { isEmpty, isStructure, wholeText } from '../../mapping/rules/element-text.js';
import { finished, type Originals } from '../../mapping/rules/finishing.js';
import type { Language } from '../../mapping/rules/language-in-force.js';
import { isBlockTag } from '../../mapping/rules/markup-rules.js';
import { appendText, contentOf, digestOfContent, writeHtml } from '../../mapping/rules/passage.js';
import { digest } from '../../model/digest.js';
import { LINK_ENTITY, LINK_TARGET } from '../../model/references.js';
import { type Literal, literal } from '../../rdf/graph.js';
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
import type { Conversion } from './element-context.js';
import { Sketch } from './layout-writer.js';

const PARAGRAPH = contentOf(createElement('', 'p', ['text'])).markup;
const PARAGRAPH_DIGEST = digest(PARAGRAPH);

/** A paragraph, list or heading; or loose text and inline elements, which make a paragraph together. */
interface Block {
  nodes: XmlNode[];
  /** The one node, where it is an element that HTML has as a block. */
  element?: XmlElement;
}

/** A block, or the layout of something between blocks. */
type Piece = Block | string;

/** Reads an element's content as one literal of prose, and its skeleton into the layout. */
export class ProseReader {
  private plain = true;
  private readonly structure: boolean;
  /** The elements that the HTML stands for. */
  private elements: Map<XmlElement, XmlElement> | undefined;

  constructor(
    private readonly conversion: Conversion,
    private readonly element: XmlElement,
    private readonly language: Language,
    private readonly inline: boolean,
  ) {
    this.structure = isStructure(element, conversion.mapping);
  }

  /** `carve` reads a child that has a rule of its own, and so is no part of the prose. */
  read(sketch: Sketch, carve: (child: XmlElement) => string | undefined): Literal | undefined {
    const pieces = this.split(carve);
    const blocks = pieces.filter((piece) => typeof piece !== 'string');
    const tags = new Set(blocks.map(({ element }) => (element ? this.language.within(element) : this.language).tag));
    this.plain = tags.size === 1 && blocks.every((block) => this.isPlain(block));
    const texts: string[] = [];
    for (const piece of pieces) sketch.children += typeof piece === 'string' ? piece : this.block(piece, texts);
    if (texts.length === 0) return undefined;
    if (this.plain) return literal(texts.join('\n\n'), [...tags][0]);
    const { tag } = this.language;
    return literal(`<div${tag && ` lang="${tag}"`}>${texts.join('')}</div>`, '', HTML);
  }

  private split(carve: (child: XmlElement) => string | undefined): Piece[] {
    const { mapping, layout } = this.conversion;
    const pieces: Piece[] = [];
    let loose: XmlNode[] = [];
    const add = (block: Block): void => {
      if (!block.nodes.every((node) => isEmpty(node, mapping))) pieces.push(block);
      else
        for (const node of block.nodes)
          if (!this.structure || typeof node !== 'string') pieces.push(layout.verbatim(node));
    };
    for (const child of this.element.children) {
      const carved = isElement(child) ? carve(child) : undefined;
      const element =
        isElement(child) && isBlockTag(mapping.markup.htmlOf(child, this.element).tag) ? child : undefined;
      if (carved === undefined && !element && !this.structure) {
        loose.push(child);
        continue;
      }
      if (loose.length > 0) add({ nodes: loose });
      loose = [];
      if (carved !== undefined) pieces.push(carved);
      else add({ nodes: [child], element });
    }
    add({ nodes: loose });
    return pieces;
  }

  private isPlain({ nodes, element }: Block): boolean {
    if (!element) return !nodes.some(isElement);
    const { tag, className } = this.conversion.mapping.markup.htmlOf(element, this.element);
    const bare = element.attributes.every(({ name, value }) => this.htmlAttribute(name, value) === undefined);
    return tag === 'p' && !className && bare && !element.children.some(isElement) && !element.children.every(isNotText);
  }

  private htmlAttribute(name: string, value: string): string | undefined {
    const { mapping } = this.conversion;
    return mapping.form.has(name) || isBlank(value) ? undefined : mapping.markup.htmlAttribute(name);
  }

  /** Adds a block's text or HTML to `texts`, and gives its layout. */
  private block({ nodes, element }: Block, texts: string[]): string {
    const { layout, mapping } = this.conversion;
    if (this.plain && !layout.enabled) {
      texts.push(wholeText(element ?? { ...this.element, children: nodes }, mapping));
      return '';
    }
    const only = this.plain && this.structure && element?.children.length === 1 ? element.children[0] : undefined;
    if (element && typeof only === 'string') return this.paragraph(element, tidy(only), texts);
    // A comment parts two texts that the HTML joins, so each has to be measured.
    const measured = nodes.some(hasComment);
    const holder = createElement('', 'p');
    const trimmed = !this.inline && nodes.length === this.element.children.length;
    const skeleton = this.convert(nodes, this.element, holder, this.language, measured, trimmed);
    const html = element ? (holder.children[0] as XmlElement) : trimBlock(holder);
    texts.push(this.plain ? (html.children[0] as string) : writeHtml(finished(html, this.originals())));
    if (!layout.enabled) return '';
    const content = contentOf(html);
    return `,["block","${digestOfContent(content)}","${digest(content.markup)}"${skeleton}]`;
  }

  private originals(): Originals {
    const { conversion } = this;
    const { mapping, addresses } = conversion;
    return {
      setOff: mapping.setOff,
      elementOf: (html) => this.elements?.get(html),
      pointerOf(element) {
        if (element.attributes.length === 0) return undefined;
        const [id, entity] = [LINK_TARGET, LINK_ENTITY].map((each) =>
          getAttribute(element, mapping.attributeFor(each)),
        );
        const file = entity ? addresses?.ofEntity(entity) : undefined;
        return id ? [addresses?.ofComponent(id, conversion), id] : entity ? [file, file ?? entity] : undefined;
      },
    };
  }

  /** The usual block, a paragraph of nothing but text, needs no HTML made for it. */
  private paragraph(element: XmlElement, text: string, texts: string[]): string {
    const sketch = new Sketch();
    sketch.children = ',0';
    texts.push(text);
    const content = digestOfContent({ markup: PARAGRAPH, attributes: [], texts: [text] });
    return `,["block","${content}","${PARAGRAPH_DIGEST}"${this.conversion.layout.element(element, sketch)}]`;
  }

  /** Adds the HTML of some nodes to `into`, and gives their skeleton. */
  private convert(
    nodes: XmlNode[],
    parent: XmlElement,
    into: XmlElement,
    language: Language,
    measured: boolean,
    trimmed: boolean,
  ): string {
    const { layout, mapping } = this.conversion;
    const structure = parent === this.element ? this.structure : isStructure(parent, mapping);
    let skeleton = '';
    nodes.forEach((node, index) => {
      if (typeof node === 'string') {
        if (structure) return;
        appendText(into.children, collapseSpace(node));
        skeleton += layout.hole(node, measured, trimmed && index === 0, trimmed && index === nodes.length - 1);
      } else if (isElement(node)) {
        const sketch = new Sketch();
        const inside = language.within(node);
        const html = this.start(node, parent, sketch, !this.plain && inside.tag !== language.tag ? inside.tag : '');
        if (structure && into.children.length > 0 && !isBlockTag(html.name)) appendText(into.children, ' ');
        into.children.push(html);
        sketch.children = this.convert(node.children, node, html, inside, measured, structure);
        if (isBlockTag(html.name)) trimBlock(html);
        skeleton += layout.element(node, sketch);
      } else skeleton += layout.verbatim(node);
    });
    return skeleton;
  }

  private start(element: XmlElement, parent: XmlElement, sketch: Sketch, language: string): XmlElement {
    const { tag, className } = this.conversion.mapping.markup.htmlOf(element, parent);
    const html = createElement('', tag);
    if (className) html.attributes.push({ name: 'class', value: className });
    if (language) html.attributes.push({ name: 'lang', value: language });
    this.elements ??= new Map();
    this.elements.set(html, element);
    sketch.inHtml = true;
    for (const { name, value } of element.attributes) {
      const htmlName = this.htmlAttribute(name, value);
      if (!htmlName || html.attributes.some((each) => each.name === htmlName)) continue;
      html.attributes.push({ name: htmlName, value: tidy(value) });
      sketch.hold(name);
    }
    return html;
  }
}

function isNotText(node: XmlNode): boolean {
  return typeof node !== 'string' || isBlank(node);
}

function hasComment(node: XmlNode): boolean {
  return typeof node !== 'string' && (node.kind !== 'element' || node.children.some(hasComment));
}

function trimBlock(block: XmlElement): XmlElement {
  const last = block.children.length - 1;
  block.children = block.children
    .map((child, index) => {
      if (typeof child !== 'string') return child;
      const start = index === 0 && child.startsWith(' ') ? 1 : 0;
      return child.slice(start, index === last && child.endsWith(' ') ? -1 : undefined);
    })
    .filter((child) => child !== '');
  return block;
}
