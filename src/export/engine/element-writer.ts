import { isEmpty } from '../../mapping/content.js';
import { inOrder } from '../../mapping/order.js';
import { OWN_TEXT, satisfy, setValueAt, valueAt } from '../../mapping/place.js';
import { ANNOTATED_PROPERTY, ANNOTATED_VALUE, ANNOTATION, DESCRIBES, IN_SECTION } from '../../mapping/record-terms.js';
import { HAS_STATEMENT } from '../../mapping/relation-nodes.js';
import type { ElementRule, NodeRule, RuleSet, ValueRule } from '../../mapping/rules.js';
import { lexical, type Resource, sameTerm, type Term } from '../../rdf/graph.js';
import { childElements, createElement, isElement, shrink, type XmlElement } from '../../xml/tree.js';
import { filledSections, freeAnnotations, inAnnotatedOrder, isSection, takeAnnotation } from './annotations.js';
import { fitsBest, nameFor } from './choice.js';
import { textOfTerm } from './content.js';
import { awaitsNode, takeDetails } from './details.js';
import { applyFallbacks } from './fallbacks.js';
import { handOver, keepLeftovers } from './leftovers.js';
import { spreadOverParts } from './name-parts.js';
import { place, sortByRank } from './placement.js';
import type { Restorer } from './restore.js';
import { isWithin, noteRank, type Scope, type Target } from './scope.js';
import { Spans } from './spans.js';
import { type Candidate, ValueWriter } from './value-writer.js';
import type { Writing } from './writing.js';

/** Runs the rules backwards: writes each statement that has no place yet where a rule would have read it. */
export class ElementWriter {
  private readonly values: ValueWriter;

  constructor(
    private readonly writing: Writing,
    private readonly restorer: Restorer,
  ) {
    this.values = new ValueWriter(writing);
  }

  /** Fills the element of a node, by its own rules and then by those that hold everywhere. */
  node(target: Target, node: Resource, rule: NodeRule, rules: RuleSet, outer?: Scope, before?: RuleSet): void {
    const { writing } = this;
    const { usage, mapping } = writing;
    if (!target.restored) writing.enter(node);
    const echo = rule.echo === rules.text?.property ? undefined : rule.echo;
    for (const property of [rule.order, echo, ...rule.states.map(([each]) => each)])
      if (property) usage.markValue(node, property);
    if (rules.properties.has(HAS_STATEMENT)) writing.state.relations.adoptLoose(node, rules.properties, writing);
    applyFallbacks(node, rule, writing);
    const pending = new Set(usage.free(node).map((index) => node.predicates[index] as string));
    const scope: Scope = { node, rules, pending, outer, wrappers: [] };
    this.fill(target, scope, rules, before ? [before] : []);
    this.fill(target, scope, mapping.everywhere, before ? [before, rules] : [rules]);
    this.values.text(target, node, rules, before);
    // An entity that only stands in here, as the maker of the record say, has a record of its own for the rest.
    if (rule.link === DESCRIBES || writing.identifierOf(node.iri) === undefined)
      keepLeftovers(writing, target.element, node, rules.properties);
  }

  /** `before` holds the sets of rules that take a child or an attribute before this one does. */
  private fill(target: Target, scope: Scope, rules: RuleSet, before: RuleSet[] = [], adding = true): void {
    const present = new Map<ElementRule, XmlElement[]>();
    for (const child of target.restored && rules.elements.length > 0 ? target.element.children : []) {
      const rule = isElement(child) && !before.some((set) => set.match(child)) ? rules.match(child) : undefined;
      if (rule && !present.get(rule)?.push(child as XmlElement)) present.set(rule, [child as XmlElement]);
    }
    this.values.attributes(target, scope.node, rules, scope.pending, before[0]);
    // An element that lacks its value has the first claim on it, whichever rule would write a new one.
    for (const [rule, children] of present)
      if (rule.value) for (const child of children) this.revisit(target, child, rule, scope);
    for (const rule of rules.elements) {
      const children = present.get(rule) ?? [];
      if (!rule.value) for (const child of children) this.revisit(target, child, rule, scope);
      if (rule.write && adding) this.add(target, rule, rules, scope, children);
    }
    for (const ranks of target.ranks?.values() ?? []) sortByRank(target.element, ranks);
  }

