import type { Term } from '../../rdf/graph.js';
import type { XmlElement } from '../../xml/tree.js';
import type { RuleSource } from '../files/mapping-source.js';
import type { Codec } from './codecs.js';
import type { Condition, Place, Step } from './path.js';
import { allHold } from './place.js';

/** A value in the XML that is the object of a statement. */
export interface ValueRule {
  source: RuleSource;
  property: string;
  codec: Codec;
  /** Where the value is written. */
  at: Place;
  /** Where it is looked for, in order. */
  from: Place[];
  /** Where a hint to the codec may stand. */
  hints: Place[];
  /** The property that keeps, as text, a value which the codec cannot read. */
  otherwise: string | undefined;
  /** A date property of the same subject that this date may not precede. */
  after: string | undefined;
  /** Properties that repeat the value on the subject one level further out. */
  outer: string[];
  /** Whether it names other places to look in than its own. */
  looksElsewhere: boolean;
  /** A second reading of a value that another rule keeps. */
  hint: boolean;
  write: boolean;
}

/** An element that is a node of the graph, and the subject of the rules inside it. */
export interface NodeRule {
  link: string;
  types: string[];
  /** Statements that every such node has. */
  states: [string, Term][];
  /** The word for it in its IRI. */
  name: string;
  /** IRI templates, of which the first that can be filled is used. */
  iri: string[];
  /** Named from its content, so that equal elements are one node. */
  shared: boolean;
  order: string | undefined;
  /** Where the element also has a value: the property that repeats it on the node. Otherwise empty. */
  echo: string;
  /** A link from the subject one level further out. */
  outerLink: string | undefined;
  ownLayout: boolean;
  /** Whether the node exists when nothing is said about it. */
  evenEmpty: boolean;
}

/** With neither a value nor a node, the element is a wrapper: the rules inside it keep the subject. */
export class ElementRule {
  /** The step as written. */
  readonly step: string;
  readonly names: string[];
  readonly conditions: Condition[];
  readonly one: boolean;
  readonly write: boolean | 'several' | 'only';
  private readonly sets: { rules: RuleSet | undefined; annotation: RuleSet | undefined } = {
    rules: undefined,
    annotation: undefined,
  };
  private asWhole: ElementRule | undefined;

  constructor(
    readonly source: RuleSource,
    step: Pick<Step, 'text' | 'names' | 'conditions'>,
    readonly value: ValueRule | undefined,
    readonly node: NodeRule | undefined,
    /** Where such elements are the parts of one name: the whole name. */
    readonly joins: ValueRule | undefined,
    /** Rules can nest in themselves, so those inside are compiled when they are first needed. */
    private readonly compile: Record<'rules' | 'annotation', () => RuleSet>,
  ) {
    this.step = step.text;
    this.names = step.names;
    this.conditions = step.conditions;
    this.one = source.one ?? false;
    this.write = source.write ?? true;
  }

  get rules(): RuleSet {
    this.sets.rules ??= this.compile.rules();
    return this.sets.rules;
  }

  /** The rules for what is said about an element that has no node of its own. */
  get annotation(): RuleSet {
    this.sets.annotation ??= this.compile.annotation();
    return this.sets.annotation;
  }

  /** The rule for a part that is the whole name. */
  get whole(): ElementRule {
    const { source, step, names, conditions, joins, compile } = this;
    this.asWhole ??= new ElementRule(source, { text: step, names, conditions }, joins, undefined, undefined, compile);
    return this.asWhole;
  }
}

/** The rules for what may stand in one element. */
export class RuleSet {
  /** In the order in which they write. */
  readonly elements: ElementRule[] = [];
  readonly attributes = new Map<string, ValueRule[]>();
  /** The attribute rules that may find their value elsewhere, and so apply when the attribute is absent. */
  readonly lookingElsewhere: ValueRule[] = [];
  text: ValueRule | undefined;
  /** Second readings of the text. */
  readonly textHints: ValueRule[] = [];
  joined: ElementRule | undefined;
  private readonly byName = new Map<string, ElementRule[]>();
  private reach: Set<string> | undefined;

  addElement(rule: ElementRule): void {
    this.elements.push(rule);
    if (rule.joins) this.joined = rule;
    if (rule.write === 'only') return;
    for (const name of new Set(rule.names.flatMap((each) => [each, each.toLowerCase()]))) {
      const rivals = [...(this.byName.get(name) ?? []), rule];
      this.byName.set(
        name,
        rivals.sort((a, b) => b.conditions.length - a.conditions.length),
      );
    }
  }

  /** The rule for a child element: of those whose conditions hold, the first with the most. */
  match(element: XmlElement): ElementRule | undefined {
    if (this.elements.length === 0) return undefined;
    const rules = this.byName.get(element.name) ?? this.byName.get(element.name.toLowerCase());
    if (!rules) return undefined;
    for (const rule of rules) {
      if (allHold(element, rule.conditions)) return rule;
    }
    return undefined;
  }

  /** The rules for the two ends of a span of time that one attribute holds. */
  get bounds(): ValueRule[] {
    return this.lookingElsewhere.filter(({ codec }) => codec.bound);
  }

  /** Whether a rule here keeps an attribute, rather than only taking a hint from it. */
  keeps(attribute: string): boolean {
    return this.attributes.get(attribute)?.some((rule) => !rule.hint) ?? false;
  }

  /** This set and those of its wrappers, to any depth: all that have the same subject. */
  scope(found = new Set<RuleSet>()): Set<RuleSet> {
    if (found.has(this)) return found;
    found.add(this);
    for (const rule of this.elements) if (!rule.node) rule.rules.scope(found);
    return found;
  }

  /** The properties that these rules, and those of their wrappers, state of the subject. */
  get properties(): ReadonlySet<string> {
    if (!this.reach) {
      const properties = [...this.scope()].flatMap((set) => [
        ...set.values().flatMap((value) => [value.property, value.otherwise]),
        ...set.elements.map((rule) => rule.node?.link),
      ]);
      this.reach = new Set(properties.filter((property) => property !== undefined));
    }
    return this.reach;
  }

  /** The value rules that stand directly in this set. */
  values(): ValueRule[] {
    const ofElements = this.elements.flatMap((rule) => [rule.value, rule.joins]);
    return [this.text, ...this.textHints, ...[...this.attributes.values()].flat(), ...ofElements].filter(
      (value) => value !== undefined,
    );
  }
}
