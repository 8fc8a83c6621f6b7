import { LAYOUT, NODE_SLOT, SLOT, WHOLE_SLOT } from '../../mapping/layout/layout.js';
import { XML_LITERAL } from '../../mapping/rules/codecs.js';
import {
  hasOwnText,
  isEmpty,
  isOnlyPart,
  isStructure,
  unitOf,
  wholeName,
  wholeText,
} from '../../mapping/rules/element-text.js';
import { isInternal } from '../../mapping/rules/internal-content.js';
import { OWN_TEXT } from '../../mapping/rules/place.js';
import type { ElementRule, ValueRule } from '../../mapping/rules/rule-set.js';
import { ANNOTATED_PROPERTY, ANNOTATED_SECTION, ANNOTATION, IN_SECTION } from '../../model/record-terms.js';
import { including, literal, type Term } from '../../rdf/graph.js';
import { shorten } from '../../rdf/vocabulary.js';
import { isBlank, isElement, tidy, type XmlElement } from '../../xml/tree.js';
import { writeFragment } from '../../xml/write-xml.js';
import { type Context, type Conversion, contextAt, warnUnmapped } from './element-context.js';
import { Subject } from './element-node.js';
import { ElementValues } from './element-values.js';
import { Sketch } from './layout-writer.js';
import { ProseReader } from './prose-reader.js';

const MAIN = SLOT.outer + SLOT.required;
const ANNOTATING = SLOT.outer + SLOT.annotation;

/** Runs a rule on one element, and the rules inside it on its children. */
export class ElementReader {
  private readonly context: Context;
  private readonly values: ElementValues;
  /** The element's node, or else its annotation. */
  readonly own: Subject;
  /** The subject of the rules inside the element, and the flags of their slots. */
  private readonly inner: Subject;
  private readonly flags: string;
  private value: Term | undefined;
  /** Its words, where they are not its main value. */
  private text: Term | undefined;
  private parts: Subject[] | undefined;
  /** The nodes of the children, where the rule gathers them. */
  private members: string[] | undefined;

  /** `inline` tells that the element stands in running text, where the spaces at its ends count. */
  constructor(
    private readonly conversion: Conversion,
    private readonly element: XmlElement,
    private readonly rule: ElementRule,
    private readonly outer: Subject | undefined,
    context: Context,
    private readonly inline = false,
  ) {
    this.context = element.attributes.length > 0 ? contextAt(element, rule, context, conversion) : context;
    this.values = new ElementValues(conversion, element, this.context);
    this.own = new Subject(conversion, rule.node ?? ANNOTATION, element, this.context, outer);
    this.inner = rule.node || !outer ? this.own : outer;
    this.flags = rule.node ? '' : SLOT.outer;
  }

  /** Makes the element's statements, and gives its layout. */
  read(annotated = false): string {
    const { conversion, element, rule, own } = this;
    const instalments = rule.node?.ownLayout ? conversion.instalments : undefined;
    conversion.trace?.enter(element, rule);
    instalments?.enter();
    const layout = this.readElement(annotated);
    if (rule.node?.ownLayout) element.children = [];
    instalments?.leave(own.resource, own.rule);
    conversion.trace?.leave(own.made);
    return layout;
  }

  private readElement(annotated: boolean): string {
    const { conversion, element, rule, values } = this;
    const { layout } = conversion;
    if (rule.node?.evenEmpty || !this.outer) this.own.make();
    if (!rule.node?.ownLayout || !layout.enabled) {
      this.readInside();
      values.annotated = annotated;
      this.link(values, '');
      return layout.element(element, values);
    }
    const part = layout.part(() => {
      this.readInside();
      return layout.element(element, values);
    });
    this.own.resource.add(LAYOUT, literal(part));
    const stub = new Sketch();
    this.link(stub, SLOT.ownLayout);
    return layout.element({ ...element, attributes: [] }, stub);
  }

  private readInside(): void {
    const { rule, values, outer } = this;
    const main = outer && rule.value;
    const content = main?.codec.content ? main : (rule.rules.text ?? rule.annotation.text);
    if (main && content !== main) this.value = values.read(main, outer, MAIN, rule.node !== undefined);
    if (this.element.attributes.length > 0 || rule.rules.lookingElsewhere.length > 0) this.readAttributes();
    if (content?.codec.content) this.readMarkup(content, content === main);
    else {
      if (content && !values.textHeld && this.hasText()) this.text = values.read(content, ...this.subjectOf(content));
      if (values.textHeld) this.readMarks(this.element, values, !this.inline);
      else this.readChildren();
    }
    for (const hint of rule.rules.textHints) values.read(hint, this.inner, this.flags);
    this.conversion.trace?.use(rule.source);
    if (this.parts) this.joinParts(this.parts);
    if (this.own.made)
      for (const member of this.members ?? []) this.conversion.graph.add(member, IN_SECTION, this.own.made.iri);
    if (this.context.unmarked && (this.own.made || (!rule.node && this.value))) this.markInternal();
  }

