import type { Mapping } from '../../mapping/mapping.js';
import { HTML } from '../../mapping/rules/codecs.js';
import type { NodeRule } from '../../mapping/rules/rule-set.js';
import { PARENT_ID, STORAGE_UNIT } from '../../model/containers.js';
import { stemOf } from '../../model/iris.js';
import { DESCRIBES } from '../../model/record-terms.js';
import { ELEMENT_ID, LINK_TARGET, REFERRING } from '../../model/references.js';
import { isRelation } from '../../model/relation-nodes.js';
import { Graph, lexical, Resource, type Term } from '../../rdf/graph.js';
import { copyOf } from '../../rdf/revised-graph.js';
import { opened } from '../../xml/folded.js';
import { isElement, type XmlElement } from '../../xml/tree.js';

/** How a very large finding aid is given out while it is read. */
export interface Delivery {
  /** How many components make one instalment. */
  size: number;
  take(graph: Graph): void;
}

/** A component that is being read. */
interface OpenComponent {
  nodes: Resource[];
  /** Whether a component in it has been named after it, and so shares its nodes. */
  hasDependants: boolean;
}

/** A graph that starts each node with what earlier instalments said of it. */
class RecallingGraph extends Graph {
  constructor(private readonly recall: (iri: string) => Resource | undefined) {
    super();
  }

  override get(iri: Term | undefined): Resource | undefined {
    const present = super.get(iri);
    const recalled = present || typeof iri !== 'string' ? undefined : this.recall(iri);
    if (recalled) this.put(recalled);
    return present ?? recalled;
  }

  override resource(iri: string): Resource {
    return this.get(iri) ?? super.resource(iri);
  }
}

/**
 * Takes finished components out of a record's graph, so that it never holds them all. Some hundreds at a time get their
 * derived statements and are delivered. A component that points to another, or is pointed to, stays until the end.
 */
export class Instalments {
  /** The record and the components that have not left it. */
  readonly graph: Graph = new RecallingGraph((iri) => this.recall(iri));
  /** What was delivered about nodes that components share, such as headings. */
  private readonly shared = new Graph();
  /** All that a parent needs of its finished components is their order. */
  private readonly ranks = new Map<string, Term>();
  private order = '';
  private readonly open: OpenComponent[] = [];
  /** The nodes of each finished component that is still to be delivered. */
  private readonly waiting: Resource[][] = [];
  private readonly pointer: string;
  private readonly pointedAt = new Set<string>();

  /** `complete` adds the derived statements to a part of the record, and has {@link omitDelivered} look at it. */
  constructor(
    private readonly record: string,
    root: XmlElement,
    mapping: Mapping,
    private readonly delivery: Delivery,
    private readonly complete: (graph: Graph) => void,
  ) {
    this.pointer = mapping.attributeFor(LINK_TARGET);
    this.findPointers(root);
  }

  enter(): void {
    this.open.push({ nodes: [], hasDependants: false });
  }

  /** Notes a node that an element of the innermost open component has made. */
  note(node: Resource): void {
    this.open.at(-1)?.nodes.push(node);
  }

  leave(unit: Resource, { link, order = '' }: NodeRule): void {
    const { nodes, hasDependants } = this.open.pop() as OpenComponent;
    const [parent, rank] = [this.open.at(-1), unit.first(order)];
    if (parent && unit.iri.includes('#')) parent.hasDependants = true;
    if (rank === undefined) return;
    this.order = order;
    this.ranks.set(unit.iri, rank);
    if (hasDependants || !nodes.every((node) => this.standsAlone(node, unit.iri, link, nodes))) return;
    if (this.waiting.push(nodes) >= this.delivery.size) this.deliver();
  }

  /** Takes out of a completed graph what has been delivered, and remembers what the rest says of shared nodes. */
  omitDelivered(graph: Graph): void {
    for (const node of graph.resources()) {
      const known = this.shared.get(node.iri);
      if (known) node.retain((property, object) => !known.has(property, object));
      // A component starts with its classes, and what stands in for one with its rank.
      else if (node.predicates[0] === this.order) node.remove(this.order);
    }
    if (graph === this.graph) return;
    graph.delete(this.record);
    const relations = new Set([...graph.resources()].filter(isRelation).map(({ iri }) => iri));
    const isOwn = (term: Term): boolean =>
      typeof term === 'string' && (this.ranks.has(stemOf(term)) || relations.has(term));
    for (const node of graph.resources()) {
      // A box is described once, when it is first met.
      if (isOwn(node.iri) || node.is(STORAGE_UNIT)) continue;
      for (const [property, object] of node.statements())
        if (!isOwn(object)) this.shared.add(node.iri, property, object);
    }
  }

  private deliver(): void {
    const part = new RecallingGraph((iri) => this.recall(iri));
    part.add(this.record, DESCRIBES, this.whole);
    for (const node of this.waiting.splice(0).flat()) {
      part.put(node);
      this.graph.delete(node.iri);
    }
    this.complete(part);
    this.delivery.take(part);
  }

  /** What the finding aid describes. */
  private get whole(): string {
    return this.graph.get(this.record)?.links(DESCRIBES)[0] ?? this.record;
  }

  private recall(iri: string): Resource | undefined {
    const rank = this.ranks.get(iri);
    if (rank === undefined) {
      const known = this.shared.get(iri);
      return known && copyOf(known);
    }
    const standIn = new Resource(iri);
    standIn.append(this.order, rank);
    return standIn;
  }

  /** Whether a node is its component's own, and neither points out of it nor is pointed to. */
  private standsAlone(node: Resource, unit: string, link: string, nodes: Resource[]): boolean {
    const { whole } = this;
    const isElsewhere = (iri: string): boolean => iri.startsWith(whole) && stemOf(iri) !== unit;
    if (stemOf(node.iri) !== unit) return false;
    return node.predicates.every((property, index) => {
      const object = node.objects[index] as Term;
      if (REFERRING.has(property)) return false;
      if (typeof object === 'string') return property === link || !isElsewhere(object);
      if (property === ELEMENT_ID) return !this.pointedAt.has(object.text);
      if (property === PARENT_ID) return nodes.some((each) => lexical(each.first(ELEMENT_ID) ?? '') === object.text);
      return object.datatype !== HTML || !object.text.includes(`-${this.pointer}="`);
    });
  }

  private findPointers(element: XmlElement): void {
    for (const { name, value } of element.attributes) {
      if (name === this.pointer || value.includes('#')) this.pointedAt.add(value.replace(/^.*#/s, '').trim());
    }
    for (const child of opened(element).children) if (isElement(child)) this.findPointers(child);
  }
}
