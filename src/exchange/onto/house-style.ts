import { attributesOf } from '../../input/tags.js';
import { hasText } from '../../xml/compare.js';
import { Escaper } from '../../xml/escape.js';
import {
  ATTRIBUTE_NAMESPACES,
  collapseSpace,
  isElement,
  type XmlAttribute,
  type XmlElement,
  type XmlNode,
} from '../../xml/tree.js';
import { writeFragment } from '../../xml/write-xml.js';

/** The namespaces in force, by prefix. */
export type Scope = Record<string, string>;

/** The namespaces in force inside a start tag. */
export function scopeWithin(tag: string, outer: Scope): Scope {
  const declared = [...attributesOf(tag)].filter(([name]) => /^xmlns(:|$)/.test(name));
  return {
    ...outer,
    ...Object.fromEntries(declared.map(([name, value]) => [name.slice('xmlns:'.length), value.trim()])),
  };
}

/** Writes new markup as the file around it is written. */
export class HouseStyle {
  private readonly escaper = new Escaper();

  constructor(
    /** What the file indents each level by. */
    readonly step: string,
    private readonly isElementOnly: (element: XmlElement) => boolean,
    /** Puts references for the characters that the file's encoding lacks. */
    private readonly spell: (text: string) => string,
  ) {}

  text(text: string): string {
    return this.spell(this.escaper.text(collapseSpace(text)));
  }

  value(value: string, quote = '"'): string {
    const escaped = this.spell(this.escaper.attribute(value));
    return quote === '"' ? escaped : escaped.replaceAll("'", '&apos;');
  }

  /** An attribute, after the declaration of its prefix if `scope` lacks one. That is then added to `scope`. */
  attribute({ name, value }: XmlAttribute, scope: Scope, quote = '"'): string {
    const assign = (key: string, text: string): string => `${key}=${quote}${this.value(text, quote)}${quote}`;
    const [, expanded, usual, local] = /^(?:\{(.*)\}|(\w+):)?(.*)$/.exec(name) as string[];
    const namespace = usual ? ATTRIBUTE_NAMESPACES[usual] : expanded;
    if (!namespace || usual === 'xml') return assign(name, value);
    const bound = Object.keys(scope).find((prefix) => prefix && scope[prefix] === namespace);
    if (bound) return assign(`${bound}:${local}`, value);
    let prefix = usual ?? 'ns1';
    for (let number = 1; scope[prefix]; number++) prefix = `ns${number}`;
    scope[prefix] = namespace;
    return `${assign(`xmlns:${prefix}`, namespace)} ${assign(`${prefix}:${local}`, value)}`;
  }

  /** A node that starts at `margin`, a line break and indentation. With none, it is written on one line. */
  node(node: XmlNode, outer: Scope, margin: string): string {
    if (typeof node === 'string') return this.text(node);
    if (!isElement(node)) return this.spell(writeFragment([node]));
    const scope = { ...outer };
    const prefix = ['', ...Object.keys(scope)].find((each) => (scope[each] ?? '') === node.namespace);
    const name = prefix ? `${prefix}:${node.name}` : node.name;
    let tag = `<${name}`;
    if (prefix === undefined) {
      scope[''] = node.namespace;
      tag += ` xmlns="${this.value(node.namespace)}"`;
    }
    for (const attribute of node.attributes) tag += ` ${this.attribute(attribute, scope)}`;
    const content = this.content(node, scope, margin);
    return content ? `${tag}>${content}</${name}>` : `${tag}/>`;
  }

  /** What stands between an element's tags. */
  content(element: XmlElement, scope: Scope, margin: string): string {
    const { children } = element;
    if (hasText(element) || !this.isElementOnly(element))
      return children.map((child) => this.node(child, scope, '')).join('');
    const inner = margin && margin + this.step;
    const lines = children
      .filter((child) => typeof child !== 'string')
      .map((child) => inner + this.node(child, scope, inner));
    return lines.length > 0 ? lines.join('') + margin : '';
  }
}
