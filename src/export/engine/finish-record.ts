import type { ElementModel } from '../../mapping/content-models/content-model.js';
import { Language } from '../../mapping/rules/language-in-force.js';
import { languageCode, languageTag, scriptOf } from '../../values/language.js';
import { childElements, getAttribute, removeAttribute, setAttribute, type XmlElement } from '../../xml/tree.js';
import { conform } from '../conform/conform.js';
import type { Writing } from './writing.js';

type Supply = Record<string, string> | undefined;

/** Marks the language of new text, and makes valid what was written: the whole record, or only what was edited. */
export function finish(writing: Writing, root: XmlElement, model: ElementModel | undefined, supply: Supply): void {
  const { mapping, fresh, reshaped, lostAttributes, leftovers } = writing;
  if (writing.languages.size > 0) markLanguages(writing, root, model, Language.of(root, mapping));
  if (!model) return;
  const mend = (element: XmlElement, its: ElementModel, ancestors: XmlElement[]): void => {
    const options = {
      dialect: mapping.name,
      supply,
      leftovers,
      ancestors: ancestors.length > 0 ? ancestors : undefined,
    };
    for (const note of conform(element, its, options)) writing.notes.push(note);
  };

  /** Tells whether an element is beyond mending by itself: a set that is left with one member, say. */
  const visit = (element: XmlElement, its: ElementModel | undefined, ancestors: XmlElement[]): boolean => {
    if (fresh.has(element) || lostAttributes.get(element)?.some((name) => its?.attribute(name)?.required)) {
      if (its) mend(element, its, ancestors);
      return !its;
    }
    if (!its) return false;
    const path = [...ancestors, element];
    const failed = childElements(element).filter((child) => visit(child, its.child(child.name), path));
    const before = reshaped.get(element);
    const broken =
      before !== undefined && its.accepts(before) && !its.accepts(childElements(element).map(({ name }) => name));
    if (failed.length > 0 || (broken && ancestors.length === 0)) mend(element, its, ancestors);
    return broken && failed.length === 0;
  };
  if (writing.mode !== 'live') mend(root, model, []);
  else if (fresh.size + reshaped.size + lostAttributes.size > 0) visit(root, model, []);
  if (!writing.newValues.isEmpty) writing.newValues.check(root, model);
}

function markLanguages(writing: Writing, element: XmlElement, model: ElementModel | undefined, around: Language): void {
  const { attribute = '', script: scriptAttribute = '' } = writing.mapping.language;
  const wanted = writing.languages.get(element);
  // A script that an element must state is what the element is about, not what its text is written in.
  const ofText = !model?.attribute(scriptAttribute)?.required;
  const differs = (): boolean =>
    around
      .within(element, ofText)
      .tagFor(wanted?.codec ?? { language: 'any' })
      .toLowerCase() !== wanted?.tag.toLowerCase();
  if (wanted && differs() && (!model || model.attribute(attribute))) {
    const [code, script] = [languageCode(wanted.tag), scriptOf(wanted.tag)];
    const hasScript = ofText && script !== undefined && model?.attribute(scriptAttribute) !== undefined;
    setAttribute(element, attribute, code);
    if (hasScript) setAttribute(element, scriptAttribute, script);
    else if (ofText && getAttribute(element, scriptAttribute) && differs()) removeAttribute(element, scriptAttribute);
    if (differs()) setAttribute(element, attribute, languageTag(wanted.tag) ?? wanted.tag);
  }
  const inside = around.within(element);
  for (const child of childElements(element)) markLanguages(writing, child, model?.child(child.name), inside);
}
