import type { AttributeModel } from '../../mapping/content-models/content-model.js';
import { getAttribute, isBlank, removeAttribute, type XmlAttribute } from '../../xml/tree.js';
import { approximate, respell, suppliedValue, supply } from './mend-values.js';
import { type Mending, quoted, type Site } from './mending.js';

/** Leaves an element with only attributes and values that it may have, and with all that it must. */
export function mendAttributes(site: Site, mending: Mending): void {
  const { element, model } = site;
  keepRestricted(site, mending);
  if (!element.attributes.every((attribute) => isSound(attribute, site, mending))) {
    element.attributes = element.attributes.flatMap((attribute) =>
      isSound(attribute, site, mending) ? attribute : mendAttribute(attribute, site, mending),
    );
    dropRepeats(site, mending);
  }
  const isNew = mending.supplied.has(element);
  for (const type of isNew ? model.attributes.values() : model.requiredAttributes) {
    const { name } = type;
    if (getAttribute(element, name) !== undefined) continue;
    const key = `${element.name}/@${name}`;
    const value = type.required
      ? supply(mending, type, `the attribute ${name} of <${element.name}>`, key, `@${name}`)
      : suppliedValue(mending, key)?.value;
    if (value !== undefined && type.accepts(value)) element.attributes.push({ name, value });
  }
}

/** An element that cannot bear the mark of restricted content must not make that content public. */
function keepRestricted(site: Site, mending: Mending): void {
  const { element, model } = site;
  const mark = mending.supplies.restricted?.attribute;
  if (!mark || model.attribute(mark) || !mending.isRestricted(element)) return;
  let above = site.parent;
  while (above && !mending.isRestricted(above.element)) above = above.parent;
  if (above) removeAttribute(element, mark);
  else {
    mending.move(site, element);
    element.attributes = [];
    element.children = [];
  }
}

function isSound({ name, value }: XmlAttribute, { model }: Site, mending: Mending): boolean {
  const type = model.attribute(name);
  // An entity's name means nothing without the DOCTYPE that declared it.
  return type ? type.base !== 'ENTITY' && type.accepts(value) : mending.content.allowsUndeclared(model, name);
}

function mendAttribute({ name, value }: XmlAttribute, site: Site, mending: Mending): XmlAttribute[] {
  const { element, model } = site;
  const type = model.attribute(name) ?? namesake(name, site, mending);
  const label = `${element.name} ${name}`;
  if (type && type.base !== 'ENTITY') {
    const respelled = respell(value, type);
    if (respelled !== undefined) return [{ name: type.name, value: respelled }];
    if (isBlank(value)) return [];
    // A closed list often has a value that says "see the attribute of this name".
    const way = type.values?.map((each) => model.attribute(each)).find((each) => each?.name.startsWith('other'));
    if (way) return [{ name: type.name, value: way.name }, ...mendAttribute({ name: way.name, value }, site, mending)];
    const near = approximate(value, type);
    if (near !== undefined) {
      if (near.includes(value.trim())) mending.warn('supplied', `wrote ${label} ${quoted(value)} as "${near}"`);
      else mending.note(site, label, value);
      return [{ name: type.name, value: near }];
    }
  }
  if (name.startsWith('xsi:')) return [];
  if (mending.supplies.disposable.has(name)) {
    mending.warn('dropped', `left out ${name}=${quoted(value)}, which <${element.name}> cannot have`);
  } else mending.note(site, label, value);
  return [];
}

/** The declared attribute that is the equivalent of this one, or differs from it only in its prefix or its case. */
function namesake(name: string, { model }: Site, { supplies }: Mending): AttributeModel | undefined {
  const bare = (each: string) => each.slice(each.indexOf(':') + 1).toLowerCase();
  const equivalents = supplies.equivalents.get(`@${name}`);
  return [...model.attributes.values()].find(
    (each) => equivalents?.includes(`@${each.name}`) || bare(each.name) === bare(name),
  );
}

function dropRepeats(site: Site, mending: Mending): void {
  const values = new Map<string, string>();
  for (const { name, value } of site.element.attributes) {
    if (!values.has(name)) values.set(name, value);
    else if (values.get(name) !== value) mending.note(site, `${site.element.name} ${name}`, value);
  }
  site.element.attributes = [...values].map(([name, value]) => ({ name, value }));
}