  /** Looks for additions inside an element that the layout gave. */
  private revisit(parent: Target, element: XmlElement, rule: ElementRule, scope: Scope): void {
    const { writing } = this;
    const target = { element, model: parent.model?.child(element.name), restored: true };
    let { node, value } = writing.bindings.get(element) ?? {};
    writing.bindings.delete(element);
    if (rule.value && rule.one && node && value === undefined) {
      const [candidate] = this.values.candidates({ ...rule.value, write: true }, scope.node);
      // Words such as "present" say that there is no value, and so give way to one.
      if (candidate && !rule.value.codec.complain?.(valueAt(element, OWN_TEXT)))
        setValueAt(element, OWN_TEXT, candidate.text);
      if (candidate) value = this.writeValue(target, rule.value, scope, candidate);
    }
    if (rule.node && rule.value && value !== undefined) node ??= takeDetails(writing, rule, scope, value);
    if (rule.node && node && (!rule.joins || value === undefined)) {
      this.node(target, node, rule.node, rule.rules, scope);
      noteRank(parent, element, rule.node, node);
    } else if (!rule.node) this.fillInside(target, rule, scope, value, node);
  }

  /** Fills an element that has no node of its own, and writes its annotation. */
  private fillInside(target: Target, rule: ElementRule, scope: Scope, value?: Term, known?: Resource): void {
    // What may stand inside a value has a place of its own too, and is added there.
    this.fill(target, scope, rule.rules, [], !rule.value);
    if (scope.pending.has(rule.rules.text?.property ?? ''))
      this.values.text(target, scope.node, rule.rules, rule.annotation);
    this.values.textHints(target, scope.node, rule.rules, scope.pending);
    this.annotate(target, rule, scope, value, known);
  }

  private annotate(target: Target, rule: ElementRule, scope: Scope, value?: Term, known?: Resource): void {
    const annotation = known ?? takeAnnotation(this.writing, rule, scope, value);
    if (!annotation) return;
    if (!known) this.writing.enter(annotation);
    this.node(target, annotation, ANNOTATION, rule.annotation, scope, rule.rules);
  }

  private add(parent: Target, rule: ElementRule, rules: RuleSet, scope: Scope, present: XmlElement[]): void {
    const { pending } = scope;
    if (!rule.node && !rule.value) {
      if (!scope.wrappers.includes(rule) && (pending.has(ANNOTATION.link) || overlap(pending, rule.rules.properties)))
        this.addWrappers(parent, rule, scope, present.length > 0);
    } else if (rule.one && present.some((child) => !isEmpty(child, this.writing.mapping))) return;
    else if (rule.joins) this.addName(parent, rule, rule.joins, scope);
    else if (rule.value) {
      if ([rule.value.property, rule.value.otherwise, rule.node?.link].some((property) => pending.has(property ?? '')))
        this.addValues(parent, rule, rule.value, scope);
      if (!rule.node && pending.has(ANNOTATION.link)) this.addAnnotated(parent, rule, rule.value, scope);
      if (rule.rules.bounds.some(({ property }) => pending.has(property))) this.addSpans(parent, rule, rules, scope);
    } else if (rule.node && pending.has(rule.node.link)) this.addNodes(parent, rule, rule.node, scope);
  }

  /** Makes a child, has it filled, and keeps it if that put anything in it. */
  private addChild(parent: Target, rule: ElementRule, write: (target: Target) => void): XmlElement | undefined {
    const { writing } = this;
    const allowed = nameFor(rule, parent.element, parent.model);
    const name = allowed ?? (this.values.isOwnAddition(rule) ? rule.names[0] : undefined);
    if (name === undefined) return undefined;
    const element = createElement(writing.namespace, name);
    write({ element, model: parent.model?.child(name), restored: false });
    if (isEmpty(element, writing.mapping) && !rule.node?.evenEmpty) return handOver(writing, element, parent.element);
    // An edit that leaves a name with no text deletes it.
    const { joined } = rule.rules;
    if (
      writing.mode === 'live' &&
      rule.node &&
      joined &&
      !childElements(element).some(({ name }) => joined.names.includes(name))
    )
      return undefined;
    satisfy(element, rule.conditions);
    shrink(element);
    place(writing, parent, element, parent.restored, allowed !== undefined);
    return element;
  }

