/** Letters that Unicode does not take apart into a plain letter and an accent, and forms that writers interchange. */
const LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  ى: 'ي',
  ی: 'ي',
  ک: 'ك',
  ة: 'ه',
  臺: '台',
};
const LETTER = new RegExp(`[${Object.keys(LETTERS).join('')}]`, 'g');

/** Marks that a writer may leave out. The vowel signs of Indic scripts and the voicing marks of kana are not among them. */
const OPTIONAL_MARK =
  /(?<=[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Arab}\p{sc=Hebr}\p{sc=Han}])\p{M}+|[\u02b9-\u02bf\u0640]|\p{Cf}/gu;
const KATAKANA = /[\u30a1-\u30f6]/g;
const UNSPACED_LETTER =
  '[\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Hang}\\p{sc=Thai}\\p{sc=Laoo}\\p{sc=Khmr}\\p{sc=Mymr}ー]';
const UNSPACED = new RegExp(UNSPACED_LETTER, 'u');
const WORD = new RegExp(`${UNSPACED_LETTER}+|(?:(?!${UNSPACED_LETTER})[\\p{L}\\p{N}\\p{M}])+`, 'gu');

/** The words of a name in their order, without case, accents or punctuation. A run of CJK characters is one word. */
export function nameWords(name: string): string[] {
  const folded = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(OPTIONAL_MARK, '')
    .normalize('NFC')
    .replace(LETTER, (letter) => LETTERS[letter] ?? letter)
    .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
  return folded.match(WORD) ?? [];
}

/** A name as its folded words with one space between them. */
export function foldName(name: string): string {
  return nameWords(name).join(' ');
}

/** Whether a word is in a script that puts no spaces between words, so that any part of it may be a word. */
export function isUnspaced(word: string): boolean {
  return UNSPACED.test(word);
}

/** The words of a name, with each character of an unspaced script as a word of its own. */
export function nameUnits(words: string[]): string[] {
  return words.flatMap((word) => (isUnspaced(word) ? [...word] : word));
}

/** A string that two names share when they differ only in case, accents, punctuation and word order. */
export function nameKey(name: string): string {
  const words = nameWords(name);
  // Sorting single characters would make one name of 林文 and 文林.
  const spaced = words.filter((word) => !isUnspaced(word)).sort();
  return [...spaced, words.filter(isUnspaced).join('')].join(' ').trim();
}

const QUALIFIER = /\([^()]*\)|\[[^[\]]*\]|（[^（）]*）/g;
const LIFE_DATES =
  /[,，] ?(?:(?:b|d|fl|ca?|born|died|active|approximately)\.? ?)*-?\d{3,4}\??(?: ?[-–] ?(?:(?:ca?|approximately)\.? ?)?[\d.?]{0,5})?\.?(?= ?(?:,|$))/g;

/** A catalogue heading without its dates and bracketed qualifiers: `Hugo, Victor (1802-1885)` gives `Hugo, Victor`. */
export function bareName(name: string): string {
  const bare = name.replace(QUALIFIER, ' ').replace(/\s+/g, ' ').trim().replace(LIFE_DATES, '');
  return bare.replace(/ (?=[,.])/g, '').replace(/[ ,]+$/, '') || name;
}

/** How many wrong, missing or extra letters a typed word may have. Short words and numbers must be right. */
export function typoAllowance(word: string): number {
  if (word.length < 4 || /\d/.test(word)) return 0;
  return word.length < 9 ? 1 : 2;
}
