import { type ContentModel, type ElementModel, loadModel } from '../../mapping/content-models/content-model.js';
import type { Problem } from '../../problem.js';
import { isBlank, isElement, type XmlElement, type XmlNode } from '../../xml/tree.js';
import { Admission } from './admit.js';
import { mendAttributes } from './mend-attributes.js';
import { Ids } from './mend-ids.js';
import { mendText } from './mend-text.js';
import { type Leftover, Mending, type Site } from './mending.js';
import { placeNotes } from './notes.js';
import { rehome } from './rehome.js';
import { addRequired } from './required.js';
import { loadSupplies } from './supplies.js';
import { fitChildren } from './surplus.js';

export interface ConformOptions {
  dialect: string;
  /** Values for what the schema requires and the record lacks, by the keys of the dialect's `settings`. */
  supply?: Record<string, string> | undefined;
  /** Content that no rule could write, by the element that it is about. */
  leftovers?: Map<XmlElement, Leftover[]> | undefined;
  /** From the record's root down to the element's parent, when only a new part of a record is to be conformed. */
  ancestors?: XmlElement[] | undefined;
}

/**
 * Makes an element and all below it valid, in place, losing no text. A valid element is left as it is.
 * Each thing supplied or moved is reported. Ancestors change only by gaining a note.
 */
export function conform(element: XmlElement, model: ElementModel, options: ConformOptions): Problem[] {
  const { dialect, ancestors = [] } = options;
  const root = ancestors[0] ?? element;
  const content = loadModel(dialect).of(root);
  const isWhole = root === element && content.roots.includes(model.name);
  const supplies = loadSupplies(dialect);
  const settings = { ...supplies.settings, ...options.supply };
  const namespace = isWhole ? content.namespace : root.namespace;
  const mending = new Mending(content, supplies, namespace, settings, options.leftovers ?? new Map());

  element.namespace = namespace;
  element.name = model.name;
  const parent = siteOf(ancestors, content);
  const own = content.namespace === '' ? content.element(model.name) : undefined;
  const top: Site = { element, model: own ?? model, parent };
  if (isWhole) rehome(top, mending);
  const ids = new Ids();
  mend(top, mending, ids, false);
  ids.mend(top, mending);
  placeNotes(mending);
  return mending.problems;
}

function siteOf(path: XmlElement[], content: ContentModel): Site | undefined {
  let site: Site | undefined;
  for (const element of path) {
    const model = site?.model.child(element.name) ?? content.element(element.name);
    if (model) site = { element, model, parent: site };
  }
  return site;
}

/** Mends one element and all below it, and gives the children for which it must be repeated. */
function mend(site: Site, mending: Mending, ids: Ids, canRepeat: boolean, original?: XmlElement): XmlElement[] {
  const { element, model } = site;
  mending.noteLeftovers(site, element);
  mendAttributes(site, mending);
  ids.gather(site);
  if (model.wrapsForeign) return [];
  let overflow: XmlElement[] = [];
  if (model.allowsText) mendText(site, mending);
  else {
    const admission = new Admission(site, mending);
    admission.addContent(element);
    const fitted = fitChildren(admission.children, site, mending, canRepeat);
    setChildren(site, addRequired(fitted.kept, site, mending, original));
    overflow = fitted.overflow;
  }
  mendChildren(site, mending, ids);
  return overflow;
}

function mendChildren(site: Site, mending: Mending, ids: Ids): void {
  const { element, model } = site;
  const mended: XmlNode[] = [];
  for (const child of element.children) {
    mended.push(child);
    if (!isElement(child)) continue;
    const childModel = model.child(child.name) as ElementModel;
    const canRepeat = model.repeats(child.name);
    let overflow = mend({ element: child, model: childModel, parent: site }, mending, ids, canRepeat);
    while (overflow.length) {
      const repeat = mending.create(child.name, overflow);
      repeat.attributes = child.attributes
        .filter(({ name }) => childModel.attribute(name)?.base !== 'ID')
        .map((each) => ({ ...each }));
      mended.push(repeat);
      overflow = mend({ element: repeat, model: childModel, parent: site }, mending, ids, true, child);
    }
  }
  if (mended.length > element.children.length) element.children = mended;
}

/** Content that needed no change keeps its indentation and comments. Otherwise the comments come first. */
function setChildren({ element, model }: Site, children: XmlElement[]): void {
  let count = 0;
  const unchanged = element.children.every((node) =>
    isElement(node)
      ? node === children[count++]
      : typeof node !== 'string' || (isBlank(node) && model.children.size > 0),
  );
  if (unchanged && count === children.length) return;
  const remarks: XmlNode[] = element.children.filter((node) => typeof node !== 'string' && !isElement(node));
  element.children = remarks.concat(children);
}
