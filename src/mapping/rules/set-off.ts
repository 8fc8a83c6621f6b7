import { getAttribute, textOf, tidy, type XmlElement } from '../../xml/tree.js';
import { PathError, parsePath, type Step } from './path.js';
import { allHold } from './place.js';

/** What is shown before and after an element's words. */
export type Marks = readonly [before: string, after: string];

const NONE: Marks = ['', ''];
const PATTERN = /^([^{}]*)\{\}([^{}]*)(?:\{@([^{}]+)\})?$/;
const QUOTED = /^["'“‘«„]/;
const NUMBER = /^[\d.,/ x×-]+$/;

/** How elements are set off from the words around them, which XML leaves to a style sheet. */
export class SetOff {
  private readonly rules = new Map<string, [Step, before: string, after: string, unit: string | undefined][]>();
  private readonly spaced = new Set<string>();

  constructor(patterns: Record<string, string>) {
    for (const [path, pattern] of Object.entries(patterns)) {
      const step = parsePath(path).at(-1) as Step;
      const [, before, after = '', unit] = PATTERN.exec(pattern) ?? [];
      if (before === undefined) throw new PathError(`"${pattern}" must hold {}, which stands for the element's words`);
      for (const name of step.names) {
        if (pattern === ' {} ') this.spaced.add(name);
        else this.rules.set(name, [...(this.rules.get(name) ?? []), [step, before, after, unit]]);
      }
    }
  }

  /** Its quotation marks, unless they were typed too, or the unit of a bare number. */
  marksOf(element: XmlElement): Marks {
    const rules = element.attributes.length > 0 ? this.rules.get(element.name) : undefined;
    const rule = rules?.find(([{ conditions }]) => allHold(element, conditions));
    if (!rule) return NONE;
    const [, before, after, unit] = rule;
    const text = tidy(textOf(element));
    if (!text || QUOTED.test(text)) return NONE;
    if (unit === undefined) return [before, after];
    const value = tidy(getAttribute(element, unit) ?? '');
    return value && NUMBER.test(text) ? [before, after + value] : NONE;
  }

  /** Whether two texts need a space between them, where the first ends an element, the second begins one, or both. */
  parts(left: string, right: string, ended: XmlElement | undefined, begun: XmlElement | undefined): boolean {
    const isSpaced = this.spaced.has(ended?.name ?? '') || this.spaced.has(begun?.name ?? '');
    if (!isSpaced || !/[\p{L}\p{N}.,:;)\]”]$/u.test(left.slice(-2))) return false;
    // After an element, small letters go on with its word, as in "1920s".
    return (begun ? /^[\p{L}\p{N}([“]/u : /^[\p{Lu}\p{N}]/u).test(right.slice(0, 2));
  }
}
