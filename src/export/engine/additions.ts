import type { ElementModel } from '../../mapping/content-models/content-model.js';
import { isEmpty } from '../../mapping/rules/element-text.js';
import { satisfy } from '../../mapping/rules/place.js';
import type { ElementRule, NodeRule, RuleSet, ValueRule } from '../../mapping/rules/rule-set.js';
import { inOrder } from '../../model/natural-order.js';
import { ANNOTATED_PROPERTY, ANNOTATED_VALUE, ANNOTATION, IN_SECTION } from '../../model/record-terms.js';
import { lexical, type Resource, sameTerm, type Term } from '../../rdf/graph.js';
import { childElements, createElement, shrink, type XmlElement } from '../../xml/tree.js';
import { filledSections, freeAnnotations, inAnnotatedOrder, isSection } from './annotations.js';
import { fitsBest, nameFor } from './choice.js';
import { Spans } from './date-spans.js';
import { awaitsNode } from './details.js';
import { handOver } from './leftovers.js';
import { spreadOverParts } from './name-parts.js';
import { place, rankSiblings } from './placement.js';
import type { Restorer } from './restore.js';
import { isWithin, noteRank, type Scope, type Target } from './scope.js';
import { textOfTerm } from './term-content.js';
import type { ValueWriter } from './value-writer.js';
import type { Writing } from './writing.js';

/** What fills an element once it is made. */
export interface Filler {
  /** Fills the element of a node, by its own rules and then by those that hold everywhere. */
  node(target: Target, node: Resource, rule: NodeRule, rules: RuleSet, outer?: Scope): void;
  /** Fills an element that has no node of its own, and writes its annotation. */
  fillInside(target: Target, rule: ElementRule, scope: Scope, value?: Term, annotation?: Resource): void;
  annotate(target: Target, rule: ElementRule, scope: Scope, value?: Term): void;
}

/** Makes new elements for the statements that have no place yet. */
export class Additions {
  constructor(
    private readonly writing: Writing,
    private readonly values: ValueWriter,
    private readonly restorer: Restorer,
    private readonly filler: Filler,
  ) {}

  /** Adds the elements of one rule to a parent. `present` holds those that it has already. */
  add(parent: Target, rule: ElementRule, rules: RuleSet, scope: Scope, present: XmlElement[]): void {
    const { pending } = scope;
    if (!rule.node && !rule.value) {
      if (!scope.wrappers.includes(rule) && (pending.has(ANNOTATION.link) || overlap(pending, rule.rules.properties)))
        this.addWrappers(parent, rule, scope, present.length > 0);
    } else if (
      (rule.one || isSole(rule, parent.model)) &&
      present.some((child) => !isEmpty(child, this.writing.mapping))
    )
      return;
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
    const name = nameFor(rule, parent.element, parent.model) ?? '';
    const model = parent.model?.repeats(name) ? parent.model.child(name) : undefined;
    const text = rule.rules.text ?? rule.rules.elements.find((each) => each.write && isSole(each, model))?.value;
    const waiting = (): number => (text ? this.values.candidates(text, scope.node).length : 0);
    scope.wrappers.push(rule);
    if (rule.source.gathers) this.addSections(parent, rule, scope);
    for (let more = Math.max(waiting(), present ? 0 : 1); more > 0; more = Math.min(more - 1, waiting())) {
      this.addChild(parent, rule, (target) => this.filler.fillInside(target, rule, scope));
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
    if (writing.mode === 'foreign' && nodeRule.ownLayout && nodeRule.order)
      rankSiblings(writing, [...positions.keys()], nodeRule.order);
    for (const node of inOrder(writing.graph, [...positions.keys()], nodeRule.order)) {
      if (!fitsBest(nodeRule, node, scope.rules) || isWithin(scope, node)) continue;
      if (scope.section && !node.has(IN_SECTION, scope.section.iri)) continue;
      if (outerLink && !scope.outer?.node.has(outerLink, node.iri)) continue;
      const element =
        this.addMoved(parent, rule, nodeRule, node, scope) ??
        this.addChild(parent, rule, (target) => this.filler.node(target, node, nodeRule, rule.rules, scope));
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
    this.filler.node({ element, model: parent.model?.child(name), restored: true }, node, nodeRule, rule.rules, scope);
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
          this.filler.annotate(target, rule.whole, scope, candidate.term);
          this.values.write(target, whole, scope, candidate);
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
        this.filler.node(target, node, nodeRule, rule.rules, scope);
        const text = value === undefined ? undefined : textOfTerm(value, valueRule.codec, writing);
        if (value !== undefined && text) this.values.write(target, valueRule, scope, { term: value, text });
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
        if (!nodeRule) this.filler.fillInside(target, rule, scope, candidate.term);
        this.values.write(target, valueRule, scope, candidate);
        if (!nodeRule) this.values.textHints(target, scope.node, rule.rules, scope.pending);
      });
      if (element && (rule.one || isSole(rule, parent.model))) return;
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
        this.filler.fillInside(target, rule, scope, term, annotation);
        if (term !== undefined)
          this.values.write(target, valueRule, scope, { term, text: textOfTerm(term, codec, writing) ?? '' });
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
      this.addChild(parent, rule, (target) =>
        this.filler.fillInside(target, rule, { ...scope, section }, undefined, section),
      );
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
}

/** Whether a rule of the user's own is for a value of which the schema allows one in a parent, though it does not say `one`. */
function isSole({ value, node, names, source }: ElementRule, parent: ElementModel | undefined): boolean {
  if (!value || node || !parent || source.where.startsWith('mappings/')) return false;
  return names.some((name) => parent.child(name) && !parent.repeats(name));
}

function overlap(some: ReadonlySet<string>, others: ReadonlySet<string>): boolean {
  for (const each of some) if (others.has(each)) return true;
  return false;
}
