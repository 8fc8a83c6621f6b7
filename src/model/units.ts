/** What a researcher asks of a unit: its level, its box, and where it is online. */
import { type Literal, lexical, type Resource } from '../rdf/graph.js';
import { eac, rdfs, rico } from '../rdf/vocabulary.js';
import { IDENTIFIER, linked, type Nodes, nameOf, texts } from './labels.js';

/** One step of the way to a unit on the shelf, such as box 3. */
export interface Container {
  kind?: string;
  number: string;
}

/** A digital copy of a unit, or the unit itself if it was born digital. */
export interface DigitalObject {
  /** As the record gives it, which may be no URL. */
  address?: string;
  title?: Literal;
  note?: Literal;
  /** The address of a picture that shows it. */
  picture?: string;
}

export const LEVELS = [eac('otherLevel'), eac('level'), rico('hasRecordSetType')];
export const IN_CONTAINER = rico('hasOrHadAnalogueInstantiation');
export const ONLINE = rico('hasOrHadDigitalInstantiation');

const PICTURE = /\.(jpe?g|png|gif|webp|avif|thumbnail)([?#]|$)/i;
const SMALL = /thumb|vignette|miniature/i;
const WITHIN_A_BOX = /^(folders?|items?|pages?|frames?)$/i;

/** The level of description, as a code or in the archive's own word. */
export function levelOf(nodes: Nodes, unit: Resource): string | undefined {
  for (const property of LEVELS) {
    const level = unit.first(property);
    if (level === undefined) continue;
    if (typeof level !== 'string') return level.text;
    const concept = nodes.get(level);
    return (concept && nameOf(concept)?.text) ?? level.replace(/.*[#/]/, '');
  }
  return undefined;
}

/** Where a unit lies, from the outer container inwards. */
export function containersOf(nodes: Nodes, unit: Resource): Container[] {
  return linked(nodes, unit, IN_CONTAINER)
    .filter((node) => node.is(eac('Container')))
    .flatMap((node) => {
      const [kind] = texts(node, eac('localType'), eac('label')).map(lexical);
      return texts(node, IDENTIFIER).map(({ text }) => ({ kind, number: text }));
    });
}

/** A set of digital objects that has a thumbnail lends it to its first other member. */
export function digitalObjectsOf(nodes: Nodes, unit: Resource): DigitalObject[] {
  return linked(nodes, unit, ONLINE).flatMap((node) => {
    const members = linked(nodes, node, rico('hasDirectComponent')).filter((each) => each.first(rdfs('seeAlso')));
    if (members.length === 0) return objectOf(node);
    const small = members.find(isThumbnail);
    const { title, note } = objectOf(node);
    const [first, ...rest] = members.filter((each) => each !== small || members.length === 1).map(objectOf);
    const picture = (small && objectOf(small).address) ?? first?.picture;
    return [{ ...first, title: first?.title ?? title, note: first?.note ?? note, picture }, ...rest];
  });
}

function objectOf(node: Resource): DigitalObject {
  const [address] = node.all(rdfs('seeAlso')).map(lexical);
  const [title] = texts(node, rico('title'), eac('linkTitle')).filter(({ text }) => !/^thumbnail$/i.test(text));
  const isPicture = address && (PICTURE.test(address) || isThumbnail(node));
  return { address, title, note: texts(node, rico('note'))[0], picture: isPicture ? address : undefined };
}

function isThumbnail(node: Resource): boolean {
  const hints = [eac('linkRole'), eac('label'), eac('localType'), rico('title')];
  return hints.some((hint) => node.all(hint).some((term) => SMALL.test(lexical(term))));
}

/**
 * Where the last of a line of units lies. A unit that names no container lies in that of the unit above it, and one
 * that names only its folder lies in the box above.
 */
export function shelfMarkOf(nodes: Nodes, line: string[]): Container[] {
  let mark: Container[] = [];
  for (const iri of line.toReversed()) {
    const unit = nodes.get(iri);
    const containers = unit ? containersOf(nodes, unit) : [];
    const outer = containers.filter(({ kind }) => !WITHIN_A_BOX.test(kind ?? ''));
    mark = mark.length === 0 ? containers : outer.length === 1 ? [...outer, ...mark] : mark;
    if (outer.length > 0) break;
  }
  return mark;
}

/** Whether a node that a unit links to is a container, a digital object, or the instantiation that only repeats it. */
export function isShelfOrCopy(unit: Resource, node: Resource): boolean {
  if (node.iri === `${unit.iri}#instantiation` || node.is(eac('Container')) || unit.has(ONLINE, node.iri)) return true;
  return unit.links(ONLINE).some((set) => node.iri.startsWith(`${set}.`));
}
