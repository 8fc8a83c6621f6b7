import type { Mapping } from '../../mapping/mapping.js';
import { HTML } from '../../mapping/rules/codecs.js';
import { targetOf } from '../../mapping/rules/kind-of-relation.js';
import { Language } from '../../mapping/rules/language-in-force.js';
import { readPassage } from '../../mapping/rules/passage.js';
import type { ElementRule, NodeRule } from '../../mapping/rules/rule-set.js';
import { Anchors, INDEXED_UNDER, LINK_TARGET, MENTIONS, REFERRING, REFERS_TO, UNIT } from '../../model/references.js';
import { HAS_STATEMENT, TARGET } from '../../model/relation-nodes.js';
import { Graph, type Literal, literal, type Resource } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import { childElements, createElement, getAttribute, isElement, type XmlElement } from '../../xml/tree.js';
import type { Emit } from './derive.js';
import { describeTarget } from './derive-relations.js';
import type { Conversion } from './element-context.js';
import { Subject } from './element-node.js';
import { ElementReader } from './element-reader.js';
import { LayoutWriter } from './layout-writer.js';
import { kindFor, namedThing, type RecordGraph } from './share-relations.js';

/** Emits the links that a record makes by the identifiers of its elements, and by the names that its prose marks. */
export function deriveReferences(record: RecordGraph, emit: Emit): void {
  const { graph, mapping } = record;
  const anchors = new Anchors(graph);
  const marks = new Marks(record, anchors, emit);
  for (const resource of [...graph.resources()]) {
    const { predicates, objects } = resource;
    for (let i = 0, count = predicates.length; i < count; i++) {
      const object = objects[i] as Literal | string;
      if (typeof object !== 'string' && object.datatype === HTML) {
        if (mapping.marked.elements.length > 0 && resource.is(UNIT)) marks.read(resource, object);
      } else if (REFERRING.has(predicates[i] as string)) {
        const node = anchors.get(object);
        if (node && node.iri !== object) emit(resource.iri, REFERS_TO, node.iri);
      }
    }
  }
}

/** Reads prose by the rules for what is marked in it. It starts from the HTML, so that the links follow an edit of that. */
class Marks {
  private readonly pointer: string;
  private readonly anyMark: RegExp;

  constructor(
    private readonly record: RecordGraph,
    private readonly anchors: Anchors,
    private readonly emit: Emit,
  ) {
    const { mapping } = record;
    this.pointer = mapping.attributeFor(LINK_TARGET);
    const names = mapping.marked.elements.flatMap((rule) => rule.names);
    this.anyMark = new RegExp(`class="(?:${names.join('|')})"|-${this.pointer}="`);
  }

  read(unit: Resource, prose: Literal): void {
    if (!this.anyMark.test(prose.text)) return;
    for (const block of readPassage(prose).blocks) this.visit(asXml(block, this.record.mapping), unit);
  }

  /** `listed` holds the units that the entry of an index points to. */
  private visit(element: XmlElement, unit: Resource, listed?: Resource[]): void {
    const rule = this.record.mapping.marked.match(element);
    for (const node of this.pointedAt(element)) this.emit(unit.iri, REFERS_TO, node.iri);
    if (rule?.node) {
      this.name(element, rule, unit, listed);
      return;
    }
    const units = rule && this.unitsIn(element);
    for (const child of childElements(element))
      this.visit(child, unit, units?.length === 0 ? [unit] : (units ?? listed));
  }

  private pointedAt(element: XmlElement): Resource[] {
    const id = getAttribute(element, this.pointer);
    return [id ? this.anchors.get(literal(id)) : undefined].filter((node) => node !== undefined);
  }

  /** An entry inside another has pointers of its own. */
  private unitsIn(entry: XmlElement): Resource[] {
    return childElements(entry)
      .filter((child) => child.name !== entry.name)
      .flatMap((child) => [...this.pointedAt(child), ...this.unitsIn(child)])
      .filter((node) => node.is(UNIT));
  }

  private name(element: XmlElement, rule: ElementRule, unit: Resource, listed: Resource[] | undefined): void {
    const { record, emit } = this;
    const statement = this.statementOf(element, rule);
    const defaults = statement && targetOf(statement, record.mapping);
    const target = defaults && (statement.links(TARGET)[0] ?? namedThing(statement, defaults, record));
    if (!target) return;
    describeTarget(target, statement, defaults, record, emit, true);
    if (!listed) emit(unit.iri, MENTIONS, target);
    for (const each of listed ?? []) {
      const kind = kindFor(statement, each.links(TYPE), defaults, record.mapping);
      emit(each.iri, INDEXED_UNDER, target);
      if (!kind) continue;
      emit(each.iri, kind.property, target, true);
      emit(target, kind.opposite.property, each.iri);
    }
  }

  /** What the rule would state of the element, in a graph of its own. */
  private statementOf(element: XmlElement, rule: ElementRule): Resource | undefined {
    const { mapping, base, record } = this.record;
    const graph = new Graph();
    const layout = new LayoutWriter(false, mapping, '', base);
    const conversion: Conversion = {
      ...this.record,
      graph,
      layout,
      id: '',
      namespace: '',
      trace: undefined,
      warn: () => {},
    };
    const context = { base, record, language: Language.of(element, mapping), internal: false };
    const holder = new Subject(conversion, mapping.record.node as NodeRule, element, context, undefined);
    new ElementReader(conversion, element, rule, holder, context).read();
    return graph.get(holder.made?.first(HAS_STATEMENT));
  }
}

/** The element that some HTML stands for. */
function asXml(html: XmlElement, mapping: Mapping, parent = ''): XmlElement {
  const className = getAttribute(html, 'class');
  const rule = mapping.markup.ruleFor(html.name, className, parent);
  const name = rule?.className === className ? (rule?.names[0] ?? html.name) : html.name;
  const element = createElement(
    '',
    name,
    html.children.map((child) => (isElement(child) ? asXml(child, mapping, name) : child)),
  );
  for (const { name: key, value } of html.attributes) {
    const attribute = mapping.markup.xmlAttribute(key);
    if (attribute) element.attributes.push({ name: attribute, value });
  }
  return element;
}