  private readAttributes(): void {
    const { conversion, element, rule, values } = this;
    const { mapping } = conversion;
    for (const { name, value } of element.attributes) {
      if (values.holds(name) || isBlank(value)) continue;
      const own = rule.rules.attributes.get(name);
      for (const each of own ?? []) if (!each.looksElsewhere) values.read(each, this.inner, this.flags);
      const others = rule.rules.keeps(name)
        ? undefined
        : (rule.annotation.attributes.get(name) ?? mapping.everywhere.attributes.get(name));
      for (const each of others ?? []) values.read(each, this.own, '');
      if (own || others || mapping.form.has(name) || rule.conditions.some(({ place }) => place.attribute === name))
        continue;
      warnUnmapped(conversion, element, `the attribute ${name}="${value}" of <${element.name}>`, name.includes(':'));
    }
    for (const each of rule.rules.lookingElsewhere) values.read(each, this.inner, this.flags);
  }

  /** Whether the element has a text: words of its own, or a child that has no rule or only marks some of its words. */
  private hasText(): boolean {
    const { element } = this;
    const marksWords = (rule: ElementRule | undefined): boolean => !rule || rule.source.inText === true;
    return hasOwnText(element) || element.children.some((child) => isElement(child) && marksWords(this.ruleFor(child)));
  }

  private readMarkup(rule: ValueRule, main: boolean): void {
    const { conversion, element, values } = this;
    const inline = !isStructure(element, conversion.mapping);
    const term =
      rule.codec.content === 'xml'
        ? literal(tidyFragment(element, conversion), '', XML_LITERAL)
        : new ProseReader(conversion, element, this.context.language, this.inline).read(values, (child) =>
            this.readChild(child, inline),
          );
    if (!term?.text) return;
    if (main) this.value = term;
    else this.text = term;
    if (main) values.state(rule, this.outer as Subject, MAIN, term);
    else values.state(rule, ...this.subjectOf(rule), term);
  }

  /** The subject of a rule for the element's text, and the flags of its slot. */
  private subjectOf(rule: ValueRule): [Subject, string] {
    return rule === this.rule.rules.text ? [this.inner, this.flags] : [this.own, ''];
  }

  private readChildren(): void {
    const { conversion, element, values } = this;
    const { layout, mapping } = conversion;
    const structure = isStructure(element, mapping);
    for (const child of element.children) {
      if (typeof child === 'string') {
        if (structure) continue;
        if (!isBlank(child) && !this.rule.conditions.some(({ place }) => place === OWN_TEXT))
          warnUnmapped(conversion, element, `the text "${tidy(child).slice(0, 60)}" in <${element.name}>`, false);
        values.children += layout.verbatim(child);
        continue;
      }
      const read = isElement(child) ? this.readChild(child, !structure) : undefined;
      if (read === undefined && isElement(child) && !isEmpty(child, mapping)) {
        warnUnmapped(
          conversion,
          child,
          `<${child.name}> in <${element.name}>`,
          !mapping.owns(child, conversion.namespace),
        );
      }
      values.children += read ?? layout.verbatim(child);
    }
  }

  /** The markup inside a text that a statement holds whole. */
  private readMarks(parent: XmlElement, sketch: Sketch, trimmed: boolean): void {
    const { layout, mapping } = this.conversion;
    const { children } = parent;
    const unit = parent === this.element ? unitOf(parent, mapping) : '';
    const measured = parent !== this.element || children.length > 1 || unit !== '';
    if (!measured && trimmed && typeof children[0] === 'string') return;
    const structure = isStructure(parent, mapping);
    // Plain text has no marks of its own, so with no layout one internal word makes all of it internal.
    if (children.some((child) => isElement(child) && isInternal(child, mapping))) this.markInternal();
    children.forEach((child, index) => {
      if (typeof child === 'string') {
        if (!structure)
          sketch.children += layout.hole(
            child,
            measured,
            trimmed && index === 0,
            trimmed && index === children.length - 1,
          );
      } else if (!isElement(child)) sketch.children += layout.verbatim(child);
      else if (parent === this.element && mapping.standsApart(child, parent))
        sketch.children += this.readChild(child, !structure) ?? layout.verbatim(child);
      else sketch.children += this.readMark(child, parent === this.element, !structure);
    });
    sketch.children += layout.run('held', tidy(unit));
  }

  /** What sets an element off is in the statement and not in the XML, so it is a run that no element takes. */
  private readMark(child: XmlElement, direct: boolean, inline: boolean): string {
    const { layout, mapping } = this.conversion;
    const [before, after] = mapping.setOff.marksOf(child);
    if (direct && this.ruleFor(child)) {
      const text = before ? before + wholeText(child, mapping) + after : wholeText(child, mapping);
      return layout.run('held', text) + this.readChild(child, inline);
    }
    const mark = new Sketch();
    this.readMarks(child, mark, false);
    return layout.run('held', before) + layout.element(child, mark) + layout.run('held', tidy(after));
  }

