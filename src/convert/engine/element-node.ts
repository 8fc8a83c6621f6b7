import { isInternal, publicPart } from '../../mapping/rules/internal-content.js';
import type { Place } from '../../mapping/rules/path.js';
import { valueAt } from '../../mapping/rules/place.js';
import type { NodeRule } from '../../mapping/rules/rule-set.js';
import { fillTemplate } from '../../mapping/rules/template.js';
import { digest } from '../../model/digest.js';
import { literal, type Resource } from '../../rdf/graph.js';
import { TYPE, xsd } from '../../rdf/vocabulary.js';
import { isElement, tidy, type XmlElement, type XmlNode } from '../../xml/tree.js';
import type { Context, Conversion } from './element-context.js';

const INTEGER = xsd('integer');

/** The node of an element. It enters the graph with the first thing said about it, so no node is ever empty. */
export class Subject {
  /** Undefined while nothing has been said. */
  made: Resource | undefined;
  private counts: Map<string, number> | undefined;

  constructor(
    private readonly conversion: Conversion,
    readonly rule: NodeRule,
    private readonly element: XmlElement,
    private readonly context: Context,
    readonly outer: Subject | undefined,
  ) {}

  get resource(): Resource {
    return this.made ?? this.make();
  }

  make(): Resource {
    const { rule, outer, conversion } = this;
    const resource = conversion.graph.resource(outer ? this.iri(outer) : conversion.record);
    this.made = resource;
    conversion.instalments?.note(resource);
    const isNew = resource.predicates.length === 0;
    for (const type of rule.types) resource.add(TYPE, type);
    for (const [property, value] of rule.states) resource.add(property, value);
    if (!outer) return resource;
    if (isNew) outer.resource.append(rule.link, resource.iri);
    else outer.resource.add(rule.link, resource.iri);
    if (rule.ownLayout && !this.context.internal) conversion.addresses?.add(resource.iri);
    if (rule.outerLink) outer.outer?.resource.add(rule.outerLink, resource.iri);
    if (rule.order) resource.add(rule.order, literal(String(outer.next(rule.link)), '', INTEGER));
    return resource;
  }

  private next(counter: string): number {
    this.counts ??= new Map();
    const count = (this.counts.get(counter) ?? 0) + 1;
    this.counts.set(counter, count);
    return count;
  }

  /** Internal nodes are numbered apart, so that a public node's IRI is the same with and without them. */
  private iri(outer: Subject): string {
    const { rule, context } = this;
    const known = this.conversion.names?.of.get(this.element);
    if (known) return known;
    const parent = outer.resource.iri;
    const name = context.internal ? `internal-${rule.name}` : rule.name;
    if (rule.shared)
      return `${parent.replace(/#.*/, '')}#${name}-${digest(context.language.tag + this.signature(this.element))}`;
    const n = outer.next(name);
    // `join` gives a flat string, which is quicker to look up, digest and write than a concatenation.
    const iri =
      (rule.iri.length > 0 && this.fromTemplate(parent, context.internal ? `internal-${n}` : `${n}`)) ||
      [parent, parent.includes('#') ? '.' : '#', name, '-', n].join('');
    if (!this.isTaken(iri)) return iri;
    let free = iri;
    while (this.isTaken(free))
      free = `${iri}~${context.internal ? 'internal-' : ''}${outer.next(iri + context.internal) + 1}`;
    return free;
  }

  private fromTemplate(parent: string, n: string): string | undefined {
    const { base, record, id, mapping } = this.conversion;
    const read = (place: Place): string => {
      if (place.steps.length === 0 && place.attribute) return valueAt(this.element, place);
      return valueAt(this.context.internal ? this.element : publicPart(this.element, place.steps, mapping), place);
    };
    let last: string | undefined;
    for (const template of this.rule.iri) {
      last =
        fillTemplate(template, { base, record, id, parent, n }, read, this.context.internal ? 'internal' : '') ?? last;
      if (last && !this.isTaken(last)) break;
    }
    return last;
  }

  private isTaken(iri: string): boolean {
    const { graph, names } = this.conversion;
    return graph.get(iri) !== undefined || names?.all.has(iri) === true;
  }

  private hides(node: XmlNode, parent?: XmlElement): boolean {
    return isElement(node) && !this.context.internal && isInternal(node, this.conversion.mapping, parent);
  }

  private signature(node: XmlNode, parent?: XmlElement): string {
    if (typeof node === 'string') return tidy(node);
    if (!isElement(node) || this.hides(node, parent)) return '';
    const attributes = node.attributes.map(({ name, value }) => ` ${name}=${tidy(value)}`).sort();
    return `<${node.name}${attributes.join('')}>${node.children.map((child) => this.signature(child, node)).join('')}</>`;
  }
}
