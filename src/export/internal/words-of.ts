import { isElement, type XmlElement } from '../../xml/tree.js';

const WORD = /[\p{L}\p{N}]+/gu;

/** The words in and below an element, those of its attributes too. */
export function wordsOf({ attributes, children }: XmlElement, words: string[] = []): string[] {
  for (const node of [...attributes.map(({ value }) => value), ...children]) {
    if (typeof node === 'string') for (const word of node.match(WORD) ?? []) words.push(word);
    else if (isElement(node)) wordsOf(node, words);
  }
  return words;
}
