import { SLOT } from '../../mapping/layout/layout.js';
import { CODECS } from '../../mapping/rules/codecs.js';
import { readDateAt } from '../../mapping/rules/date-places.js';
import { wholeText } from '../../mapping/rules/element-text.js';
import type { Place } from '../../mapping/rules/path.js';
import { OWN_TEXT, valueAt } from '../../mapping/rules/place.js';
import type { ValueRule } from '../../mapping/rules/rule-set.js';
import { lexical, literal, type Term } from '../../rdf/graph.js';
import { compareDates } from '../../values/date.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Context, Conversion } from './element-context.js';
import type { Subject } from './element-node.js';
import { Sketch } from './layout-writer.js';

/** Turns the values of one element into statements, and into slots of its layout. */
export class ElementValues extends Sketch {
  /** Whether a statement holds the element's text. */
  textHeld = false;
  private text: string | undefined;

  constructor(
    private readonly conversion: Conversion,
    private readonly element: XmlElement,
    private readonly context: Context,
  ) {
    super();
  }

  /**
   * States the value that a rule finds, if it finds one. With `detailed`, the element has a node that keeps the value as
   * it was typed, so the slot takes the place over only when it has nothing to add.
   */
  read(rule: ValueRule, subject: Subject, flags: string, detailed = false): Term | undefined {
    this.conversion.trace?.use(rule.source);
    if (rule.codec.list) return this.readList(rule, subject, flags);
    let complained = false;
    for (const place of rule.from) {
      const text = this.valueAt(place);
      if (!text) continue;
      const date = rule.codec.ofDate && readDateAt(text, place, rule, this.element, this.conversion.mapping);
      const term = date ? rule.codec.ofDate?.(date) : this.termOf(text, rule);
      if (term !== undefined) {
        if (this.isTooEarly(term, text, rule, subject)) return undefined;
        subject.resource.add(rule.property, term);
        this.addSlots(rule, place, text, term, flags, detailed);
        if (rule.outer.length > 0) this.repeat(rule, subject, term);
        return term;
      }
      const complaint: string | undefined = complained ? undefined : rule.codec.complain?.(text, date);
      if (complaint)
        this.conversion.warn(this.element, `unreadable-${rule.codec.name}`, `${complaint}; it is kept as words`);
      complained ||= complaint !== undefined;
    }
    return rule.otherwise ? this.readOtherwise(rule, rule.otherwise, subject, flags) : undefined;
  }

  /** States a value that is the element's whole content. */
  state(rule: ValueRule, subject: Subject, flags: string, term: Term): void {
    this.conversion.trace?.use(rule.source);
    subject.resource.add(rule.property, term);
    this.conversion.layout.slot(this, OWN_TEXT.text, rule.property, rule.codec.name, flags, term);
  }

  private valueAt(place: Place): string {
    if (place !== OWN_TEXT) return valueAt(this.element, place);
    this.text ??= wholeText(this.element, this.conversion.mapping);
    return this.text;
  }

  private termOf(text: string, { codec, hints }: ValueRule): Term | undefined {
    if (codec.language) return literal(text, this.context.language.tagFor(codec));
    return codec.read(
      text,
      this.context,
      hints.length > 0 ? hints.map((place) => this.valueAt(place)).find(Boolean) : undefined,
    );
  }

  private addSlots(rule: ValueRule, from: Place, text: string, term: Term, flags: string, detailed: boolean): void {
    const { layout } = this.conversion;
    const { property, codec } = rule;
    const written = codec.write(term, this.context);
    const at = from === OWN_TEXT && detailed ? from : rule.at;
    const here = at === from && at.steps.length === 0 && !rule.hint;
    const exact = written === text && rule.at !== OWN_TEXT;
    if (here && (!detailed || exact)) {
      // A table may be an overlay's, and so be missing at export: its word is always kept.
      const spelling = written === text && CODECS.has(codec.name) ? undefined : text;
      layout.slot(this, at.text, property, codec.name, flags, term, spelling);
      this.take(at);
    } else {
      // A hint's word may mean something else in the place that an edit is written to. Its IRI cannot.
      const writer = rule.hint && rule.source.from && !codec.bound ? 'link' : codec.name;
      layout.slot(this, at.text, property, writer, flags + SLOT.silent, term);
    }

    if (detailed && at !== OWN_TEXT && rule.from.includes(OWN_TEXT) && this.valueAt(OWN_TEXT) === written) {
      layout.slot(this, OWN_TEXT.text, property, codec.name, flags, term);
      this.take(OWN_TEXT);
    }
  }

  private repeat({ outer: properties, at, codec }: ValueRule, { outer }: Subject, term: Term): void {
    for (const property of outer ? properties : []) {
      outer?.resource.add(property, term);
      this.conversion.layout.slot(
        this,
        at.text,
        property,
        codec.name,
        SLOT.farOuter + SLOT.required + SLOT.silent,
        term,
      );
    }
  }

  private take(place: Place): void {
    if (place.attribute) this.hold(place.attribute);
    else this.textHeld = true;
  }

  private readList(rule: ValueRule, subject: Subject, flags: string): undefined {
    for (const word of this.valueAt(rule.at).split(' ').filter(Boolean)) {
      const term = this.termOf(word, rule) as Term;
      subject.resource.add(rule.property, term);
      this.addSlots(rule, rule.at, word, term, flags, false);
    }
    return undefined;
  }

  private readOtherwise(rule: ValueRule, property: string, subject: Subject, flags: string): Term | undefined {
    const text = this.valueAt(rule.at);
    if (!text) return undefined;
    const { warn, layout } = this.conversion;
    if (rule.source.warn) warn(this.element, `unknown-${rule.codec.name}`, `"${text}" ${rule.source.warn}`);
    const term = literal(text);
    subject.resource.add(property, term);
    layout.slot(this, rule.at.text, property, 'token', flags, term);
    this.take(rule.at);
    return term;
  }

  private isTooEarly(term: Term, text: string, { after }: ValueRule, subject: Subject): boolean {
    const start = after && subject.made?.all(after).at(-1);
    if (!start || compareDates(lexical(term), lexical(start)) >= 0) return false;
    const message = `the end date "${text}" is before the start, "${lexical(start)}"; it is kept as words`;
    this.conversion.warn(this.element, 'end-before-start', message);
    return true;
  }
}
