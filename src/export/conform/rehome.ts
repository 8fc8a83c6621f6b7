import type { ElementModel } from '../../mapping/content-models/content-model.js';
import {
  childElements,
  getAttribute,
  removeAttribute,
  setAttribute,
  textOf,
  tidy,
  type XmlElement,
} from '../../xml/tree.js';
import { respell } from './mend-values.js';
import { type Leftover, type Mending, quoted, type Site } from './mending.js';
import { type Home, readStep } from './supplies.js';

/** What one dialect states and the other has in another place, on its way there. */
interface Stray {
  /** The properties that lead to it from its element's node, or the name of its attribute. */
  key: string;
  label: string;
  text: string;
  /** What it is said of. What is said of one thing goes into one new element. */
  owner: unknown;
  /** Takes it from where it was. */
  take(): void;
}

/** Puts what an element cannot hold where the dialect's `homes` say it belongs, so that it need not become a note. */
export function rehome(site: Site, mending: Mending): void {
  const { element, model } = site;
  // Its children are listed first, since a home may add to them or move it.
  const children = model.wrapsForeign ? [] : childElements(element);
  const strays = straysOf(site, mending);
  const made = new Map<string, XmlElement>();
  for (const home of strays.size > 0 ? mending.supplies.homes : []) {
    if (home.of && !home.of.includes(element.name)) continue;
    for (const stray of strays) {
      // What is left out is left out of whichever node.
      const key = home.at ? stray.key : stray.key.replace(/^(?:\w+(?::\w+)?\/)*/, '');
      if (!(home.takes.includes(key) || home.takes.includes(stray.key)) || !(home.if?.test(stray.text) ?? true))
        continue;
      if (!home.at)
        mending.warn('dropped', `left out ${stray.label} ${quoted(stray.text)}, which <${element.name}> cannot have`);
      else if (!settle(stray, home, site, mending, made)) continue;
      stray.take();
      strays.delete(stray);
    }
  }
  for (const child of children) {
    const its = model.child(child.name) ?? mending.content.element(child.name);
    if (its) rehome({ element: child, model: its, parent: site }, mending);
  }
}

/** What is internal is no stray: it keeps its mark in a note. */
function straysOf({ element, model }: Site, mending: Mending): Set<Stray> {
  const leftovers = mending.leftovers.get(element) ?? [];
  const fromLeftover = (leftover: Leftover): Stray => ({
    ...leftover,
    key: leftover.path ?? '',
    owner: leftover.owner,
    take: () => leftovers.splice(leftovers.indexOf(leftover), 1),
  });
  const unsound = element.attributes.filter(({ name, value }) => {
    const type = model.attribute(name);
    return !type || respell(value, type) === undefined;
  });
  return new Set([
    ...leftovers.filter(({ restricted }) => !restricted).map(fromLeftover),
    ...unsound.map(({ name, value }) => ({
      key: `@${name}`,
      label: name,
      text: value,
      owner: element,
      take: () => getAttribute(element, name) === value && removeAttribute(element, name),
    })),
  ]);
}

/** Writes a stray at each place of its home, unless one of them is taken or not allowed. */
function settle(stray: Stray, home: Home, site: Site, mending: Mending, made: Map<string, XmlElement>): boolean {
  const { text } = stray;
  const groups = home.if?.exec(text) ?? [];
  const fill = (template: string): string =>
    template.replace(/\{(|\d|token|@\w+)\}/g, (_, key: string) => {
      if (key === '') return text;
      if (key === 'token') return text.replace(/[^\p{L}\p{N}]+/gu, '-');
      return (key.startsWith('@') ? getAttribute(site.element, key.slice(1)) : groups[Number(key)]) ?? '';
    });
  if (home.inside && !site.model.child(home.inside)) return false;
  const start = home.wrap ? wrapperAround(site, home.wrap, mending) : site;
  const plans = Object.entries(home.at ?? {})
    .filter(([, template]) => fill(template))
    .map(([path, template]) => {
      const steps = path.split('/').map(fill);
      return start && plan(start, steps, fill(template), { home, stray, mending, made });
    });
  if (!start || !plans.every(Boolean)) return false;
  if (home.wrap && start.parent) {
    const siblings = start.parent.element.children;
    siblings.splice(siblings.indexOf(site.element), 1, start.element);
  }
  if (home.inside) site.element.children = [mending.create(home.inside, site.element.children)];
  for (const write of plans) write?.();
  return true;
}

function wrapperAround({ element, parent }: Site, name: string, mending: Mending): Site | undefined {
  const model = parent?.model.child(name);
  return model && parent?.element.children.includes(element)
    ? { element: mending.create(name, [element]), model, parent }
    : undefined;
}

/** Checks a path against the schema and the record, and gives the function that writes a value there. */
function plan(
  from: Site,
  path: string[],
  value: string,
  { home, stray, mending, made }: { home: Home; stray: Stray; mending: Mending; made: Map<string, XmlElement> },
): (() => void) | undefined {
  let start = from;
  const steps = [...path];
  while (steps[0] === '..' || (steps[0] === '' && start.parent)) {
    // Content must not leave an internal element.
    if (!start.parent || mending.isRestricted(start.element)) return undefined;
    start = start.parent;
    if (steps[0] === '..') steps.shift();
  }
  if (steps[0] === '') steps.shift();
  if (steps.at(-1) === 'text()') steps.pop();
  const attribute = steps.at(-1)?.startsWith('@') ? steps.pop()?.slice(1) : undefined;
  const model = steps.reduce<ElementModel | undefined>(
    (outer, step) => outer?.child(readStep(step.replace('+', '')).name),
    start.model,
  );
  const type = attribute === undefined ? model?.text : model?.attribute(attribute);
  const spelt = type && respell(value, type);
  if (spelt === undefined) return undefined;

  const reach = (create: boolean): XmlElement | undefined =>
    steps.reduce<XmlElement | undefined>((parent, step) => {
      const { name, attribute: mark } = readStep(step.replace('+', ''));
      const key = `${typeof stray.owner === 'string' ? stray.owner : ''} ${step}${stray.owner === undefined ? stray.text : ''}`;
      const fits = (child: XmlElement) =>
        child.name === name && (!mark || getAttribute(child, mark.name) === mark.value) && !mending.isRestricted(child);
      const found = step.startsWith('+') ? made.get(key) : parent && childElements(parent).find(fits);
      if (found || !parent || !create) return found;
      const child = { ...mending.create(name), attributes: mark ? [{ ...mark }] : [] };
      parent.children.push(...(parent.children.length > 0 && start.model.allowsText ? [' ', child] : [child]));
      made.set(key, child);
      return child;
    }, start.element);
  const present = (element: XmlElement | undefined): string =>
    tidy((element && (attribute === undefined ? textOf(element) : getAttribute(element, attribute))) ?? '');
  const old =
    attribute !== undefined && stray.key === `@${attribute}` && steps.length === 0 ? '' : present(reach(false));
  // Where there are several, the value may be another's.
  const namesakes = childElements(start.element).filter(({ name }) => name === steps[0]);
  if (attribute !== undefined && steps.length === 1 && namesakes.length > 1) return undefined;
  if (old !== '' && old !== spelt && home.append === undefined) return undefined;
  return () => {
    const element = reach(true) as XmlElement;
    if (old === spelt || ` ${old} `.includes(` ${spelt} `)) return;
    const addition = old ? (home.append as string).replace('{}', () => spelt) : spelt;
    if (attribute === undefined) element.children.push(addition);
    else setAttribute(element, attribute, old + addition);
  };
}