  /** One wrapper serves for all, but each text needs its own. */
  private addWrappers(parent: Target, rule: ElementRule, scope: Scope, present: boolean): void {
    const { text } = rule.rules;
    const waiting = (): number => (text ? this.values.candidates(text, scope.node).length : 0);
    scope.wrappers.push(rule);
    if (rule.source.gathers) this.addSections(parent, rule, scope);
    for (let more = Math.max(waiting(), present ? 0 : 1); more > 0; more = Math.min(more - 1, waiting())) {
      this.addChild(parent, rule, (target) => this.fillInside(target, rule, scope));
    }
    scope.wrappers.pop();
  }

  private addNodes(parent: Target, rule: ElementRule, nodeRule: NodeRule, scope: Scope): void {
    const { writing } = this;
    const { link, outerLink } = nodeRule;
    if (rule.write === 'several' && scope.node.all(link).length < 2) return;
    const positions = new Map(
      writing.available(scope.node, link).map((index) => [lexical(scope.node.objects[index] as Term), index]),
    );
    // Of a term in someone's vocabulary, the IRI may be all that is known.
    if (writing.mode === 'foreign')
      for (const index of positions.values())
        if (typeof scope.node.objects[index] === 'string') writing.graph.resource(scope.node.objects[index]);
    for (const node of inOrder(writing.graph, [...positions.keys()], nodeRule.order)) {
      if (!fitsBest(nodeRule, node, scope.rules) || isWithin(scope, node)) continue;
      if (scope.section && !node.has(IN_SECTION, scope.section.iri)) continue;
      if (outerLink && !scope.outer?.node.has(outerLink, node.iri)) continue;
      const element =
        this.addMoved(parent, rule, nodeRule, node, scope) ??
        this.addChild(parent, rule, (target) => this.node(target, node, nodeRule, rule.rules, scope));
      if (!element) continue;
      writing.usage.mark(scope.node, positions.get(node.iri) as number);
      if (outerLink && scope.outer) writing.usage.markValue(scope.outer.node, outerLink, node.iri);
      noteRank(parent, element, nodeRule, node);
      if (rule.one) return;
    }
  }

  /** A node that brings its own layout keeps it under a new parent. */
  private addMoved(
    parent: Target,
    rule: ElementRule,
    nodeRule: NodeRule,
    node: Resource,
    scope: Scope,
  ): XmlElement | undefined {
    const name =
      nodeRule.ownLayout && this.writing.mode === 'live' ? nameFor(rule, parent.element, parent.model) : undefined;
    const element = name === undefined ? undefined : this.restorer.restoreOwn(node, scope.node);
    if (!element || name === undefined) return undefined;
    element.name = name;
    this.node({ element, model: parent.model?.child(name), restored: true }, node, nodeRule, rule.rules, scope);
    place(this.writing, parent, element, parent.restored);
    return element;
  }

  private addName(parent: Target, rule: ElementRule, whole: ValueRule, scope: Scope): void {
    const { writing } = this;
    const parts = rule.node as NodeRule;
    const hasParts = scope.pending.has(parts.link);
    if (hasParts && !parent.restored) spreadOverParts(scope.node, whole.property, parts.link, writing);
    if (hasParts) this.addNodes(parent, rule, parts, scope);
    const candidates = scope.pending.has(whole.property) ? this.values.candidates(whole, scope.node) : [];
    for (const [position, candidate] of candidates.entries()) {
      if (position === 0 && parent.model?.attribute(writing.mapping.language.attribute ?? ''))
        writing.noteLanguage(parent.element, candidate.term, whole.codec);
      if (position === 0 && hasParts && parent.element.children.length > 0)
        writing.usage.mark(scope.node, candidate.index);
      else {
        this.addChild(parent, rule, (target) => {
          this.annotate(target, rule.whole, scope, candidate.term);
          this.writeValue(target, whole, scope, candidate);
        });
      }
    }
  }

