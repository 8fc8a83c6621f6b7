import { ATTRIBUTE_NAMESPACES, type XmlElement } from '../../xml/tree.js';
import { type Condition, parsePath, type Step } from './path.js';
import { allHold } from './place.js';

/** An element of prose and the HTML that stands for it. */
export interface MarkupRule {
  names: string[];
  conditions: Condition[];
  /** The name that its parent must have, if any. */
  parents: string[] | undefined;
  tag: string;
  className: string | undefined;
}

const BLOCKS = new Set(
  'p div ul ol li dl dt dd h1 h2 h3 h4 h5 h6 blockquote table caption thead tbody tr td th pre'.split(' '),
);
const INLINE = new Set('a b i u em strong sub sup br span cite q'.split(' '));

export function isBlockTag(tag: string): boolean {
  return BLOCKS.has(tag);
}

/** How a dialect's prose is written in HTML, both ways. */
export class Markup {
  private readonly rules: MarkupRule[];
  private readonly byName = new Map<string, MarkupRule[]>();
  private readonly attributes: Record<string, string | undefined> = {};

  constructor(paths: Record<string, string[]>) {
    this.rules = Object.entries(paths).flatMap(([path, tags]) => {
      if (path.startsWith('@')) {
        this.attributes[path.slice(1)] = tags[0];
        return [];
      }
      const steps = parsePath(path);
      const { names, conditions } = steps.at(-1) as Step;
      return tags.map((text) => {
        const [tag = '', className] = text.split('.');
        return { names, conditions, parents: steps.at(-2)?.names, tag, className };
      });
    });
    const weight = (rule: MarkupRule): number => rule.conditions.length + (rule.parents ? 1 : 0);
    for (const rule of this.rules.toSorted((a, b) => weight(b) - weight(a))) {
      for (const name of rule.names) this.byName.set(name, [...(this.byName.get(name) ?? []), rule]);
    }
  }

  /** The names of the elements that have a rule. */
  get names(): string[] {
    return [...this.byName.keys()];
  }

  /** The HTML for an element. One with no rule stays itself where it is HTML, as pasted text often is. */
  htmlOf(element: XmlElement, parent: XmlElement): Pick<MarkupRule, 'tag' | 'className'> {
    for (const rule of this.byName.get(element.name) ?? []) {
      if (rule.parents && !rule.parents.includes(parent.name)) continue;
      if (allHold(element, rule.conditions)) return rule;
    }
    return { tag: BLOCKS.has(element.name) || INLINE.has(element.name) ? element.name : 'span', className: undefined };
  }

  /** Whether an element parts the words on its two sides. */
  breaks(element: XmlElement, parent: XmlElement): boolean {
    const { tag } = this.htmlOf(element, parent);
    return tag === 'br' || BLOCKS.has(tag);
  }

  /** The rule that writes an HTML element: the first with its tag and class, or else with its tag. */
  ruleFor(tag: string, className: string | undefined, parent: string): MarkupRule | undefined {
    const ofTag = this.rules.filter((rule) => rule.tag === tag && (rule.parents?.includes(parent) ?? true));
    const rules = ofTag.toSorted((a, b) => Number(Boolean(b.parents)) - Number(Boolean(a.parents)));
    return rules.find((rule) => rule.className === className) ?? rules.find((rule) => !rule.className) ?? rules[0];
  }

  /** The HTML attribute for an XML one; none for one in a namespace of its own. */
  htmlAttribute(name: string): string | undefined {
    if (Object.hasOwn(this.attributes, name)) return this.attributes[name];
    if (!/^(?:[a-z]+:)?[a-z][a-zA-Z0-9]*$/.test(name)) return undefined;
    return `data-${name.replace(':', '-').replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  }

  xmlAttribute(name: string): string | undefined {
    const listed = Object.entries(this.attributes).find(([, html]) => html === name);
    if (listed || !name.startsWith('data-')) return listed?.[0];
    const [first = '', ...rest] = name.slice('data-'.length).split('-');
    const prefix = rest.length > 0 && Object.hasOwn(ATTRIBUTE_NAMESPACES, first) ? `${first}:` : '';
    const local = (prefix ? rest : [first, ...rest]).join('-');
    return prefix + local.replace(/-(.)/g, (_all, next: string) => next.toUpperCase());
  }
}
