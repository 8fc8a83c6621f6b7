import { fromCjk } from './cjk.js';
import { romanNumber, WORDS, type Word } from './date-vocabulary.js';
import { type Fields, readNumber } from './numbers.js';

/** One piece of a date. */
export type Token = Word | { kind: 'comma' } | { kind: 'number'; fields: Fields; bracketed: boolean };

const qualifier = (name: string): Token => ({ kind: 'qualifier', qualifier: name });

const MARKS: Record<string, Token[]> = {
  '-': [{ kind: 'to' }],
  '/': [{ kind: 'to' }],
  ',': [{ kind: 'comma' }],
  ';': [{ kind: 'and' }],
  '&': [{ kind: 'and' }],
  '+': [{ kind: 'and' }],
  '*': [{ kind: 'since' }],
  '†': [{ kind: 'until' }],
  '<': [qualifier('before')],
  '>': [qualifier('after')],
  '?': [qualifier('uncertain')],
  '~': [qualifier('approximate')],
  '±': [qualifier('approximate')],
  '%': [qualifier('uncertain'), qualifier('approximate')],
};
const SILENT_MARKS = ` .:()[]{}'"©_`;

const REWRITES: [RegExp, string][] = [
  [/\p{M}|\(c\)/gu, ''],
  [/[‐-―−]/g, '-'],
  [/’/g, "'"],
  [/\s+/g, ' '],
  // The sign for "year" in Polish, Russian and Ukrainian.
  [/(?<=\d) ?(?:r|гг?|рр?)(?!\p{L})/gu, ''],
  // Stray years before and after a run: "(1890) 1920-1930 (1950)".
  [/\((\d{4}(?: ?- ?\d{4})?)\) ?(?=\d{4} ?- ?\d{4})/g, '$1, '],
  [/(?<=\d{4} ?- ?\d{4}) ?\((\d{4}(?: ?- ?\d{4})?)\)/g, ', $1'],
  // A time of day, with its zone.
  [
    /(?:t|,? (?:at |a |um )?)\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m)?(?:[: ]?(?:z|utc|gmt|[a-z]{1,2}[sde]t)\b)?(?: ?[+-]\d\d(?::?\d\d)?(?![\d-]))?/g,
    '',
  ],
  [/(?<=\d)[+-]\d\d:\d\d$/, ''],
  // EDTF can qualify one field of a date, which here qualifies all of it.
  [/(?<!\d)(\d{4})([?~%]?)-([?~%]?)(\d\d)(?!\d)([?~%]?)(?:(-)([?~%]?)(\d\d)(?!\d))?/g, '$1-$4$6$8$2$3$5$7'],
  [/(?<=\d) ?~ ?(?=\d)/g, '-'],
  [/(?<=\d{4}|-\d\d-\d\d|\d{4}-\d\d|^\[?) ?\.{2,}(?= ?\d)|(?<=\d{4}(?:-0\d|-1[0-2]|-\d\d-\d\d)?)\.\.(?=\]|$)/g, '-'],
  // An end that is not known.
  [/(?<=\/)(?:uuuu|xxxx)$|^(?:uuuu|xxxx)(?=\/)/g, ''],
  // A part of a period gives the whole period.
  [/\b\w+\.? (?:half|quarter|moitie|quart|tiers|halfte|viertel|drittel|helft|kwart|mitad|metade)\b/g, ''],
  [/\b(early|mid|late|pre|post)-/g, '$1 '],
  [/(?<=[a-z])-(?=century)/g, ' '],
  // A hyphen is a minus sign, except before a lone year of the last centuries, where it means "until".
  [/(?<=^|[/,;] ?|\d ?- ?)-(?=0\d{3}|\d{3}(?!\d))|^-(?=1[0-4]\d\d$|\d{4}(?:[-/]|[?~%]\/))/g, '−'],
  [/(?<=^−.*\/)-(?=\d{4})/g, '−'],
];
const HYPHENATED = /^(?:\d\d?[-/])?([a-z]+)[-/]\d{4}$|^\d{4}[-/]([a-z]+)(?:[-/]\d\d?)?$/;
const CJK = /[\u3001-\u9fff]/;
const LETTERS = /[a-z]+/y;
const NEXT_LETTERS = /[ .'/-]{1,2}([a-z]+)/y;
const LONGEST_PHRASE = 4;
const CENTURY = /cent|siecle|sigl|sec|jh|jahrh|eeuw|\bs\b/;

const SPLIT_YEAR = /(?<![\d/])(\d{4})\/(\d{4}|\d\d?)(?![\d/])/g;

/** An academic or fiscal year, "1937/38", gives its first year where it begins a range and its second where it ends one. */
function withoutSplitYears(text: string): string {
  return text.replace(SPLIT_YEAR, (whole, first: string, second: string, at: number) => {
    const next = String(Number(first) + 1);
    if (!next.endsWith(second)) return whole;
    if (/^ ?(?:-|to) ?\d{4}/.test(text.slice(at + whole.length))) return first;
    return /\d{4}(?:\/\d+)? ?(?:-|to) ?$/.test(text.slice(0, at)) ? next : whole;
  });
}

function prepare(typed: string): string {
  const plain = typed.normalize('NFKC').trim();
  const latin = (CJK.test(plain) ? fromCjk(plain) : plain).trim().normalize('NFD').toLowerCase();
  const text = withoutSplitYears(
    REWRITES.reduce((so, [pattern, replacement]) => so.replace(pattern, replacement), latin),
  );
  const [, before, after] = HYPHENATED.exec(text) ?? [];
  return WORDS.get(before ?? after ?? '')?.kind === 'month' ? text.replace(/[-/]/g, ' ') : text;
}

/** The longest known phrase at a place, however it is spaced and dotted: "av. J.-C." is `avjc`. */
function readPhrase(text: string, start: number): { token: Token; end: number } | undefined {
  LETTERS.lastIndex = start;
  let spelling = LETTERS.exec(text)?.[0] ?? '';
  let end = start + spelling.length;
  let found: { token: Token; end: number } | undefined;
  for (let count = 0; count < LONGEST_PHRASE; count++) {
    const token = WORDS.get(spelling);
    // "de c. 1920" is not December.
    if (token && (count === 0 || token.kind !== 'month')) found = { token, end };
    NEXT_LETTERS.lastIndex = end;
    const next = NEXT_LETTERS.exec(text);
    if (!next) break;
    spelling += next[1];
    end = NEXT_LETTERS.lastIndex;
  }
  return found;
}

/** A Roman numeral is read only as the number of a century. */
function readRoman(text: string, start: number): { token: Token; end: number } | undefined {
  LETTERS.lastIndex = start;
  const word = LETTERS.exec(text)?.[0] ?? '';
  const number = CENTURY.test(text) ? romanNumber(word.replace(/(?:eme|er|e)$/, '')) : 0;
  if (!number) return undefined;
  return { token: { kind: 'number', fields: { small: String(number) }, bracketed: false }, end: start + word.length };
}

/** Cuts a text into tokens, or gives undefined when it holds a word or a sign that has no place in a date. */
export function tokenise(typed: string): Token[] | undefined {
  const text = prepare(typed);
  const tokens: Token[] = [];
  let bracketed = false;
  for (let at = 0; at < text.length; ) {
    const character = text.charAt(at);
    if (character >= 'a' && character <= 'z') {
      const phrase = readPhrase(text, at) ?? readRoman(text, at);
      if (!phrase) return undefined;
      tokens.push(phrase.token);
      at = phrase.end;
    } else if ((character >= '0' && character <= '9') || character === '−') {
      const { fields, end } = readNumber(text, at);
      tokens.push({ kind: 'number', fields, bracketed });
      at = end;
    } else {
      if (character === '[' || character === ']') bracketed = character === '[';
      const marks = MARKS[character];
      if (marks) tokens.push(...marks);
      else if (!SILENT_MARKS.includes(character)) return undefined;
      at++;
    }
  }
  return tokens;
}
