import { rdf } from '../../rdf/vocabulary.js';
import { defaultName, type GroupSource, type RuleSource } from '../files/mapping-source.js';
import type { Codec } from './codecs.js';
import { PathError, type Place, parsePath, parsePlace, replacer, type Step } from './path.js';
import { OWN_TEXT } from './place.js';
import { located, type Terms } from './prefixed-names.js';
import { ElementRule, type NodeRule, RuleSet, type ValueRule } from './rule-set.js';
import { checkTemplate } from './template.js';

/** The group whose rules apply in every element. */
export const EVERYWHERE = 'everywhere';
/** The group whose rules read what is marked in prose. */
export const MARKED = 'marked';

/** A rule with the part of its path that is still to go. */
interface Entry {
  steps: Step[];
  rule: RuleSource;
}

/** Compiles groups of rules into a tree that mirrors the XML. Each level is compiled when it is first met. */
export class Compiler {
  readonly groupsInUse = new Set<string>();
  private readonly sets = new Map<string, RuleSet>();
  private readonly numbers = new Map<RuleSource, number>();

  constructor(
    private readonly groups: Record<string, GroupSource>,
    private readonly terms: Terms,
    private readonly codec: (name: string) => Codec,
  ) {}

  ruleSet(group: GroupSource | undefined): RuleSet {
    return this.build(this.entries(group));
  }

  /** The rule for an element, from the sources whose paths end at it and the entries whose paths go on. */
  element(step: Step, source: RuleSource, below: Entry[] = []): ElementRule {
    return located(source, () => {
      const isPart = source.as === 'joined';
      if (isPart && !source.node) throw new PathError('"as: joined" needs a "link" and a "node" for the parts');
      const value = source.property && !isPart ? this.value(source, parsePlace(source.at ?? 'text()')) : undefined;
      const node = source.node && nodeRule(source, value !== undefined, this.terms);
      const joins = isPart ? source.property?.[0] : source.joins;
      const whole = joins ? this.value({ where: source.where, property: [joins], as: 'name' }, OWN_TEXT) : undefined;
      return new ElementRule(source, step, value, node, whole, {
        rules: () => this.build([...this.entries(source.rules), ...below]),
        annotation: () => this.ruleSet(source.annotation),
      });
    });
  }

  /** A group's own paths come before, and replace, those of the groups that it uses. */
  private paths(group: GroupSource, within: GroupSource[] = []): Record<string, RuleSource[]> {
    const used = group.use.map((name) =>
      located(group, () => {
        const found = Object.hasOwn(this.groups, name) ? this.groups[name] : undefined;
        if (!found)
          throw new PathError(`there is no group "${name}"; there are ${Object.keys(this.groups).join(', ')}`);
        if (within.includes(found)) throw new PathError(`the group "${name}" uses itself`);
        this.groupsInUse.add(name);
        return this.paths(found, [...within, found]);
      }),
    );
    return Object.assign({ ...group.paths }, ...used, group.paths);
  }

  private entries(group: GroupSource | undefined): Entry[] {
    return Object.entries(group ? this.paths(group) : {}).flatMap(([path, rules]) =>
      rules.map((rule) => ({ steps: located(rule, () => parsePath(path)), rule })),
    );
  }

  /** The same entries give the same set, which is what ends the compilation of rules that nest in themselves. */
  private build(entries: Entry[]): RuleSet {
    const key = entries.map(({ steps, rule }) => `${this.numberOf(rule)}/${steps.length}`).join();
    const known = this.sets.get(key);
    if (known) return known;
    const set = new RuleSet();
    this.sets.set(key, set);
    const done = new Set<string>();
    for (const { steps, rule } of entries) {
      const step = steps[0] as Step;
      if (step.kind !== 'element') located(rule, () => this.addValue(set, step, rule));
      else if (!done.has(step.text))
        this.addElement(
          set,
          step,
          entries.filter((each) => each.steps[0]?.text === step.text),
        );
      done.add(step.text);
    }
    return set;
  }

  private addElement(set: RuleSet, step: Step, entries: Entry[]): void {
    const own = entries.findLast((entry) => entry.steps.length === 1)?.rule ?? { where: entries[0]?.rule.where ?? '' };
    const below = entries
      .filter((entry) => entry.steps.length > 1)
      .map(({ steps, rule }) => ({ steps: steps.slice(1), rule }));
    set.addElement(this.element(step, own, below));
  }