  /** Elements that hold a value. Those with a node come first, so that each value stays with what is said about it. */
  private addValues(parent: Target, rule: ElementRule, valueRule: ValueRule, scope: Scope): void {
    const { writing } = this;
    const { node: nodeRule } = rule;
    const iris = nodeRule
      ? writing.available(scope.node, nodeRule.link).map((index) => lexical(scope.node.objects[index] as Term))
      : [];
    for (const node of nodeRule ? inOrder(writing.graph, iris, nodeRule.order) : []) {
      if (!nodeRule || !fitsBest(nodeRule, node, scope.rules) || isWithin(scope, node)) continue;
      const echo = node.first(nodeRule.echo);
      const values = scope.node.all(valueRule.property);
      const echoed = values.find((each) => echo !== undefined && sameTerm(each, echo));
      const value =
        echoed ??
        (rule.one && (echo !== undefined || writing.mode === 'foreign')
          ? this.values.candidates(valueRule, scope.node)[0]?.term
          : undefined);
      writing.usage.markValue(scope.node, nodeRule.link, node.iri);
      if (value === undefined && echo !== undefined && writing.mode !== 'foreign') continue;
      const element = this.addChild(parent, rule, (target) => {
        this.node(target, node, nodeRule, rule.rules, scope);
        const text = value === undefined ? undefined : textOfTerm(value, valueRule.codec, writing);
        if (value !== undefined && text) this.writeValue(target, valueRule, scope, { term: value, text });
      });
      if (element && rule.one) return;
    }
    const written = new Set<string>();
    for (const candidate of inAnnotatedOrder(writing, this.values.candidates(valueRule, scope.node), scope)) {
      if (
        awaitsNode(writing, valueRule, scope, candidate.term) ||
        (valueRule.codec.inexact && written.has(candidate.text))
      )
        continue;
      written.add(candidate.text);
      const element = this.addChild(parent, rule, (target) => {
        if (!nodeRule) this.fillInside(target, rule, scope, candidate.term);
        this.writeValue(target, valueRule, scope, candidate);
        if (!nodeRule) this.values.textHints(target, scope.node, rule.rules, scope.pending);
      });
      if (element && rule.one) return;
    }
  }

  /** Elements of which only an annotation is left to tell: those with no value, and those that repeat one. */
  private addAnnotated(parent: Target, rule: ElementRule, valueRule: ValueRule, scope: Scope): void {
    const { writing } = this;
    const { property, codec } = valueRule;
    for (const annotation of freeAnnotations(writing, scope)) {
      const term = annotation.has(ANNOTATED_PROPERTY, property) ? annotation.first(ANNOTATED_VALUE) : undefined;
      if (term === undefined ? !isSection(annotation, rule) : !scope.node.has(property, term)) continue;
      const element = this.addChild(parent, rule, (target) => {
        writing.enter(annotation);
        this.fillInside(target, rule, scope, term, annotation);
        if (term !== undefined)
          this.writeValue(target, valueRule, scope, { term, text: textOfTerm(term, codec, writing) ?? '' });
      });
      if (element) writing.usage.markValue(scope.node, ANNOTATION.link, annotation.iri);
    }
  }

  /** A wrapper for each section that had nodes of its own, if they are nodes that this rule writes. */
  private addSections(parent: Target, rule: ElementRule, scope: Scope): void {
    const { writing } = this;
    for (const section of filledSections(writing, rule, scope)) {
      writing.usage.markValue(scope.node, ANNOTATION.link, section.iri);
      writing.enter(section);
      this.addChild(parent, rule, (target) => this.fillInside(target, rule, { ...scope, section }, undefined, section));
    }
  }

  /** A beginning or end goes to the element that gives it, or else to one that has none, or else to a new one. */
  private addSpans(parent: Target, rule: ElementRule, rules: RuleSet, scope: Scope): void {
    const spans = new Spans(this.writing, scope.node, rule.rules.bounds);
    const elements = childElements(parent.element).filter((child) => rules.match(child) === rule);
    for (const element of elements) spans.recognise(element);
    for (const element of elements) spans.complete(element);
    const write = ({ element }: Target): void => {
      if (spans.complete(element) && this.writing.mode !== 'live')
        element.children.push(element.attributes[0]?.value ?? '');
    };
    while (this.addChild(parent, rule, write));
  }

  /** Writes the value of an element, and marks its statement as placed. */
  private writeValue(
    target: Target,
    rule: ValueRule,
    scope: Scope,
    { term, text, index }: Omit<Candidate, 'index'> & { index?: number },
  ): Term {
    if (index === undefined) this.writing.usage.markValue(scope.node, rule.property, term);
    else if (this.values.isExact(text, rule, term, target.element)) this.writing.usage.mark(scope.node, index);
    for (const property of rule.outer) if (scope.outer) this.writing.usage.markValue(scope.outer.node, property, term);
    this.values.main(target, rule, term, text);
    return term;
  }
}

function overlap(some: ReadonlySet<string>, others: ReadonlySet<string>): boolean {
  for (const each of some) if (others.has(each)) return true;
  return false;
}
