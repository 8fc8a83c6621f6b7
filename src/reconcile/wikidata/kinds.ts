import type { AgentKind } from '../../values/written-names.js';
import type { Item } from './item.js';

/** What an item is, as far as its classes tell. `other` is something that cannot be an agent. */
export type ItemKind = Exclude<AgentKind, 'agent'> | 'other' | 'unknown';

const HUMAN = 'Q5';
/** Pseudonym, pen name, biblical figure, human whose existence is disputed. */
const PERHAPS_HUMAN = new Set(['Q61002', 'Q127843', 'Q20643955', 'Q21070568']);
/** Family, noble family, dynasty, royal house. */
const FAMILIES = new Set(['Q8436', 'Q13417114', 'Q164950', 'Q1156073']);
const ORGANISATIONS = new Set([
  'Q43229', // organization
  'Q4830453', // business
  'Q783794', // company
  'Q327333', // government agency
  'Q192350', // ministry
  'Q3918', // university
  'Q3914', // school
  'Q31855', // research institute
  'Q163740', // nonprofit organization
  'Q7278', // political party
  'Q33506', // museum
  'Q7075', // library
  'Q166118', // archive
]);
const NEVER_AGENTS = new Set([
  'Q4167410', // disambiguation page
  'Q4167836', // category
  'Q13406463', // list
  'Q101352', // family name
  'Q202444', // given name
  'Q13442814', // scholarly article
  'Q571', // book
  'Q7725634', // literary work
  'Q11424', // film
  'Q482994', // album
  'Q3305213', // painting
  'Q11446', // ship
  'Q79007', // street
  'Q16521', // taxon
  'Q3863', // asteroid
  'Q95074', // fictional character
  'Q15632617', // fictional human
]);

/** The kind of an item. Bodies have thousands of classes, so most are `unknown`. */
export function kindOf({ classes, isWork }: Item): ItemKind {
  if (classes.includes(HUMAN)) return 'person';
  if (classes.some((each) => FAMILIES.has(each))) return 'family';
  if (classes.some((each) => ORGANISATIONS.has(each))) return 'corporateBody';
  return isWork || classes.some((each) => NEVER_AGENTS.has(each)) ? 'other' : 'unknown';
}

/** Whether an item cannot be an agent of this kind. */
export function isOtherKind(item: Item, kind: AgentKind): boolean {
  const theirs = kindOf(item);
  if (theirs !== 'unknown') return theirs === 'other' || (kind !== 'agent' && kind !== theirs);
  // Every person is an instance of human, so any other class rules one out.
  return kind === 'person' && item.classes.length > 0 && !item.classes.some((each) => PERHAPS_HUMAN.has(each));
}
