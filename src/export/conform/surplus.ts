import { inOrder, partSurplus } from '../../mapping/content-models/child-order.js';
import { getAttribute, isElement, textOf, type XmlElement } from '../../xml/tree.js';
import { Admission } from './admit.js';
import type { Mending, Site } from './mending.js';
import { separatorAfter } from './plain-text.js';

/**
 * Orders an element's children and finds room for those of which it has too many: in a set, in a repeat of the
 * element, in a sibling of the same name, under a wrapper or, last, in a note.
 * `overflow` is what must go in a repeat of the element.
 */
export function fitChildren(
  children: XmlElement[],
  site: Site,
  mending: Mending,
  canRepeat: boolean,
): { kept: XmlElement[]; overflow: XmlElement[] } {
  const { model } = site;
  let { kept, surplus } = partSurplus(inOrder(children, model), model);
  if (!surplus.length) return { kept, overflow: [] };

  const regrouped = gatherSets(unifyNames(children, surplus, site, mending), surplus, site, mending);
  ({ kept, surplus } = partSurplus(inOrder(regrouped, model), model));
  const repeatable = canRepeat ? mending.supplies.repeat.get(model.name) : undefined;
  const overflow = surplus.filter(({ name }) => repeatable?.includes(name));
  const indirect = new Admission(site, mending, true);
  const namesakes = new Map(kept.map((child) => [child.name, child]));
  for (const child of surplus) {
    if (repeatable?.includes(child.name)) continue;
    const namesake = namesakes.get(child.name);
    if (!namesake) indirect.addIndirectly(child);
    else if (!merge(child, namesake, site, mending)) mending.move(site, child);
  }

  ({ kept, surplus } = partSurplus(inOrder(kept.concat(indirect.children), model), model));
  for (const child of kept) namesakes.set(child.name, child);
  for (const child of surplus) {
    const namesake = namesakes.get(child.name);
    if (!namesake || !merge(child, namesake, site, mending)) mending.move(site, child);
  }
  return { kept, overflow };
}

/** Where two equivalent names exclude each other, gives all such children the name that was kept. */
function unifyNames(children: XmlElement[], surplus: XmlElement[], { model }: Site, mending: Mending): XmlElement[] {
  const present = new Set(children.map((child) => child.name));
  for (const child of surplus) {
    const group = mending.supplies.equivalents.get(child.name);
    child.name = group?.find((name) => present.has(name) && model.repeats(name)) ?? child.name;
  }
  return children;
}

function gatherSets(children: XmlElement[], surplus: XmlElement[], site: Site, mending: Mending): XmlElement[] {
  let result = children;
  for (const [name, members] of mending.supplies.sets) {
    const belongs = (child: XmlElement) => child.name === name || members.includes(child.name);
    if (!site.model.child(name) || !surplus.some(belongs)) continue;
    // A set among the members gives way to its own when the new set is mended.
    const set = mending.create(name, result.filter(belongs));
    if (set.children.length > 1) result = [...result.filter((child) => !belongs(child)), set];
  }
  return result;
}

/** Adds one element's content to another of its name, unless that would change what either says. */
function merge(from: XmlElement, into: XmlElement, site: Site, mending: Mending): boolean {
  const model = site.model.child(into.name);
  if (!model || model.wrapsForeign || mending.isRestricted(from) !== mending.isRestricted(into)) return false;
  if (model.allowsText) {
    if (from.attributes.some(({ name, value }) => getAttribute(into, name) !== value)) return false;
    if (textOf(from) === textOf(into) && !from.children.some(isElement)) from.children = [];
    else if (!model.text?.isFree) return false;
    else if (from.children.length && into.children.length)
      into.children.push(separatorAfter(textOf(into.children.at(-1) ?? '')));
  }
  mending.bequeath(site, from, into);
  for (const child of from.children) into.children.push(child);
  return true;
}
