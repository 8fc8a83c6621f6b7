import type { ElementModel } from '../../mapping/content-models/content-model.js';
import { isElement, removeAttribute, tidy, type XmlAttribute, type XmlElement } from '../../xml/tree.js';
import { type Mending, quoted, type Site } from './mending.js';

/** Gathers a record's ids and the references to them, and at the end makes each id unique and each reference sound. */
export class Ids {
  private readonly ids: XmlAttribute[] = [];
  private readonly references: { site: Site; attribute: XmlAttribute }[] = [];

  gather(site: Site): void {
    for (const attribute of site.element.attributes) {
      const base = site.model.attribute(attribute.name)?.base;
      if (base === 'ID') this.ids.push(attribute);
      else if (base === 'IDREF' || base === 'IDREFS') this.references.push({ site, attribute });
    }
  }

  /** When `top` is only part of a record, the ids in the rest of it count too, and never change. */
  mend(top: Site, mending: Mending): void {
    if (!this.ids.length && !this.references.length) return;
    const taken = new Set<string>();
    let root = top;
    while (root.parent) root = root.parent;
    addIds(root.element, root.model, top.element, taken);
    const repeats = this.ids.filter(({ value }) => taken.size === taken.add(tidy(value)).size);
    const counts = new Map<string, number>();
    for (const attribute of repeats) {
      const id = tidy(attribute.value);
      let count = (counts.get(id) ?? 1) + 1;
      while (taken.has(`${id}-${count}`)) count++;
      counts.set(id, count);
      attribute.value = `${id}-${count}`;
      taken.add(attribute.value);
      mending.warn('supplied', `wrote the repeated id ${quoted(id)} as "${attribute.value}"`);
    }
    for (const { site, attribute } of this.references) {
      const targets = tidy(attribute.value).split(' ');
      const dangling = targets.filter((target) => !taken.has(target));
      if (!dangling.length) continue;
      mending.note(site, `${site.element.name} ${attribute.name}`, dangling.join(' '));
      attribute.value = targets.filter((target) => taken.has(target)).join(' ');
      if (!attribute.value) removeAttribute(site.element, attribute.name);
    }
  }
}

function addIds(element: XmlElement, model: ElementModel | undefined, except: XmlElement, ids: Set<string>): void {
  if (element === except || !model) return;
  for (const { name, value } of element.attributes) if (model.attribute(name)?.base === 'ID') ids.add(tidy(value));
  for (const child of element.children) if (isElement(child)) addIds(child, model.child(child.name), except, ids);
}
