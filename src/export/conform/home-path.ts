import type { ElementModel } from '../../mapping/content-models/content-model.js';
import { childElements, getAttribute, setAttribute, textOf, tidy, type XmlElement } from '../../xml/tree.js';
import { respell } from './mend-values.js';
import type { Mending, Site } from './mending.js';
import { readStep } from './supplies.js';

/** The way from an element to the place that a home names. */
export class HomePath {
  private readonly start: Site | undefined;
  private readonly steps: string[];
  private readonly attribute: string | undefined;

  /** `fresh` holds the elements that steps with a `+` have made for the thing that the value is said of. */
  constructor(
    from: Site,
    path: string[],
    private readonly fresh: Map<string, XmlElement>,
    private readonly mending: Mending,
  ) {
    // Content must not leave an internal element.
    const above = (site: Site | undefined) => (site && !mending.isRestricted(site.element) ? site.parent : undefined);
    let start: Site | undefined = from;
    if (path[0] === '') while (start?.parent) start = above(start);
    for (const step of path) if (step === '..') start = above(start);
    this.start = start;
    this.attribute = path.find((step) => step.startsWith('@'))?.slice(1);
    this.steps = path.filter((step) => !/^(|\.\.|text\(\)|@.*)$/.test(step));
  }

  /**
   * The function that writes a value here, unless the schema forbids that or the place is taken. `append` says how to
   * add to what is there, and `replacing` names an attribute of the element itself that is on its way out.
   */
  plan(value: string, append: string | undefined, replacing: string): (() => void) | undefined {
    const { start, steps, attribute } = this;
    const model = steps.reduce<ElementModel | undefined>(
      (outer, step) => outer?.child(stepOf(step).name),
      start?.model,
    );
    const type = attribute === undefined ? model?.text : model?.attribute(attribute);
    const spelt = type && respell(value, type);
    if (!start || spelt === undefined) return undefined;
    // Where there are several, the value may be another's.
    const namesakes = childElements(start.element).filter(({ name }) => name === steps[0]);
    if (attribute !== undefined && steps.length === 1 && namesakes.length > 1) return undefined;
    const holder = steps.length === 0 && replacing === `@${attribute}` ? undefined : this.reach(start, false);
    const old = tidy((holder && (attribute === undefined ? textOf(holder) : getAttribute(holder, attribute))) ?? '');
    if (` ${old} `.includes(` ${spelt} `)) return () => {};
    const addition = old ? append?.replace('{}', () => spelt) : spelt;
    if (addition === undefined) return undefined;
    return () => {
      const element = this.reach(start, true) as XmlElement;
      if (attribute === undefined) element.children.push(addition);
      else setAttribute(element, attribute, old + addition);
    };
  }

  private reach(start: Site, create: boolean): XmlElement | undefined {
    const { mending, fresh } = this;
    return this.steps.reduce<XmlElement | undefined>((parent, step) => {
      const { name, attribute: mark } = stepOf(step);
      const fits = (child: XmlElement): boolean =>
        child.name === name && (!mark || getAttribute(child, mark.name) === mark.value) && !mending.isRestricted(child);
      const found = step.startsWith('+') ? fresh.get(step) : parent && childElements(parent).find(fits);
      if (found || !parent || !create) return found;
      const child = { ...mending.create(name), attributes: mark ? [{ ...mark }] : [] };
      if (parent.children.length > 0 && start.model.allowsText) parent.children.push(' ');
      parent.children.push(child);
      fresh.set(step, child);
      return child;
    }, start.element);
  }
}

function stepOf(step: string): ReturnType<typeof readStep> {
  return readStep(step.replace(/^\+/, ''));
}
