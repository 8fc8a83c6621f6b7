import { ATTRIBUTE_NAMESPACES, isElement, type XmlElement } from './tree.js';

const USABLE_PREFIX = /^(?!xml)[\p{L}_][\p{L}\p{N}_.-]*$/iu;
const XML_NAMESPACE = ATTRIBUTE_NAMESPACES.xml as string;

/**
 * The prefixes for writing one tree, all declared on its root. An element whose namespace has no prefix among the
 * hints makes that namespace the default.
 */
export class Prefixes {
  private readonly byNamespace = new Map([[XML_NAMESPACE, 'xml']]);
  private readonly taken = new Set<string>();
  private readonly ofElements: Map<string, string>;
  private readonly attributeNames = new Map<string, string>();

  /** Hints that no name uses are declared too, since a value may use them, as those of `xsi:type` do. */
  constructor(root: XmlElement, hints: Record<string, string>) {
    for (const [namespace, prefix] of Object.entries(hints)) {
      const isFree = !this.taken.has(prefix) && !this.byNamespace.has(namespace);
      if (namespace && isFree && USABLE_PREFIX.test(prefix)) this.assign(namespace, prefix);
    }
    this.ofElements = new Map(this.byNamespace);
    this.collect(root);
  }

  /** Each declaration that the root needs, as an attribute's name and value. */
  declarations(): [string, string][] {
    return [...this.byNamespace].slice(1).map(([namespace, prefix]) => [`xmlns:${prefix}`, namespace]);
  }

  /** The prefix for elements of a namespace, if they have one. */
  ofElement(namespace: string): string | undefined {
    return this.ofElements.get(namespace);
  }

  /** How an attribute's name in the tree is written. */
  attributeName(name: string): string {
    return this.attributeNames.get(name) ?? name;
  }

  private collect(element: XmlElement): void {
    for (const { name } of element.attributes) {
      if (!this.attributeNames.has(name)) this.attributeNames.set(name, this.qualify(name));
    }
    for (const child of element.children) if (isElement(child)) this.collect(child);
  }

  private qualify(name: string): string {
    const isExpanded = name.startsWith('{');
    const end = isExpanded ? name.lastIndexOf('}') : name.indexOf(':');
    if (end < 0) return name;
    const wanted = isExpanded ? undefined : name.slice(0, end);
    const namespace = wanted === undefined ? name.slice(1, end) : ATTRIBUTE_NAMESPACES[wanted];
    if (!namespace) return name.slice(end + 1);
    return `${this.byNamespace.get(namespace) ?? this.assign(namespace, wanted)}:${name.slice(end + 1)}`;
  }

  private assign(namespace: string, wanted: string | undefined): string {
    let prefix = wanted;
    for (let number = 1; !prefix || this.taken.has(prefix); number++) prefix = `ns${number}`;
    this.taken.add(prefix);
    this.byNamespace.set(namespace, prefix);
    return prefix;
  }
}