  private ruleFor(child: XmlElement): ElementRule | undefined {
    const { mapping, namespace } = this.conversion;
    if (!mapping.owns(child, namespace)) return undefined;
    return this.rule.rules.match(child) ?? this.rule.annotation.match(child) ?? mapping.everywhere.match(child);
  }

  /** Reads a child that has a rule, and gives its layout. */
  private readChild(child: XmlElement, inline: boolean): string | undefined {
    const { conversion } = this;
    const rule = this.ruleFor(child);
    if (!rule) return undefined;
    if (!rule.node?.evenEmpty && isEmpty(child, conversion.mapping)) return conversion.layout.verbatim(child);
    const annotated = !this.rule.node && !this.rule.rules.elements.includes(rule);
    const whole = rule.joins && isOnlyPart(child, this.element, conversion.mapping);
    const subject = annotated ? this.own : this.inner;
    const around = this.contextInside(annotated);
    const withheld = conversion.mapping.withheld.length > 0 && isInternal(child, conversion.mapping, this.element);
    const context = withheld ? { ...around, internal: true } : around;
    const reader = new ElementReader(conversion, child, whole ? rule.whole : rule, subject, context, inline);
    if (rule.joins && !whole) this.parts = [...(this.parts ?? []), reader.own];
    const layout = reader.read(annotated);
    if (rule.node && !annotated && this.rule.source.gathers && reader.own.made)
      this.members = including(this.members, reader.own.made.iri);
    if (whole && reader.value !== undefined) this.addWholeSlot(reader.value);
    return layout;
  }

  /** With no layout, what stood in a value or a wrapper may come to stand elsewhere, and so needs its own mark. */
  private contextInside(annotated: boolean): Context {
    const { context, rule } = this;
    if (!context.internal) return context;
    const dissolves = rule.value !== undefined || this.inner.outer !== undefined;
    const marked = isInternal(this.element, this.conversion.mapping);
    return { ...context, unmarked: !rule.node && !annotated && (context.unmarked || (dissolves && marked)) };
  }

  /** States that the element is internal, where only something around it or in it says so. */
  private markInternal(): void {
    const { mapping, layout } = this.conversion;
    const { place, values: words = [] } = mapping.internal ?? {};
    const [rule] = mapping.everywhere.attributes.get(place?.attribute ?? '') ?? [];
    if (!rule || words[0] === undefined || !this.own.resource.add(rule.property, literal(words[0]))) return;
    layout.slot(this.values, rule.at.text, rule.property, rule.codec.name, SLOT.silent, literal(words[0]));
  }

  private joinParts(parts: Subject[]): void {
    const whole = wholeName(
      parts.flatMap((part) => part.made ?? []),
      this.conversion.mapping,
    );
    const property = this.rule.rules.joined?.joins?.property;
    if (!whole || !property) return;
    this.inner.resource.add(property, whole);
    this.addWholeSlot(whole);
  }

  /** A name that is a node is nothing without its text. */
  private addWholeSlot(whole: Term): void {
    const { joins, node } = this.rule.rules.joined ?? {};
    const flags = this.rule.node ? SLOT.required : SLOT.outer;
    if (joins && node)
      this.conversion.layout.slot(this.values, WHOLE_SLOT, joins.property, shorten(node.link), flags, whole);
  }

  /** Ties the element's node, if anything was said about it, to what it is about, and gives it its slot. */
  private link(sketch: Sketch, more: string): void {
    const { rule, value, own } = this;
    const node = own.made;
    if (!node || !this.outer) return;
    if (value !== undefined) node.add(own.rule.echo, value);
    // Of several sections whose texts are about one subject, it must be known with no layout which one is internal.
    else if (!rule.node && rule.rules.text && this.text && this.context.internal) node.add(own.rule.echo, this.text);
    if (!rule.node && value !== undefined && rule.value) node.add(ANNOTATED_PROPERTY, rule.value.property);
    else if (!rule.node) node.add(ANNOTATED_SECTION, literal(this.element.name));
    // The element of a date outlives the node that holds its wording.
    const optional = value !== undefined && rule.value?.at.attribute !== undefined;
    const flags = !rule.node ? ANNOTATING : optional ? SLOT.outer : MAIN;
    const { layout } = this.conversion;
    layout.slot(sketch, NODE_SLOT, own.rule.link, '', flags + more, node.iri);
    if (own.rule.outerLink)
      layout.slot(sketch, NODE_SLOT, own.rule.outerLink, '', SLOT.farOuter + SLOT.required, node.iri);
  }
}

/** An element's children as XML, without the indentation around them. */
function tidyFragment(element: XmlElement, { mapping }: Conversion): string {
  const structure = isStructure(element, mapping);
  return writeFragment(element.children.filter((child) => !structure || typeof child !== 'string'));
}
