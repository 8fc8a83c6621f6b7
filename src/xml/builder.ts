import { FoldedElement, Names } from './folded.js';
import type { Limits } from './input-limits.js';
import { NamespaceScope, type QualifiedName, splitName } from './namespaces.js';
import type { Reporter } from './reporter.js';
import { isBlank, isElement, type XmlAttribute, type XmlDocument, type XmlElement, type XmlNode } from './tree.js';

const NO_NODES: XmlNode[] = [];
const NO_ATTRIBUTES: XmlAttribute[] = [];
const LONGEST_SHARED_BLANK = 200;
/** Below this many elements, sharing strings costs more time than the memory is worth. */
const LARGE_TREE = 5000;
/** Up to this many attributes, comparing each with each is quicker than a map. */
const FEW_ATTRIBUTES = 16;

/**
 * Builds a tree from parser events. Nodes wait on one stack until their parent ends and are then copied to an array
 * of the exact length: arrays grown by `push` would double the size of the tree.
 */
export class TreeBuilder {
  /** The element that ended last. */
  closed: XmlElement | undefined;
  private readonly scope: NamespaceScope;
  private readonly nodes: XmlNode[] = [];
  /** For each open element, where its children start in `nodes`. The element itself stands just before them. */
  private readonly starts: number[] = [];
  private readonly names: QualifiedName[] = [];
  private readonly values: string[] = [];
  private attributeCount = 0;
  private elementCount = 0;
  private numbered: Names | undefined;
  private readonly blanks: (string | undefined)[] = [];

  constructor(
    inherited: Record<string, string>,
    private readonly limits: Limits,
    private readonly reporter: Reporter,
    /** The names of the elements that are folded as they end. */
    private readonly folding?: ReadonlySet<string>,
  ) {
    this.scope = new NamespaceScope(inherited, reporter);
  }

  /** The innermost open element. */
  get current(): XmlElement | undefined {
    return this.nodes[(this.starts.at(-1) ?? 0) - 1] as XmlElement | undefined;
  }

  /** Takes an attribute of the start tag that is being read. */
  attribute(qualified: string, value: string): void {
    if (value.length > this.limits.valueSize) this.reporter.exceed('valueSize');
    const name = splitName(qualified);
    if (name.declares !== undefined) {
      this.scope.declare(name.declares, value, this.starts.length);
      return;
    }
    this.names[this.attributeCount] = name;
    this.values[this.attributeCount++] = value;
  }

  open(qualified: string, line: number, column: number): void {
    const name = splitName(qualified);
    const element: XmlElement = {
      kind: 'element',
      namespace: '',
      name: name.local,
      attributes: NO_ATTRIBUTES,
      children: NO_NODES,
      line,
      column,
    };
    if (this.starts.length >= this.limits.depth) this.reporter.exceed('depth', element);
    element.namespace = this.scope.namespaceOf(name, element);
    element.attributes = this.attributeCount === 0 ? [] : this.takeAttributes(element);
    if (this.starts.length === 0 && element.namespace) this.scope.prefixes.set(element.namespace, name.prefix);
    this.starts.push(this.nodes.push(element));
    this.elementCount++;
  }

  close(): void {
    const { nodes } = this;
    const start = this.starts.pop() ?? 0;
    const element = nodes[start - 1] as XmlElement;
    element.children = nodes.length === start + 1 ? [nodes.pop() as XmlNode] : nodes.splice(start);
    if (this.folding?.has(element.name)) {
      this.numbered ??= new Names();
      nodes[start - 1] = new FoldedElement(element, this.numbered);
    }
    this.closed = element;
    this.scope.leave(this.starts.length);
  }

  text(text: string): void {
    if (this.starts.length === 0 || text === '') return;
    const { nodes } = this;
    const last = nodes[nodes.length - 1];
    const whole = typeof last === 'string' ? (nodes.pop() as string) + text : text;
    if (whole.length > this.limits.valueSize) this.reporter.exceed('valueSize', this.current);
    nodes.push(this.elementCount > LARGE_TREE ? this.share(whole) : whole);
  }

  /** Adds a comment or a processing instruction. */
  aside(node: XmlDocument['before'][number]): void {
    if (node.text.length > this.limits.valueSize) this.reporter.exceed('valueSize');
    this.nodes.push(node);
  }

  finish(): XmlDocument {
    const at = this.nodes.findIndex(isElement);
    return {
      before: this.nodes.slice(0, at) as XmlDocument['before'],
      root: this.nodes[at] as XmlElement,
      after: this.nodes.slice(at + 1) as XmlDocument['after'],
      prefixes: Object.fromEntries(this.scope.prefixes),
    };
  }

  /** Indentation is most of a file's text nodes, and one string of each length serves them all. */
  private share(text: string): string {
    if (text.length >= LONGEST_SHARED_BLANK || text.charCodeAt(0) !== 10) return text;
    const known = this.blanks[text.length];
    if (known === text) return known;
    if (isBlank(text)) this.blanks[text.length] = text;
    return text;
  }

  private takeAttributes(element: XmlElement): XmlAttribute[] {
    const count = this.attributeCount;
    this.attributeCount = 0;
    const attributes = new Array<XmlAttribute>(count);
    let mayRepeat = count > FEW_ATTRIBUTES;
    for (let index = 0; index < count; index++) {
      const name = this.scope.attributeName(this.names[index] as QualifiedName, element);
      for (let earlier = 0; earlier < index && !mayRepeat; earlier++) mayRepeat = attributes[earlier]?.name === name;
      attributes[index] = { name, value: this.values[index] as string };
    }
    return mayRepeat ? this.withoutRepeats(attributes, element) : attributes;
  }

  private withoutRepeats(attributes: XmlAttribute[], element: XmlElement): XmlAttribute[] {
    const kept = new Map<string, XmlAttribute>();
    for (const attribute of attributes) {
      const first = kept.get(attribute.name);
      if (first) {
        const outcome =
          first.value === attribute.value
            ? 'it was read once'
            : `"${first.value}" was kept and "${attribute.value}" left out`;
        const message = `<${element.name}> has ${first.name} twice; ${outcome}`;
        this.reporter.warn('repeated-attribute', message, element);
      } else kept.set(attribute.name, attribute);
    }
    return [...kept.values()];
  }
}
