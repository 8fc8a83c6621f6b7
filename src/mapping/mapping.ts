import { ENDS, MENTIONED_AS } from '../model/relation-nodes.js';
import { UsageError } from '../problem.js';
import { shorten, TYPE } from '../rdf/vocabulary.js';
import { intern } from '../values/strings.js';
import type { XmlElement } from '../xml/tree.js';
import { type ContentModel, loadModel } from './content-models/content-model.js';
import type { MappingSource } from './files/mapping-source.js';
import { parentsInBothForms } from './files/optional-wrappers.js';
import { CODECS, type Codec } from './rules/codecs.js';
import { Compiler, EVERYWHERE, MARKED } from './rules/compile.js';
import { compileDerivations, type Derivation } from './rules/derived-rules.js';
import { Markup } from './rules/markup-rules.js';
import { type Condition, PathError, type Place, parsePath, parsePlace, type Step } from './rules/path.js';
import { located, Terms } from './rules/prefixed-names.js';
import { RelationKinds } from './rules/relation-kinds.js';
import type { ElementRule, RuleSet } from './rules/rule-set.js';
import { SetOff } from './rules/set-off.js';
import { statedProperties } from './rules/stated-properties.js';
import { tableCodec } from './rules/table-codec.js';

/** What the other end of a relation is, when nothing more is said. */
export interface Target {
  type: string;
  kind: string;
  /** The property that gives it the name by which it is mentioned. */
  label: string;
  /** The table whose word for the kind of relation the statement is typed with. */
  words: string | undefined;
  /** Whether its name alone is enough for all records to share it. */
  shared: boolean;
}

/** One dialect's mapping, compiled. */
export class Mapping {
  readonly title: string;
  readonly namespace: string;
  /** The rule for the root element, whose node is the record. */
  readonly record: ElementRule;
  /** The rules that apply in every element, where no other does. */
  readonly everywhere: RuleSet;
  /** The rules for what is marked in prose. */
  readonly marked: RuleSet;
  readonly identifier: Place;
  /** Where an element says more about its date, and whether its words tell how precise that is. */
  readonly dates: { era: Place | undefined; calendar: Place | undefined; precision: 'words' | 'standard' };
  readonly language: { attribute?: string; script?: string; declared?: Place; names: 'stated' | 'declared' };
  /** The attribute that relative links resolve against. */
  readonly baseAttribute: string | undefined;
  readonly internal: Condition | undefined;
  /** Elements that are internal though nothing marks them. */
  readonly withheld: [parent: Step, child: Step][];
  /** Attributes that say nothing about the content, and stay in the layout. */
  readonly form: ReadonlySet<string>;
  /** Attributes that only qualify content: an element with nothing else is empty. */
  readonly qualifiers: ReadonlySet<string>;
  /** The classes of what records describe, and the properties that show an entity to be more than mentioned. */
  readonly describes: { types: string[]; signs: string[]; unless: string[]; parts: string[] };
  /** The property that says what a part of a name is, which decides how it is joined to the others. */
  readonly partKind: string;
  readonly markup: Markup;
  readonly setOff: SetOff;
  readonly relations: RelationKinds;
  /** By the class of a relation statement. */
  readonly targets: ReadonlyMap<string, Target>;
  /** For each class, itself and those above it. */
  readonly superclasses = new Map<string, string[]>();
  readonly derived: ReadonlyMap<string, Derivation[]>;
  /** What is derived only for `--infer`. */
  readonly inferred: ReadonlyMap<string, Derivation[]>;
  readonly fallbacks: ReadonlyMap<string, Derivation[]>;
  readonly model: ContentModel;
  private readonly codecs = new Map(CODECS);
  private readonly apart: [parent: Step, child: Step][];
  private readonly compiler: Compiler;
  private attributes: Map<string | undefined, string> | undefined;

