import { isElement, type XmlAttribute, type XmlElement, type XmlNode } from './tree.js';

/** An element as a list: its name's number, line, column, the names and values of its attributes, and its children. */
type Listed = [name: number, line: number, column: number, attributes: string[], ...children: Item[]];
/** A number stands for an element that is folded itself. */
type Item = Exclude<XmlNode, XmlElement> | Listed | number;

/** The names of one record's elements, by number. */
export class Names {
  readonly all: Pick<XmlElement, 'namespace' | 'name'>[] = [];
  private readonly numbers = new Map<string, Map<string, number>>();

  numberOf({ namespace, name }: XmlElement): number {
    const numbers = this.numbers.get(namespace) ?? new Map<string, number>();
    let number = numbers.get(name);
    if (number === undefined) {
      number = this.all.push({ namespace, name }) - 1;
      this.numbers.set(namespace, numbers.set(name, number));
    }
    return number;
  }
}

/**
 * An element that keeps its content as one string until `children` is read, which takes a fifth of the memory.
 * A walk over a whole tree should look through {@link opened}, which leaves it folded.
 */
export class FoldedElement implements XmlElement {
  readonly kind = 'element';
  namespace: string;
  name: string;
  attributes: XmlAttribute[];
  line: number;
  column: number;
  private content: string | XmlNode[] = '';
  private inner: FoldedElement[] | undefined;

  constructor(
    element: XmlElement,
    private readonly names: Names,
  ) {
    this.namespace = element.namespace;
    this.name = element.name;
    this.attributes = element.attributes;
    this.line = element.line;
    this.column = element.column;
    this.children = element.children;
  }

  get children(): XmlNode[] {
    this.content = this.unfold();
    return this.content;
  }

  set children(nodes: XmlNode[]) {
    this.inner = undefined;
    this.content = JSON.stringify(nodes.map((node) => this.itemOf(node)));
  }

  unfold(): XmlNode[] {
    const { content } = this;
    return typeof content === 'string' ? (JSON.parse(content) as Item[]).map((item) => this.nodeOf(item)) : content;
  }

  private itemOf(node: XmlNode): Item {
    if (!isElement(node)) return node;
    if (node instanceof FoldedElement) {
      this.inner ??= [];
      return this.inner.push(node) - 1;
    }
    const listed: Listed = [this.names.numberOf(node), node.line, node.column, []];
    for (const { name, value } of node.attributes) listed[3].push(name, value);
    for (const child of node.children) listed.push(this.itemOf(child));
    return listed;
  }

  private nodeOf(item: Item): XmlNode {
    if (typeof item === 'number') return this.inner?.[item] as FoldedElement;
    if (!Array.isArray(item)) return item;
    const [number, line, column, pairs] = item;
    const { namespace, name } = this.names.all[number] as XmlElement;
    const attributes: XmlAttribute[] = [];
    for (let i = 0; i < pairs.length; i += 2)
      attributes.push({ name: pairs[i] as string, value: pairs[i + 1] as string });
    const children = (item.slice(4) as Item[]).map((child) => this.nodeOf(child));
    return { kind: 'element', namespace, name, attributes, children, line, column };
  }
}

/** The element itself or, for a folded one, a plain copy. */
export function opened(element: XmlElement): XmlElement {
  if (!(element instanceof FoldedElement)) return element;
  const { kind, namespace, name, attributes, line, column } = element;
  return { kind, namespace, name, attributes, children: element.unfold(), line, column };
}
