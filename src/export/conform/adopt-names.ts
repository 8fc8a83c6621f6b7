import type { ElementModel } from '../../mapping/content-models/content-model.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Mending } from './mending.js';
import type { Supplies } from './supplies.js';

/**
 * Tells whether an element can be a child in this model, and gives it the name and namespace that it needs for that:
 * its own name, that name in another case, or an equivalent.
 */
export function adopt(element: XmlElement, model: ElementModel, mending: Mending): boolean {
  const name = model.child(element.name) ? element.name : otherName(element.name, model, mending.supplies);
  if (name === undefined) return false;
  element.name = name;
  element.namespace = mending.namespace;
  return true;
}

function otherName(name: string, model: ElementModel, supplies: Supplies): string | undefined {
  const equivalent = supplies.equivalents.get(name)?.find((each) => model.child(each));
  const lower = name.toLowerCase();
  return equivalent ?? [...model.children.keys()].find((each) => each.toLowerCase() === lower);
}

/**
 * The child of `model` that begins the shortest chain of wrappers around `name`.
 * Among chains of one length, the order of the dialect's list of wrappers decides.
 */
export function wrapperFor(
  name: string,
  model: ElementModel,
  supplies: Supplies,
  usable: (wrapper: ElementModel) => boolean = () => true,
): ElementModel | undefined {
  const held = new Set([name]);
  for (const inner of held) {
    for (const [wrapper, members] of supplies.wrappers) {
      if (!members.includes(inner)) continue;
      const child = model.child(wrapper);
      if (child && usable(child)) return child;
      held.add(wrapper);
    }
  }
  return undefined;
}