  constructor(
    readonly name: string,
    readonly source: MappingSource,
    readonly profile: string | undefined,
  ) {
    const { record, roots, identifier, namespace, language, groups = {} } = source;
    if (!record || !roots || !identifier || namespace === undefined) {
      throw new UsageError(`${source.where}: a dialect needs "namespace", "roots", "identifier" and "record"`);
    }
    const terms = new Terms(source.prefixes);
    const iris = (names: string[] = []): string[] => located(source, () => names.map((each) => terms.iri(each)));
    const place = (text: string): Place => located(source, () => parsePlace(text));
    this.title = source.title ?? name;
    this.namespace = intern(namespace);
    this.identifier = place(identifier);
    this.language = {
      names: 'stated',
      ...language,
      declared: language?.declared ? place(language.declared) : undefined,
    };
    const { era, calendar, precision = 'words' } = source.dates ?? {};
    this.dates = { era: era ? place(era) : undefined, calendar: calendar ? place(calendar) : undefined, precision };
    this.setOff = located(source, () => new SetOff(source.setOff ?? {}));
    this.baseAttribute = source.base;
    this.internal = source.internal
      ? located(source, () => parsePath(`any[${source.internal}]`)[0]?.conditions[0])
      : undefined;
    this.model = loadModel(name);
    this.withheld = located(source, () => (source.withhold ?? []).map(parentAndChild)).map(([parent, child]) => [
      { ...parent, names: parentsInBothForms(parent.names, child.names, source, this.model) },
      child,
    ]);
    this.apart = located(source, () => (source.apart ?? []).map(parentAndChild));
    this.partKind = located(source, () => terms.iri(source.partKind ?? 'eac:localType'));
    this.form = new Set(source.form);
    this.qualifiers = new Set([...this.form, ...(source.qualifiers ?? [])]);
    const [described = '', signs = []] = Object.entries(source.describes ?? {})[0] ?? [];
    const matching = (pattern: RegExp): string[] => iris(signs.flatMap((sign) => pattern.exec(sign)?.[1] ?? []));
    this.describes = {
      types: iris(described.split('|').filter(Boolean)),
      signs: matching(/^(?!not\()(.*)/),
      unless: matching(/^not\((?!\^)(.*)\)$/),
      parts: matching(/^not\(\^(.*)\)$/),
    };
    this.markup = located(source, () => new Markup(source.markup ?? {}));
    this.relations = located(source, () => new RelationKinds(source.relations ?? {}, terms));
    this.targets = new Map(
      Object.entries(source.targets ?? {}).map(([statement, target]) => {
        const [key = '', type = '', kind = '', label = ''] = iris([
          statement,
          ...target.node,
          ...target.link,
          target.label ?? `<${MENTIONED_AS}>`,
        ]);
        return [key, { type, kind, label, words: target.as, shared: target.shared ?? false }];
      }),
    );
    for (const [type, below] of Object.entries(source.subclasses ?? {})) {
      for (const each of iris(below))
        this.superclasses.set(each, [...(this.superclasses.get(each) ?? [each]), ...iris([type])]);
    }
    for (const [table, words] of Object.entries(source.tables ?? {})) {
      const entries = Object.entries(words).map(([word, term]): [string, ReturnType<Terms['term']>] => [
        word,
        terms.term(term),
      ]);
      this.codecs.set(
        table,
        tableCodec(table, entries, (iri) => this.relations.get(iri)?.broader?.name),
      );
    }
    this.compiler = new Compiler(groups, terms, (codec) => this.requireCodec(codec));
    this.record = this.compiler.element(parsePath(roots.join('|'))[0] as Step, record);
    const group = (name: string): RuleSet =>
      this.compiler.ruleSet(groups[name] && { where: source.where, use: [name], paths: {} });
    this.everywhere = group(EVERYWHERE);
    this.marked = group(MARKED);
    const stated = statedProperties(source);
    const isPrimary = (type: string, name: string): boolean => {
      const property = terms.iri(name);
      if (this.relations.get(property) || Object.values(ENDS).some(({ from }) => from === property)) return true;
      const above = this.superclasses.get(terms.iri(type))?.map((each) => shorten(each)) ?? [];
      return property !== TYPE && [type, ...above].some((each) => stated(each).has(name));
    };
    const section = { terms, codecs: this.codecs, isPrimary };
    this.derived = compileDerivations(source.derived ?? {}, { ...section, isFallback: false });
    this.inferred = compileDerivations(source.inferred ?? {}, { ...section, isFallback: false });
    this.fallbacks = compileDerivations(source.fallbacks ?? {}, { ...section, isFallback: true });
  }

  codec(name: string): Codec | undefined {
    return this.codecs.get(name);
  }

  /** The attribute that gives a property on any element, or an empty string. */
  attributeFor(property: string): string {
    this.attributes ??= new Map(
      [...this.everywhere.attributes].map(([name, [rule]]) => [rule?.property, name] as const).reverse(),
    );
    return this.attributes.get(property) ?? '';
  }

  /** Whether an element is the dialect's, in a record whose root is in the given namespace. */
  owns(element: XmlElement, rootNamespace: string): boolean {
    const { namespace } = element;
    if (namespace === rootNamespace || namespace === this.namespace || namespace === '') return true;
    return this.source.extensions?.includes(namespace) ?? false;
  }

  /** Whether a child's words are no part of the text of its parent. */
  standsApart(child: XmlElement, parent: XmlElement): boolean {
    return this.apart.some(([outer, inner]) => inner.names.includes(child.name) && outer.names.includes(parent.name));
  }

  /** Every set of rules, which compiles them all. */
  ruleSets(): Set<RuleSet> {
    return new Set(this.outermostFirst());
  }

  /** The first rule for an element that has a layout of its own. */
  componentRule(): ElementRule | undefined {
    for (const { elements } of this.outermostFirst()) {
      const rule = elements.find(({ node }) => node?.ownLayout);
      if (rule) return rule;
    }
    return undefined;
  }

  /** The groups that some rule leads to. */
  groupsInUse(): ReadonlySet<string> {
    this.ruleSets();
    return this.compiler.groupsInUse;
  }

  /** Rules are compiled as they are reached, and all of them take a fifth of a second. */
  private *outermostFirst(): Generator<RuleSet> {
    const found = new Set([this.record.rules, this.everywhere]);
    for (const set of found) {
      yield set;
      for (const rule of set.elements) found.add(rule.rules).add(rule.annotation);
    }
  }

  private requireCodec(name: string): Codec {
    const codec = this.codecs.get(name);
    if (!codec) throw new PathError(`"${name}" is no codec or table; use one of ${[...this.codecs.keys()].join(', ')}`);
    return codec;
  }
}

function parentAndChild(path: string): [Step, Step] {
  const [parent, child, ...rest] = parsePath(path);
  if (!parent || child?.kind !== 'element' || rest.length > 0)
    throw new PathError(`"${path}" must name two elements, as parent/child`);
  return [parent, child];
}
