import { tidy } from '../xml/tree.js';

const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]`;
/** A character of a script that is written without spaces, or a run of other letters and digits. */
const WORD = new RegExp(String.raw`${UNSPACED}|(?:(?!${UNSPACED})[\p{L}\p{N}]){1,100}`, 'gu');

/** Tells whether a passage stands in any of many texts, without reading them all for each question. */
export class TextIndex {
  private readonly texts: Set<string>;
  private byWord: Map<string, string[]> | undefined;

  constructor(texts: string[]) {
    this.texts = new Set(texts.map(tidy));
  }

  /** Whether one of the texts is the passage, or has it as whole words. */
  holds(passage: string): boolean {
    if (this.texts.has(passage)) return true;
    this.byWord ??= this.indexWords();
    let fewest: string[] | undefined;
    for (const word of passage.match(WORD) ?? []) {
      const texts = this.byWord.get(word) ?? [];
      if (!fewest || texts.length < fewest.length) fewest = texts;
    }
    return fewest?.some((text) => text.includes(passage)) ?? false;
  }

  private indexWords(): Map<string, string[]> {
    const byWord = new Map<string, string[]>();
    for (const text of this.texts) {
      for (const word of new Set(text.match(WORD))) {
        const texts = byWord.get(word);
        if (texts) texts.push(text);
        else byWord.set(word, [text]);
      }
    }
    return byWord;
  }
}