  private addValue(set: RuleSet, step: Step, source: RuleSource): void {
    if (source.node || source.rules) throw new PathError(`${step.text} is a value: it can have no node and no rules`);
    if (step.kind === 'text' && source.hint) set.textHints.push(this.value(source, OWN_TEXT));
    else if (step.kind === 'text') set.text = this.value(source, OWN_TEXT);
    step.names.forEach((name, index) => {
      const value = this.value(source, parsePlace(`@${name}`));
      set.attributes.set(name, [...(set.attributes.get(name) ?? []), value]);
      if (source.from && index === 0) set.lookingElsewhere.push(value);
    });
  }

  private value(source: RuleSource, at: Place): ValueRule {
    if (!source.property) throw new PathError('this rule needs a "property"');
    const [property, ...outer] = hereAndOutwards(source.property, this.terms);
    return {
      source,
      property,
      codec: inOneShape(replacing(this.codec(source.as ?? (at.attribute ? 'token' : 'text')), source)),
      at,
      from: source.from?.map(parsePlace) ?? [at],
      hints: source.with?.map(parsePlace) ?? [],
      otherwise: this.terms.optional(source.otherwise),
      after: this.terms.optional(source.after),
      outer,
      looksElsewhere: source.from !== undefined,
      hint: source.hint ?? false,
      write: source.write !== false,
    };
  }

  private numberOf(rule: RuleSource): number {
    if (!this.numbers.has(rule)) this.numbers.set(rule, this.numbers.size);
    return this.numbers.get(rule) as number;
  }
}

/** A codec that reads what a rule's `replace` makes of a text. */
function replacing(codec: Codec, { replace, hint, node }: RuleSource): Codec {
  if (!replace) return codec;
  if (!(hint || node) || codec.language || codec.content) {
    throw new PathError('"replace" needs "hint" or "node", which keep the value as typed, and a codec not for text');
  }
  const rewrite = replacer(replace);
  return {
    ...codec,
    ofDate: undefined,
    read(text, context, neighbour) {
      const replaced = rewrite(text);
      return replaced === '' ? undefined : codec.read(replaced, context, neighbour);
    },
  };
}

/** The IRI of a property of the subject, and then those of the subject one level further out, written `../a:b`. */
function hereAndOutwards([first = '', ...rest]: string[], terms: Terms): [string, ...string[]] {
  if (first.startsWith('../') || rest.some((name) => !name.startsWith('../')))
    throw new PathError('in a list of properties, each but the first starts with ../');
  return [terms.iri(first), ...rest.map((name) => terms.iri(name.slice('../'.length)))];
}

function nodeRule(source: RuleSource, hasValue: boolean, terms: Terms): NodeRule {
  const { node: types = [], iri = [], evenEmpty = false } = source;
  const [link = '', outerLink] = source.link ? hereAndOutwards(source.link, terms) : [];
  const [, name, suffix] = /^#(.+)-\{(n|content)\}$/.exec(iri.at(-1) ?? '') ?? [];
  const templates = name ? iri.slice(0, -1) : iri;
  templates.forEach(checkTemplate);
  const [states, { $position: order, $value: echo = rdf('value') }] = terms.states(
    source.states,
    '$position',
    '$value',
  );
  return {
    link,
    types: types.map((type) => terms.iri(type)),
    states,
    name: name ?? defaultName(types.at(-1) ?? 'node'),
    iri: templates,
    shared: suffix === 'content',
    order,
    echo: hasValue ? echo : '',
    outerLink,
    // Such a node can be moved to another parent, and its layout must go with it.
    ownLayout: source.ownLayout ?? (evenEmpty && order !== undefined && source.write !== false),
    evenEmpty,
  };
}

/** With every key there, all codecs have one shape, which the JavaScript engine reads much faster than many. */
function inOneShape(codec: Codec): Codec {
  const { name, content, language, list, bound, inexact, read, readWords, ofDate, write, complain } = codec;
  return { name, content, language, list, bound, inexact, read, readWords, ofDate, write, complain };
}
