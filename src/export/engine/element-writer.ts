import { OWN_TEXT, setValueAt, valueAt } from '../../mapping/rules/place.js';
import type { ElementRule, NodeRule, RuleSet } from '../../mapping/rules/rule-set.js';
import { ANNOTATION, DESCRIBES } from '../../model/record-terms.js';
import { HAS_STATEMENT } from '../../model/relation-nodes.js';
import { including, type Resource, type Term } from '../../rdf/graph.js';
import { isElement, type XmlElement } from '../../xml/tree.js';
import { Additions, type Filler } from './additions.js';
import { takeAnnotation } from './annotations.js';
import { takeDetails } from './details.js';
import { applyFallbacks } from './fallbacks.js';
import { keepLeftovers } from './leftovers.js';
import { sortByRank } from './placement.js';
import type { Restorer } from './restore.js';
import { noteRank, type Scope, type Target } from './scope.js';
import { ValueWriter } from './value-writer.js';
import type { Writing } from './writing.js';

type Children = ReadonlyMap<ElementRule, XmlElement[]>;

const NOTHING: ReadonlySet<string> = new Set();
const NO_CHILDREN: Children = new Map();

/** Runs the rules backwards: writes each statement that has no place yet where a rule would have read it. */
export class ElementWriter implements Filler {
  private readonly values: ValueWriter;
  private readonly additions: Additions;

  constructor(
    private readonly writing: Writing,
    restorer: Restorer,
  ) {
    this.values = new ValueWriter(writing);
    this.additions = new Additions(writing, this.values, restorer, this);
  }

  node(target: Target, node: Resource, rule: NodeRule, rules: RuleSet, outer?: Scope, before?: RuleSet): void {
    const { writing } = this;
    const { usage, mapping } = writing;
    if (!target.restored) writing.enter(node);
    writing.state.nodes?.set(target.element, node.iri);
    const echo = rule.echo === rules.text?.property ? undefined : rule.echo;
    for (const property of [rule.order, echo, ...rule.states.map(([each]) => each)])
      if (property) usage.markValue(node, property);
    if (rules.properties.has(HAS_STATEMENT)) writing.state.relations.adoptLoose(node, rules.properties, writing);
    applyFallbacks(node, rule, writing);
    const pending = this.pending(node, rules, target.restored);
    const scope: Scope = { node, rules, pending, outer, wrappers: [] };
    this.fill(target, scope, rules, before ? [before] : []);
    this.fill(target, scope, mapping.everywhere, before ? [before, rules] : [rules]);
    this.values.text(target, node, rules, before);
    // An entity that only stands in here, as the maker of the record say, has a record of its own for the rest.
    if (rule.link === DESCRIBES || writing.identifierOf(node.iri) === undefined)
      keepLeftovers(writing, target.element, node, rules.properties);
  }

  /**
   * The layout has nearly always placed all that rules could write, and the rest is derived. With nothing pending no rule
   * is tried, which saves nearly a tenth of the export of finding aids.
   */
  private pending(node: Resource, rules: RuleSet, restored: boolean): ReadonlySet<string> {
    const { usage, mapping } = this.writing;
    const free = usage.free(node).map((index) => node.predicates[index] as string);
    const isRuled = (property: string): boolean =>
      property === ANNOTATION.link || rules.properties.has(property) || mapping.everywhere.properties.has(property);
    return restored && !free.some(isRuled) ? NOTHING : new Set(free);
  }

  /** `before` holds the sets of rules that take a child or an attribute before this one does. */
  private fill(target: Target, scope: Scope, rules: RuleSet, before: RuleSet[] = [], adding = true): void {
    const present = target.restored ? childrenByRule(target.element, rules, before) : NO_CHILDREN;
    const isDue = scope.pending.size > 0;
    if (isDue) this.values.attributes(target, scope.node, rules, scope.pending, before[0]);
    // An element that lacks its value has the first claim on it, whichever rule would write a new one.
    for (const [rule, children] of present)
      if (rule.value) for (const child of children) this.revisit(target, child, rule, scope);
    for (const rule of isDue ? rules.elements : inOrderOf(rules, present)) {
      const children = present.get(rule) ?? [];
      if (!rule.value) for (const child of children) this.revisit(target, child, rule, scope);
      if (rule.write && adding && isDue) this.additions.add(target, rule, rules, scope, children);
    }
    if (target.ranks) for (const ranks of target.ranks.values()) sortByRank(target.element, ranks);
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
      if (candidate) value = this.values.write(target, rule.value, scope, candidate);
    }
    if (rule.node && rule.value && value !== undefined) node ??= takeDetails(writing, rule, scope, value);
    if (rule.node && node && (!rule.joins || value === undefined)) {
      this.node(target, node, rule.node, rule.rules, scope);
      noteRank(parent, element, rule.node, node);
    } else if (!rule.node) this.fillInside(target, rule, scope, value, node);
  }

  fillInside(target: Target, rule: ElementRule, scope: Scope, value?: Term, known?: Resource): void {
    // What may stand inside a value has a place of its own too, and is added there.
    this.fill(target, scope, rule.rules, [], !rule.value);
    const isDue = scope.pending.has(rule.rules.text?.property ?? '');
    const text = isDue ? this.values.text(target, scope.node, rule.rules, rule.annotation) : undefined;
    this.values.textHints(target, scope.node, rule.rules, scope.pending);
    this.annotate(target, rule, scope, rule.value ? value : text, known);
  }

  annotate(target: Target, rule: ElementRule, scope: Scope, value?: Term, known?: Resource): void {
    const annotation = known ?? takeAnnotation(this.writing, rule, scope, value);
    if (!annotation) return;
    if (!known) this.writing.enter(annotation);
    this.node(target, annotation, ANNOTATION, rule.annotation, scope, rule.rules);
  }
}

/** An element's children by the rule that takes each, but for those that an earlier set of rules takes. */
function childrenByRule({ children }: XmlElement, rules: RuleSet, before: RuleSet[]): Children {
  if (rules.elements.length === 0) return NO_CHILDREN;
  let found: Map<ElementRule, XmlElement[]> | undefined;
  for (const child of children) {
    if (!isElement(child)) continue;
    const rule = rules.match(child);
    if (!rule || before.some((set) => set.match(child))) continue;
    found ??= new Map();
    found.set(rule, including(found.get(rule), child));
  }
  return found ?? NO_CHILDREN;
}

function inOrderOf({ elements }: RuleSet, children: Children): ElementRule[] {
  return children.size === 0 ? [] : elements.filter((rule) => children.has(rule));
}
