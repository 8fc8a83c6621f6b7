import { withoutLifetime } from '../../values/lifetime.js';
import { nameWords } from '../../values/name-matching.js';
import { type AgentKind, subdivisionsOf, type WrittenName, writtenNames } from '../../values/written-names.js';

/** A name as catalogues write it, taken apart to be compared with another such. All but `text` is folded. */
export interface CatalogueName {
  text: string;
  kind: AgentKind;
  /** Every word in its order, dates and qualifiers too. */
  whole: string;
  /** The name without dates and qualifiers and, for a person, in direct order. */
  bare: string;
  /** What all forms of the name have in common: a surname and an initial, or a body's own name without its parents. */
  core: string;
  /** The bodies that a body is under, from the top. */
  parents: string[];
  /** Places, titles and the like, each of which tells namesakes apart. */
  qualifiers: string[];
  /** Words such as "Jr." and "Mrs.", without which the name is someone else's. */
  marks: string;
  /** For a person, the ways to write the name. */
  written: WrittenName[];
}

const BRACKETED = /\([^()]*\)|\[[^[\]]*\]|（[^（）]*）/g;
const MARK = /^(?:jr|sr|ii|iii|iv|mrs|mme|fils|pere)$/;
const FAMILY = /^(?:family|famille|familie|familia|famiglia)$/;
/** Articles and joining words, which cataloguers leave out and put in as they please. */
const SMALL_WORD = /^(?:the|of|and|for|de|des|du|d|la|le|les|l|et|der|die|das|und|fur|van|het|en)$/;
const ABBREVIATIONS = new Map([
  ['dept', 'department'],
  ['co', 'company'],
  ['corp', 'corporation'],
  ['assn', 'association'],
  ['univ', 'university'],
  ['bros', 'brothers'],
  ['st', 'saint'],
]);

/** Takes a heading or a name entry apart. One of no stated kind is a person's if it is inverted. */
export function catalogueName(text: string, stated: AgentKind): CatalogueName {
  const undated = withoutLifetime(text);
  const plain =
    undated
      .replace(BRACKETED, ' ')
      .replace(/\s+/g, ' ')
      .replace(/ (?=[,.])/g, '')
      .trim() || undated;
  const kind = stated === 'agent' && /^[^,.]+, /.test(plain) ? 'person' : stated;
  const qualifiers = (undated.match(BRACKETED) ?? []).flatMap((each) => each.split(/[;:]/));
  const common = { text, kind, whole: nameWords(text).map(spelledOut).join(' '), parents: [], marks: '', written: [] };
  if (kind === 'person') {
    const written = writtenNames(undated, kind).filter(({ form }) => form !== 'rare');
    const marks = nameWords(undated).filter((word) => MARK.test(word));
    const words = nameWords(written[0]?.text ?? plain).filter((word) => !MARK.test(word));
    const used = new Set([...words, ...marks]);
    const titles = plain.split(',').filter((part) => !nameWords(part).some((word) => used.has(word)));
    const core = `${words.at(-1)} ${words.length > 1 ? words[0]?.[0] : ''}`;
    const bare = words.join(' ') || text;
    return { ...common, bare, core, qualifiers: folded([...qualifiers, ...titles]), marks: marks.join(' '), written };
  }
  const parts = folded(kind === 'family' ? [plain] : subdivisionsOf(plain));
  const core = parts.at(-1) ?? text;
  return {
    ...common,
    bare: parts.join(' ') || core,
    core,
    parents: parts.slice(0, -1),
    qualifiers: folded(qualifiers),
  };
}

/** Each phrase as its telling words. One that has none is left out. */
function folded(phrases: string[]): string[] {
  // A last letter is no article: "Company D" is not "Company L".
  const isSmall = (word: string, i: number, words: string[]): boolean =>
    FAMILY.test(word) || (SMALL_WORD.test(word) && (word.length > 1 || i < words.length - 1));
  const telling = (phrase: string): string[] =>
    nameWords(phrase)
      .filter((word, i, words) => !isSmall(word, i, words))
      .map(spelledOut);
  return phrases.map((phrase) => telling(phrase).join(' ')).filter(Boolean);
}

function spelledOut(word: string): string {
  return ABBREVIATIONS.get(word) ?? word;
}
