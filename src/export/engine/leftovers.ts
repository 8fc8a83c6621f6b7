import { wholeText } from '../../mapping/rules/element-text.js';
import { matchesAny } from '../../mapping/rules/place.js';
import { HAS_STATEMENT, KIND, TARGET_CLASS } from '../../model/relation-nodes.js';
import { lexical, type Resource, type Term } from '../../rdf/graph.js';
import { rdfs, shorten, TYPE } from '../../rdf/vocabulary.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Leftover } from '../conform/mending.js';
import { textOfTerm } from './term-content.js';
import type { Writing } from './writing.js';

const LABEL = rdfs('label');

/** Said in other ways too: by the choice of element, or by a broader word. */
const IMPLIED = new Set([TYPE, KIND, TARGET_CLASS]);

/**
 * Deals with the primary statements of a node that its rules could not write. With no layout they go to the nearest
 * note; with one, which is to change no more than was asked, they are counted as having no place.
 */
export function keepLeftovers(writing: Writing, element: XmlElement, node: Resource, ruled: ReadonlySet<string>): void {
  if (writing.mode !== 'live') moveToNote(writing, element, node, ruled);
  if (!writing.usage.free(node).some((index) => ruled.has(node.predicates[index] as string))) return;
  for (const property of new Set(node.predicates)) {
    if (IMPLIED.has(property) || !ruled.has(property)) continue;
    for (const _ of writing.available(node, property)) writing.state.refuse(property);
  }
}

function moveToNote(writing: Writing, element: XmlElement, node: Resource, ruled: ReadonlySet<string>): void {
  const primary = writing.state.primaryProperties();
  const found: Leftover[] = [];
  let restricted = false;
  let said: string | undefined;
  const isGivenByOthers = (property: string): boolean =>
    writing.mode !== 'foreign' &&
    ruled.has(HAS_STATEMENT) &&
    [...writing.mapping.targets.values()].some(({ label }) => label === property);
  // The nearest note may be some way off, so it says which name or term it is about.
  const label = ruled.has(HAS_STATEMENT) ? undefined : node.first(LABEL);
  const about = label === undefined ? '' : ` (${lexical(label)})`;
  const seen = new Set<Resource>();
  const gather = (subject: Resource, via: string): void => {
    seen.add(subject);
    const properties = new Set(writing.usage.free(subject).map((index) => subject.predicates[index] as string));
    for (const property of properties) {
      if (!primary.has(property) || IMPLIED.has(property) || isGivenByOthers(property)) continue;
      for (const index of writing.available(subject, property)) {
        const object = subject.objects[index] as Term;
        const inner = writing.graph.get(object);
        const own =
          inner !== undefined &&
          inner !== subject &&
          inner.iri.startsWith(`${subject.iri.replace(/#.*/, '')}#`) &&
          !seen.has(inner);
        const reference =
          typeof object === 'string' && !subject.iri.startsWith(writing.record)
            ? writing.mapping.codec('reference')?.write(object, writing)
            : undefined;
        if (typeof object === 'string' && (writing.mode === 'foreign' || (inner && !own && !reference))) continue;
        writing.usage.mark(subject, index);
        said ??= wholeText(element, writing.mapping);
        const text = reference ?? textOfTerm(object, writing.mapping.codec('token'), writing) ?? lexical(object);
        const [path, owner] = [via + shorten(property), via ? subject.iri : undefined];
        if (inner && own) gather(inner, `${path}/`);
        else if (saysInternal(property, text, writing)) restricted = true;
        else if (text.length < 4 || !said.includes(text))
          found.push({ label: labelOf(property) + about, text, path, owner });
      }
    }
    if (subject !== node) for (const index of writing.usage.free(subject)) writing.usage.mark(subject, index);
  };
  gather(node, '');
  // Which of them an internal mark was about can no longer be told, so it holds for all.
  if (restricted) for (const leftover of found) leftover.restricted = true;
  if (found.length > 0) writing.leftovers.set(element, [...(writing.leftovers.get(element) ?? []), ...found]);
}

/** Whether a statement is the mark of internal content, in a dialect that has such a mark to give a note. */
function saysInternal(property: string, text: string, { mapping }: Writing): boolean {
  const { internal, everywhere } = mapping;
  const [rule] = everywhere.attributes.get(internal?.place.attribute ?? '') ?? [];
  return internal !== undefined && rule?.property === property && matchesAny(text, internal.test, internal.values);
}

/** Passes the leftovers of an element that is not written on to its parent. */
export function handOver({ leftovers }: Writing, element: XmlElement, parent: XmlElement): undefined {
  const found = leftovers.get(element)?.map((leftover) => ({
    ...leftover,
    path: `${element.name}/${leftover.path}`,
    label: `${labelOf(element.name)}, ${leftover.label}`,
  }));
  if (found) leftovers.set(parent, [...(leftovers.get(parent) ?? []), ...found]);
  return undefined;
}

/** A property's name as words. */
function labelOf(property: string): string {
  return property
    .replace(/^.*[/#]/, '')
    .replace(/^(?:hasOrHad|isOrWas|has)(?=[A-Z])/, '')
    .replace(/(?<=[a-z])[A-Z]/g, ' $&')
    .toLowerCase();
}
