import { namesOf } from '../../mapping/content-models/child-order.js';
import type { ElementModel } from '../../mapping/content-models/content-model.js';
import { childElements, getAttribute, type XmlElement } from '../../xml/tree.js';
import { type Mending, type Note, quoted, type Site } from './mending.js';
import type { NotePath } from './supplies.js';

/** The way from an element to its notes: `parent` is the last element on it that exists, and `missing` the rest. */
interface Way {
  parent: XmlElement;
  model: ElementModel;
  missing: NotePath['steps'];
}

/** Writes all that was set aside as "label: text", each in the nearest note at or above where it came from. */
export function placeNotes(mending: Mending): void {
  const hosts = new Map<XmlElement, { site: Site; path: NotePath; lines: XmlElement[] } | undefined>();
  const hostAt = (site: Site) => {
    if (!hosts.has(site.element)) {
      const path = mending.supplies.notes.find((each) => follow(each, site, mending));
      hosts.set(site.element, path && { site, path, lines: [] });
    }
    return hosts.get(site.element);
  };

  for (const note of mending.notes) {
    let { site, restricted } = note;
    while (!hostAt(site) && site.parent) {
      restricted ||= mending.isRestricted(site.element);
      site = site.parent;
    }
    const host = hostAt(site);
    const last = host?.path.steps.at(-1);
    if (host && last) {
      const line = mending.create(last.name, [`${note.label}: ${note.text}`]);
      if (restricted || mending.isRestricted(site.element)) mending.restrict(line);
      host.lines.push(line);
      const where = [site.element, ...host.path.steps].map(({ name }) => name).join('/');
      mending.warn('moved', `${noPlace(note, mending)}; it is kept as a note in ${where}`);
    } else mending.warn('dropped', `${noPlace(note, mending)}, and no note can hold it`);
  }

  for (const host of hosts.values()) {
    const way = host?.lines.length && follow(host.path, host.site, mending);
    if (host && way) write(host.lines, way, mending);
  }
}

function noPlace({ label, text, site }: Note, mending: Mending): string {
  return `${mending.content.title} has no place in <${site.element.name}> for ${label} ${quoted(text)}`;
}

function follow(path: NotePath, site: Site, mending: Mending): Way | undefined {
  if (path.in && !path.in.includes(site.element.name)) return undefined;
  let { element: parent, model } = site;
  for (const [index, { name, attribute }] of path.steps.entries()) {
    const inner = model.child(name);
    if (!inner) return undefined;
    const children = childElements(parent);
    const fits = (child: XmlElement) =>
      child.name === name && (!attribute || getAttribute(child, attribute.name) === attribute.value);
    // A note that was public must not vanish into a restricted element.
    const existing =
      children.findLast((child) => fits(child) && !mending.isRestricted(child)) ?? children.findLast(fits);
    // Each note gets a last step of its own, or the last two where the last cannot be repeated.
    if (!existing || index >= path.steps.length - ownSteps(path, site.model)) {
      const names = namesOf(children);
      const at = model.insertionPoint(names, name);
      const spoils = at === undefined || (model.accepts(names) && !model.accepts(names.toSpliced(at, 0, name)));
      return spoils ? undefined : { parent, model, missing: path.steps.slice(index) };
    }
    parent = existing;
    model = inner;
  }
  return undefined;
}

function ownSteps({ steps }: NotePath, start: ElementModel): number {
  const holder = steps.slice(0, -1).reduce<ElementModel | undefined>((model, { name }) => model?.child(name), start);
  return holder?.repeats(steps.at(-1)?.name ?? '') ? 1 : 2;
}

function write(lines: XmlElement[], { parent, model, missing }: Way, mending: Mending): void {
  const wrap = (nodes: XmlElement[], outer: ElementModel, [step, ...rest]: NotePath['steps']): XmlElement[] => {
    const inner = step && outer.child(step.name);
    if (!step || !inner || !rest[0]) return nodes;
    const content = wrap(nodes, inner, rest);
    const groups = content.length === 1 || inner.repeats(rest[0].name) ? [content] : content.map((each) => [each]);
    return groups.map((group) => ({
      ...mending.create(step.name, group),
      attributes: step.attribute ? [{ ...step.attribute }] : [],
    }));
  };
  const siblings = childElements(parent);
  const next = siblings[model.insertionPoint(namesOf(siblings), missing[0]?.name ?? '') ?? siblings.length];
  const at = next ? parent.children.indexOf(next) : parent.children.length;
  parent.children = [...parent.children.slice(0, at), ...wrap(lines, model, missing), ...parent.children.slice(at)];
}
