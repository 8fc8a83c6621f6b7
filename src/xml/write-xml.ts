import { detached } from '../values/strings.js';
import { Escaper } from './escape.js';
import { Prefixes } from './prefixes.js';
import { getAttribute, isBlank, isElement, type XmlDocument, type XmlElement, type XmlNode } from './tree.js';

export interface WriteOptions {
  /** Whether white space between an element's children means nothing, so that they may be indented. */
  isElementOnly(element: XmlElement): boolean;
  /** Is told of each character that XML cannot hold, such as `U+000B`, and of the element that had it. */
  onIllegalCharacter?(character: string, element: XmlElement): void;
}

const CHUNK_LENGTH = 1 << 16;
const INDENT = '  ';

/** A record as the text of a UTF-8 file. The same tree always gives the same text. */
export function writeXml(document: XmlDocument, options: WriteOptions): string {
  return [...writeXmlChunks(document, options)].join('');
}

/** The text of {@link writeXml} piece by piece, for a document too large to hold twice. */
export function* writeXmlChunks(document: XmlDocument, options: WriteOptions): Generator<string> {
  const writer = new Writer(document.root, document.prefixes, options);
  const lines = (nodes: XmlDocument['before']): string => nodes.map((node) => `${writer.leaf(node)}\n`).join('');
  yield `<?xml version="1.0" encoding="UTF-8"?>\n${lines(document.before)}`;
  yield* writer.chunks('\n');
  yield `\n${lines(document.after)}`;
}

/** Nodes as self-contained XML, with no white space added and each namespace declared inside. */
export function writeFragment(nodes: XmlNode[]): string {
  const options = { isElementOnly: () => false };
  const write = (node: XmlNode): string =>
    isElement(node) ? [...new Writer(node, {}, options).chunks(undefined)].join('') : writeLeaf(node, new Escaper());
  return nodes.map(write).join('');
}

type Leaf = Exclude<XmlNode, XmlElement>;

function writeLeaf(node: Leaf, escaper: Escaper): string {
  if (typeof node === 'string') return escaper.text(node);
  if (node.kind === 'comment') return `<!--${escaper.comment(node.text)}-->`;
  return `<?${node.target}${node.text ? ` ${escaper.instruction(node.text)}` : ''}?>`;
}

/** An element whose children are being written. */
interface Frame {
  element: XmlElement;
  children: XmlNode[];
  next: number;
  endTag: string;
  defaultNamespace: string;
  /** A line break and the indentation of a child; undefined where white space is to stay exactly as it is. */
  margin: string | undefined;
}

class Writer {
  private readonly prefixes: Prefixes;
  private readonly escaper: Escaper;
  private readonly frames: Frame[] = [];
  private element: XmlElement;

  constructor(
    private readonly root: XmlElement,
    hints: Record<string, string>,
    private readonly options: WriteOptions,
  ) {
    this.element = root;
    this.prefixes = new Prefixes(root, hints);
    this.escaper = new Escaper((character) => options.onIllegalCharacter?.(character, this.element));
  }

  leaf(node: Leaf): string {
    return writeLeaf(node, this.escaper);
  }

  *chunks(margin: string | undefined): Generator<string> {
    let text = this.open(this.root, '', margin);
    for (let frame = this.frames.at(-1); frame; frame = this.frames.at(-1)) {
      const child = frame.children[frame.next++];
      this.element = frame.element;
      if (child === undefined) text += this.frames.pop()?.endTag;
      else text += isElement(child) ? this.open(child, frame.defaultNamespace, frame.margin) : this.leaf(child);
      if (text.length >= CHUNK_LENGTH) {
        // As the pieces that it was joined from, the text would take several times the room.
        yield detached(text);
        text = '';
      }
    }
    yield text;
  }

  /** Gives the start tag, and makes the element's children the next to be written. */
  private open(element: XmlElement, outerNamespace: string, outerMargin: string | undefined): string {
    this.element = element;
    const prefix = this.prefixes.ofElement(element.namespace);
    const name = prefix ? `${prefix}:${element.name}` : element.name;
    const defaultNamespace = prefix ? outerNamespace : element.namespace;
    let tag = `<${name}`;
    if (defaultNamespace !== outerNamespace) tag += this.attribute('xmlns', defaultNamespace);
    if (element === this.root)
      for (const [key, value] of this.prefixes.declarations()) tag += this.attribute(key, value);
    for (const { name, value } of element.attributes) tag += this.attribute(this.prefixes.attributeName(name), value);

    const own = getAttribute(element, 'xml:space') === 'preserve' ? undefined : outerMargin;
    const children = own === undefined ? element.children : this.arrange(element, own);
    if (children.every((child) => child === '')) return `${tag}/>`;
    this.frames.push({
      element,
      children,
      next: 0,
      endTag: `</${name}>`,
      defaultNamespace,
      margin: own && own + INDENT,
    });
    return `${tag}>`;
  }

  private attribute(name: string, value: string): string {
    return ` ${name}="${this.escaper.attribute(value)}"`;
  }

  /** The children with the white space that is to be written between them. */
  private arrange(element: XmlElement, margin: string): XmlNode[] {
    const { children } = element;
    if (children.some((child) => typeof child === 'string' && !isBlank(child))) return children;
    if (this.options.isElementOnly(element)) {
      const inner = margin + INDENT;
      const indented: XmlNode[] = [];
      for (const child of children) if (typeof child !== 'string') indented.push(inner, child);
      if (indented.length > 0) indented.push(margin);
      return indented;
    }
    // Space may matter here, so none is added. Space at both ends shows that the source had a child to a line.
    const last = children.length - 1;
    if (last < 2 || typeof children[0] !== 'string' || typeof children[last] !== 'string') return children;
    return children.map((child, index) => {
      if (typeof child !== 'string' || child === '') return child;
      return index === last ? margin : margin + INDENT;
    });
  }
}
