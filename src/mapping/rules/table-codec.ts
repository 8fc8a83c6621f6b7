import { lexical, type Term } from '../../rdf/graph.js';
import type { Codec } from './codecs.js';

/** A word without its letter case, spaces and punctuation; of an IRI or prefixed name, only the last part. */
function fold(word: string): string {
  return word
    .replace(/[/#:\s]+$/, '')
    .replace(/^.*[/#:]/, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/**
 * A lookup table as a codec. The first word for a term is the one that is written, and its own name is read too.
 * A term that has no word is written as the nearest broader one that has.
 */
export function tableCodec(
  name: string,
  entries: [string, Term][],
  broader: (iri: string) => string | undefined,
): Codec {
  const exact = new Map(entries);
  const folded = new Map([
    ...entries.flatMap(([, term]) => (typeof term === 'string' ? [[fold(term), term] as const] : [])),
    ...entries.map(([word, term]) => [fold(word), term] as const),
  ]);
  const words = new Map(entries.toReversed().map(([word, term]) => [lexical(term), word]));
  return {
    name,
    inexact: true,
    read: (text) => exact.get(text) ?? folded.get(fold(text)),
    write(term) {
      let key: string | undefined = lexical(term);
      while (key !== undefined && !words.has(key)) key = broader(key);
      return key === undefined ? undefined : words.get(key);
    },
  };
}
