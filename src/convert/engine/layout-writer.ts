import { LAYOUT_VERSION } from '../../mapping/layout/layout.js';
import { derivationStamp } from '../../mapping/layout/stamp.js';
import type { Mapping } from '../../mapping/mapping.js';
import { isStructure } from '../../mapping/rules/element-text.js';
import { digest, digestOf } from '../../model/digest.js';
import type { Term } from '../../rdf/graph.js';
import { collapseSpace, isBlank, tidy, type XmlDocument, type XmlElement, type XmlNode } from '../../xml/tree.js';
import { Shape } from './shape.js';

const MOST_LISTS = 1000;

/** The part of the layout that stands for one element, as it is gathered. */
export class Sketch {
  /** The shape so far: its slots. */
  shape = Shape.start();
  digests = '';
  /** The attributes whose values are held elsewhere: by a slot or, with `inHtml`, by a passage. */
  held: string[] | undefined;
  inHtml = false;
  annotated = false;
  /** Each with a comma before it. */
  children = '';

  hold(attribute: string): void {
    if (this.held) this.held.push(attribute);
    else this.held = [attribute];
  }

  holds(attribute: string): boolean {
    return this.held?.includes(attribute) ?? false;
  }
}

/**
 * Writes a record's layout. It goes straight to JSON text, because this runs for every element of every record.
 * The methods that give children give each with a comma before it.
 */
export class LayoutWriter {
  /** The shapes of the layout being written, and of those around it. */
  private readonly tables = [new Map<string, number>()];
  /** Most components have the same shapes as others, and those are the larger part of a layout, so they share one text. */
  private readonly lists = new Map<string, string>();

  constructor(
    readonly enabled: boolean,
    private readonly mapping: Mapping,
    private readonly namespace: string,
    private readonly base: string,
  ) {}

  slot(
    sketch: Sketch,
    at: string,
    property: string,
    codec: string,
    flags: string,
    term: Term,
    spelling?: string,
  ): void {
    if (!this.enabled) return;
    sketch.shape = sketch.shape.withSlot(at, property, codec, flags, spelling);
    sketch.digests += digestOf(term, this.base);
  }

  element(element: XmlElement, sketch: Sketch): string {
    if (!this.enabled) return '';
    let { shape } = sketch;
    for (const { name, value } of element.attributes) {
      const held = sketch.holds(name);
      if (!held || sketch.inHtml) shape = shape.withAttribute(name, held ? null : value);
    }
    const name = element.namespace === this.namespace ? element.name : `{${element.namespace}}${element.name}`;
    const json = shape.named(name, sketch.annotated);
    const shapes = this.tables[this.tables.length - 1] as Map<string, number>;
    let number = shapes.get(json);
    if (number === undefined) {
      number = shapes.size;
      shapes.set(json, number);
    }
    return `,[${number},"${sketch.digests}"${sketch.children}]`;
  }

  /** A node that no statement holds. */
  verbatim(node: XmlNode): string {
    if (!this.enabled) return '';
    if (typeof node === 'string') return `,${JSON.stringify(collapseSpace(node))}`;
    if (node.kind === 'comment') return `,${JSON.stringify(['comment', node.text])}`;
    if (node.kind === 'instruction') return `,${JSON.stringify(['instruction', node.target, node.text])}`;
    const sketch = new Sketch();
    const structure = isStructure(node, this.mapping);
    for (const child of node.children)
      if (!structure || typeof child !== 'string') sketch.children += this.verbatim(child);
    return this.element(node, sketch);
  }

  /** Text that a statement holds: a hole, or a measured run, with the spaces at its ends unless they do not count. */
  hole(text: string, measured: boolean, trimStart: boolean, trimEnd: boolean): string {
    if (!this.enabled) return '';
    if (isBlank(text)) return trimStart || trimEnd ? '' : '," "';
    const start = !trimStart && isBlank(text.charAt(0)) ? '," "' : '';
    const end = !trimEnd && isBlank(text.slice(-1)) ? '," "' : '';
    return start + (measured ? this.run('run', tidy(text)) : ',0') + end;
  }

  run(kind: 'run' | 'held', text: string): string {
    return this.enabled && text ? `,["${kind}",${text.length},"${digest(text)}"]` : '';
  }

  /** The layout of a node that has its own. `write` gives its element. */
  part(write: () => string): string {
    this.tables.push(new Map());
    const tree = write();
    return `{${this.body(tree)}}`;
  }

  /** The record's layout. */
  record(document: XmlDocument, tree: string, derived: Set<string>): string {
    const around = (nodes: XmlNode[]): unknown =>
      nodes.length > 0
        ? JSON.parse(
            `[${nodes
              .map((node) => this.verbatim(node))
              .join('')
              .slice(1)}]`,
          )
        : undefined;
    const head = JSON.stringify({
      version: LAYOUT_VERSION,
      dialect: this.mapping.name,
      profile: this.mapping.profile,
      namespace: this.namespace,
      prefixes: Object.keys(document.prefixes).length > 0 ? document.prefixes : undefined,
      before: around(document.before),
      after: around(document.after),
      derivedBy: derivationStamp(this.mapping),
      derived: [...derived].join('') || undefined,
    });
    return `${head.slice(0, -1)},${this.body(tree)}}`;
  }

  private body(tree: string): string {
    const shapes = this.tables.pop() as Map<string, number>;
    const list = [...shapes.keys()].join();
    if (!this.lists.has(list) && this.lists.size < MOST_LISTS) this.lists.set(list, list);
    return `"shapes":[${this.lists.get(list) ?? list}],"tree":${tree.slice(1)}`;
  }
}
