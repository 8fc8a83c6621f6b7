import { childElements, getAttribute, removeAttribute, type XmlElement } from '../../xml/tree.js';
import { HomePath } from './home-path.js';
import { respell } from './mend-values.js';
import { type Mending, quoted, type Site } from './mending.js';
import type { Home } from './supplies.js';

/** What one dialect states and the other has in another place, on its way there. */
interface Stray {
  /** The properties that lead to it from its element's node, or the name of its attribute. */
  key: string;
  label: string;
  text: string;
  /** The elements that have been made for the node that it is said of, which what else is said of that goes into. */
  fresh: Map<string, XmlElement>;
  /** Takes it from where it was. */
  take(): void;
}

/** Puts what an element cannot hold where the dialect's `homes` say it belongs, so that it need not become a note. */
export function rehome(site: Site, mending: Mending): void {
  const { element, model } = site;
  // Its children are listed first, since a home may add to them or move it.
  const children = model.wrapsForeign ? [] : childElements(element);
  const strays = straysOf(site, mending);
  for (const home of strays.size > 0 ? mending.supplies.homes : []) {
    for (const stray of [...strays].filter((each) => isFor(home, each, element))) {
      if (home.at && !settle(stray, home, site, mending)) continue;
      if (!home.at)
        mending.warn('dropped', `left out ${stray.label} ${quoted(stray.text)}, which <${element.name}> cannot have`);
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
  const strays = new Set<Stray>();
  const leftovers = mending.leftovers.get(element) ?? [];
  const byOwner = new Map<string | undefined, Stray['fresh']>();
  for (const leftover of leftovers.filter(({ restricted }) => !restricted)) {
    const { path: key = '', label, text, owner } = leftover;
    const fresh = byOwner.get(owner) ?? new Map();
    if (owner !== undefined) byOwner.set(owner, fresh);
    strays.add({ key, label, text, fresh, take: () => leftovers.splice(leftovers.indexOf(leftover), 1) });
  }
  for (const { name, value } of element.attributes) {
    const type = model.attribute(name);
    if (type && respell(value, type) !== undefined) continue;
    const take = () => getAttribute(element, name) === value && removeAttribute(element, name);
    strays.add({ key: `@${name}`, label: name, text: value, fresh: new Map(), take });
  }
  return strays;
}

/** A property that is left out is left out of whichever node has it. */
function isFor({ of, takes, if: pattern, at }: Home, { key, text }: Stray, { name }: XmlElement): boolean {
  const isTaken = takes.some((each) => key === each || (!at && key.endsWith(`/${each}`)));
  return isTaken && (of?.includes(name) ?? true) && (pattern?.test(text) ?? true);
}

/** Writes a stray at each place of its home, unless one of them is taken or not allowed. */
function settle({ key, text, fresh }: Stray, home: Home, site: Site, mending: Mending): boolean {
  const { element } = site;
  const groups = home.if?.exec(text) ?? [];
  const fill = (template: string): string =>
    template.replace(/\{(|\d|token|@\w+)\}/g, (_, name: string) => {
      if (name === '') return text;
      if (name === 'token') return text.replace(/[^\p{L}\p{N}]+/gu, '-');
      return (name.startsWith('@') ? getAttribute(element, name.slice(1)) : groups[Number(name)]) ?? '';
    });
  const start = home.wrap ? wrapperAround(site, home.wrap, mending) : site;
  if (!start) return false;
  const plans = Object.entries(home.at ?? {})
    .filter(([, template]) => fill(template))
    .map(([path, template]) =>
      new HomePath(start, path.split('/').map(fill), fresh, mending).plan(fill(template), home.append, key),
    );
  if (!plans.every(Boolean)) return false;
  const siblings = start.parent?.element.children ?? [];
  if (home.wrap) siblings.splice(siblings.indexOf(element), 1, start.element);
  if (home.inside) element.children = [mending.create(home.inside, element.children)];
  for (const write of plans) write?.();
  return true;
}

function wrapperAround({ element, parent }: Site, name: string, mending: Mending): Site | undefined {
  const model = parent?.element.children.includes(element) ? parent.model.child(name) : undefined;
  return model && { element: mending.create(name, [element]), model, parent };
}
