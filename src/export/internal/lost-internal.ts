import type { Mapping } from '../../mapping/mapping.js';
import { isInternal } from '../../mapping/rules/internal-content.js';
import { childElements, type XmlElement } from '../../xml/tree.js';
import { wordsOf } from './words-of.js';

/** A record's root, and the mapping that tells what is internal in it. */
export interface MappedTree {
  root: XmlElement;
  mapping: Mapping;
}

/**
 * The internal elements of a record that a new version of it lacks. One that is reworded is not lost, nor one whose
 * words now stand in another place, or in public.
 */
export function lostInternal(old: MappedTree, now: MappedTree): XmlElement[] {
  const [had, has] = [internalElements(old), internalElements(now)];
  if (had.length === 0) return [];
  const key = (element: XmlElement): string => wordsOf(element).sort().join(' ');
  const [oldKeys, newKeys] = [new Set(had.map(key)), new Set(has.map(key))];
  const [before, after] = [tally(wordsOf(old.root)), tally(wordsOf(now.root))];
  const isMark = (word: string): boolean => old.mapping.internal?.values.includes(word.toLowerCase()) ?? false;
  const isMissed = (word: string): boolean => !isMark(word) && (after.get(word) ?? 0) < (before.get(word) ?? 0);
  const missing = had.filter((element) => !newKeys.has(key(element)) && wordsOf(element).some(isMissed));
  const reworded = has.filter((element) => !oldKeys.has(key(element)));
  return missing.length > reworded.length ? missing : [];
}

function internalElements({ root, mapping }: MappedTree): XmlElement[] {
  const inside = (element: XmlElement, parent?: XmlElement): XmlElement[] =>
    isInternal(element, mapping, parent)
      ? [element]
      : childElements(element).flatMap((child) => inside(child, element));
  return inside(root);
}

function tally(words: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}
