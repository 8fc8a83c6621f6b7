import { longDigest } from '../../model/digest.js';
import { hasText, significant } from '../../xml/compare.js';
import { keyOf } from '../../xml/describe.js';
import { isElement, tidy, type XmlElement, type XmlNode } from '../../xml/tree.js';

/** Gives nodes keys that are equal when `compareRecords` finds the nodes the same, but for the hidden elements in them. */
export class TreeKeys {
  private readonly known = new Map<XmlElement, string>();

  constructor(
    /** Whether white space between an element's children means nothing. */
    readonly isElementOnly: (element: XmlElement) => boolean,
    readonly hidden: ReadonlySet<XmlNode> = new Set(),
  ) {}

  /** `inline` says that the node stands in running text, where a space at its edges separates words. */
  of(node: XmlNode, inline = false): string {
    if (!isElement(node)) return keyOf(node, inline);
    let key = this.known.get(node);
    if (key === undefined) {
      const holdsText = !this.isElementOnly(node);
      const shown = this.hidden.size > 0 ? node.children.filter((child) => !this.hidden.has(child)) : node.children;
      const children = significant({ ...node, children: shown }, holdsText || hasText(node), inline);
      const attributes = node.attributes.map(({ name, value }) => `${name}=${tidy(value)}`).sort();
      const content = children.map((child) => this.of(child, holdsText));
      key = longDigest(`${node.namespace} ${node.name}\0${attributes.join('\0')}\0\0${content.join('\0')}`);
      this.known.set(node, key);
    }
    return key;
  }

  /** The first hidden element in or below a node. */
  hiddenIn(node: XmlNode): XmlElement | undefined {
    if (this.hidden.size === 0 || !isElement(node)) return undefined;
    if (this.hidden.has(node)) return node;
    for (const child of node.children) {
      const found = this.hiddenIn(child);
      if (found) return found;
    }
    return undefined;
  }
}
