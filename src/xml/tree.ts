/** Namespaces whose attributes always go by one prefix, whichever prefix the file used. */
export const ATTRIBUTE_NAMESPACES: Readonly<Record<string, string>> = {
  xml: 'http://www.w3.org/XML/1998/namespace',
  xlink: 'http://www.w3.org/1999/xlink',
  xsi: 'http://www.w3.org/2001/XMLSchema-instance',
};

export interface XmlAttribute {
  /** `local` with no namespace, `prefix:local` in one of {@link ATTRIBUTE_NAMESPACES}, else `{namespace}local`. */
  name: string;
  value: string;
}

export interface XmlElement {
  kind: 'element';
  /** Empty when the element has none. */
  namespace: string;
  /** The local name. */
  name: string;
  /** Namespace declarations are not among them. */
  attributes: XmlAttribute[];
  children: XmlNode[];
  /** Where the start tag stands in its file; 0 in an element that was not read from one. */
  line: number;
  column: number;
}

export interface XmlComment {
  kind: 'comment';
  text: string;
}

export interface XmlInstruction {
  kind: 'instruction';
  target: string;
  text: string;
}

/** Text is a string, as typed, with entities and CDATA resolved. The parser never puts two strings side by side. */
export type XmlNode = XmlElement | XmlComment | XmlInstruction | string;

/** One record. Only a record that is a whole file has comments and instructions around it. */
export interface XmlDocument {
  before: (XmlComment | XmlInstruction)[];
  root: XmlElement;
  after: (XmlComment | XmlInstruction)[];
  /** The prefix that the record gave each namespace, by namespace. */
  prefixes: Record<string, string>;
  /** The `xml:base` of the elements around the record, if it came out of a larger file. */
  base?: string;
  /** The addresses of the pictures and other files that its DOCTYPE names, by their names. */
  entities?: ReadonlyMap<string, string>;
}

export function createElement(namespace: string, name: string, children: XmlNode[] = []): XmlElement {
  return { kind: 'element', namespace, name, attributes: [], children, line: 0, column: 0 };
}

export function isElement(node: XmlNode | undefined): node is XmlElement {
  return typeof node === 'object' && node.kind === 'element';
}

export function childElements(element: XmlElement): XmlElement[] {
  return element.children.filter(isElement);
}

export function getAttribute(element: XmlElement, name: string): string | undefined {
  for (const attribute of element.attributes) if (attribute.name === name) return attribute.value;
  return undefined;
}

export function setAttribute(element: XmlElement, name: string, value: string): void {
  const attribute = element.attributes.find((candidate) => candidate.name === name);
  if (attribute) attribute.value = value;
  else element.attributes.push({ name, value });
}

export function removeAttribute(element: XmlElement, name: string): void {
  element.attributes = element.attributes.filter((attribute) => attribute.name !== name);
}

/** All the text in and below a node, as typed. */
export function textOf(node: XmlNode): string {
  if (typeof node === 'string') return node;
  if (node.kind !== 'element') return '';
  let text = '';
  for (const child of node.children) text += textOf(child);
  return text;
}

const UNTIDY_SPACE = /[\t\r\n]| {2}/;
const SPACE_RUN = /[ \t\r\n]+/g;
const NOT_SPACE = /[^ \t\r\n]/;

/** Makes each run of XML white space one space. A no-break space is text, and stays. */
export function collapseSpace(text: string): string {
  return UNTIDY_SPACE.test(text) ? text.replace(SPACE_RUN, ' ') : text;
}

/** Collapses XML white space and takes it off both ends. */
export function tidy(text: string): string {
  const collapsed = collapseSpace(text);
  const start = collapsed.charCodeAt(0) === 32 ? 1 : 0;
  const end = collapsed.charCodeAt(collapsed.length - 1) === 32 ? collapsed.length - 1 : collapsed.length;
  return collapsed.slice(start, Math.max(start, end));
}

export function isBlank(text: string): boolean {
  return !(text.charCodeAt(0) > 32 || NOT_SPACE.test(text));
}

/** Gives back the room that an element's lists took for more, which is most of what a small element weighs. */
export function shrink(element: XmlElement): void {
  if (element.children.length > 0) element.children = element.children.slice();
  if (element.attributes.length > 0) element.attributes = element.attributes.slice();
}
