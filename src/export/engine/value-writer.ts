import { hasOwnText, isEmpty } from '../../mapping/rules/element-text.js';
import { OWN_TEXT, setValueAt, valueAt } from '../../mapping/rules/place.js';
import type { RuleSet, ValueRule } from '../../mapping/rules/rule-set.js';
import { lexical, type Resource, sameTerm, type Term } from '../../rdf/graph.js';
import { getAttribute, isElement, setAttribute, tidy, type XmlElement } from '../../xml/tree.js';
import type { Scope, Spot } from './scope.js';
import { textOfTerm, writeContent } from './term-content.js';
import type { Writing } from './writing.js';

/** A statement that still needs a place, and the text that a rule would write for it. */
export interface Candidate {
  index: number;
  term: Term;
  text: string;
}

/** Writes the values of statements into attributes and text. */
export class ValueWriter {
  constructor(private readonly writing: Writing) {}

  candidates(rule: ValueRule, subject: Resource): Candidate[] {
    const { writing } = this;
    const found: Candidate[] = [];
    for (const property of rule.write || rule.hint ? [rule.property, rule.otherwise] : []) {
      for (const index of property ? writing.available(subject, property) : []) {
        const term = subject.objects[index] as Term;
        const codec = property === rule.property ? rule.codec : writing.mapping.codec('text');
        const text = rule.codec.content ? codec?.write(term, writing) : textOfTerm(term, codec, writing);
        if (text?.trim()) found.push({ index, term, text });
      }
    }
    return found;
  }

  /** Writes the value of an element, and marks its statement as placed. */
  write(
    target: Spot,
    rule: ValueRule,
    scope: Scope,
    { term, text, index }: Omit<Candidate, 'index'> & { index?: number },
  ): Term {
    if (index === undefined) this.writing.usage.markValue(scope.node, rule.property, term);
    else if (this.isExact(text, rule, term, target.element)) this.writing.usage.mark(scope.node, index);
    for (const property of rule.outer) if (scope.outer) this.writing.usage.markValue(scope.outer.node, property, term);
    this.main(target, rule, term, text);
    this.note(target.element, rule, scope.node, term);
    return term;
  }

  /** `overridden` holds the rules of the element's own that take an attribute before these do. */
  attributes(
    { element, model }: Spot,
    subject: Resource,
    rules: RuleSet,
    pending: ReadonlySet<string>,
    overridden?: RuleSet,
  ): void {
    for (const [name, list] of rules.attributes) {
      for (const rule of list) {
        if (rule.codec.bound || (!pending.has(rule.property) && !pending.has(rule.otherwise ?? ''))) continue;
        if (overridden?.keeps(name) || (model && !model.attribute(name) && !this.isOwnAddition(rule))) continue;
        const candidates = this.candidates(rule, subject);
        const exact = ({ text, term }: Candidate): number => Number(this.isExact(text, rule, term, element));
        if (rule.codec.inexact) candidates.sort((a, b) => exact(b) - exact(a));
        for (const candidate of candidates) this.attribute(element, name, subject, rule, candidate);
      }
    }
  }

  private attribute(element: XmlElement, name: string, subject: Resource, rule: ValueRule, candidate: Candidate): void {
    const { index, term } = candidate;
    const text = this.unmistakable(candidate, rule, element);
    const present = tidy(getAttribute(element, name) ?? '');
    const free = rule.write && (present === '' || rule.codec.list);
    if (free) setAttribute(element, name, tidy(`${present} ${text}`));
    if (free) this.note(element, rule, subject, term);
    if (free ? this.isExact(text, rule, term, element) : rule.hint && this.readsAs(present, rule, term, element))
      this.writing.usage.mark(subject, index);
  }

  /** Beside a hint that names another file, a short identifier would be read as that file's. The whole IRI would not. */
  private unmistakable({ term, text }: Candidate, rule: ValueRule, element: XmlElement): string {
    if (typeof term !== 'string' || rule.hints.length === 0 || this.readsAs(text, rule, term, element)) return text;
    return this.readsAs(term, rule, term, element) ? term : text;
  }

  /** A hint needs no place where the text implies it. Where there is no text, it becomes the text. */
  textHints({ element }: Spot, subject: Resource, rules: RuleSet, pending: ReadonlySet<string>): void {
    for (const rule of rules.textHints) {
      for (const { index, term, text } of pending.has(rule.property) ? this.candidates(rule, subject) : []) {
        if (rule.write && !hasOwnText(element) && this.isExact(text, rule, term, element))
          setValueAt(element, OWN_TEXT, text);
        if (this.readsAs(valueAt(element, OWN_TEXT), rule, term, element)) this.writing.usage.mark(subject, index);
      }
    }
  }

  /** A broader word leaves its statement for a rule that can say it exactly. */
  isExact(text: string, rule: ValueRule, term: Term, element: XmlElement): boolean {
    return !rule.codec.inexact || text === lexical(term) || this.readsAs(text, rule, term, element);
  }

  /** With a layout, a rule of the user's own is written even where the schema has no place for it. */
  isOwnAddition({ source }: { source: { where: string } }): boolean {
    return this.writing.mode === 'live' && !source.where.startsWith('mappings/');
  }

  readsAs(text: string, rule: ValueRule, term: Term, element: XmlElement): boolean {
    const hint = rule.hints.map((place) => valueAt(element, place)).find(Boolean);
    const read = text === '' ? undefined : rule.codec.read(text, this.writing, hint);
    return read !== undefined && sameTerm(read, term);
  }

  /** Gives an element that has no content yet the first value of its text rule, and tells which that was. */
  text({ element, model }: Spot, subject: Resource, rules: RuleSet, annotation?: RuleSet): Term | undefined {
    const { writing } = this;
    const rule = rules.text;
    const [candidate] = rule ? this.candidates(rule, subject) : [];
    if (!rule || !candidate || hasOwnText(element)) return undefined;
    const sets = [rules, annotation, writing.mapping.everywhere];
    if (
      element.children.some(
        (child) => isElement(child) && !isEmpty(child, writing.mapping) && !sets.some((set) => set?.match(child)),
      )
    )
      return undefined;
    writing.usage.mark(subject, candidate.index);
    writeContent(writing, element, model, candidate.term, rule.codec);
    this.note(element, rule, subject, candidate.term);
    return candidate.term;
  }

  /** A value under the rule's other property is there because the codec could not read it. */
  private note(
    element: XmlElement,
    { at, property, otherwise, codec }: ValueRule,
    subject: Resource,
    term: Term,
  ): void {
    const isWords = otherwise !== undefined && subject.has(otherwise, term);
    this.writing.noteValue(
      element,
      at,
      [subject.iri, isWords ? otherwise : property, term],
      isWords ? undefined : codec,
    );
  }

  /** Writes an element's main value, unless what its node said there already comes to the same. */
  private main({ element, model }: Spot, rule: ValueRule, term: Term, text: string): void {
    const { codec, at } = rule;
    if (at === OWN_TEXT && (codec.content || codec.language)) {
      writeContent(this.writing, element, model, term, codec);
      return;
    }
    // A date that is known only as a bound must not become the date itself.
    const sources = rule.from.filter((place) => this.readsAs(valueAt(element, place), rule, term, element));
    if (sources.length > 0 && sources.every((place) => place.attribute !== undefined && place.text !== at.text)) return;
    if (!this.readsAs(valueAt(element, at), rule, term, element)) setValueAt(element, at, text);
    if (rule.from.includes(OWN_TEXT) && valueAt(element, OWN_TEXT) === '' && model?.allowsText !== false)
      setValueAt(element, OWN_TEXT, text);
  }
}
