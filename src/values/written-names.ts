import { bareName, isUnspaced, nameWords } from './name-matching.js';

/** `agent` is one whose record does not say which kind it is. */
export type AgentKind = 'person' | 'corporateBody' | 'family' | 'agent';

/** A name as a person would write it. */
export interface WrittenName {
  text: string;
  /** `short` leaves out middle names or parent bodies, or is an acronym; `rare` is worth trying only when the others find nothing. */
  form: 'full' | 'short' | 'rare';
  /** The parts of a personal name, where its heading shows them. */
  forenames?: string;
  surname?: string;
}

/** How far two names agree. Only `same` and `shorter` can lead to a match. */
export type Likeness = 'same' | 'shorter' | 'similar';

const HONORIFIC = /^(?:sir|dame|lady|lord|mrs?|miss|ms|dr|rev|prof)\b\.? ?/i;
const GENERATION = /^(?:jr|sr|ii|iii|iv)\.?$/i;
const RANK = /^(?:saint|pope|king|queen|czar|tsar|emperor|empress|prince|princess|roi|reine|pape|könig|kaiser)(?: |$)/i;
const REGNAL_NUMBER = / [IVX]+$/;
const FULLER_FORENAMES = /\p{Lu}\.[^()]*\((\p{Lu}[^()\d,]*)\)/u;
/** The stop between a body and its subdivision, which is not that of an initial or of "St.". */
const SUBDIVISION = /(?<=[^\s.]{3}|\p{Lu}{2})(?<!\b(?:Inc|Ltd|Bros|Dept|Mrs|Ste))\. /u;
const ACRONYM = /^[\p{Lu}\d. ]{1,6}$/u;
const FAMILY_WORD = /,? ?\b(?:family|famille|familie|familia|famiglia)\b ?/i;

/**
 * The ways in which people write a catalogue heading: in direct order, without dates or qualifiers.
 * `Feynman, Richard Phillips, 1918-1988.` gives `Richard Phillips Feynman` and `Richard Feynman`.
 */
export function writtenNames(heading: string, kind: AgentKind): WrittenName[] {
  const bare = withoutStop(bareName(heading));
  if (kind === 'family') return familyNames(bare, heading);
  const isPersonal = kind === 'person' || (kind === 'agent' && bare.includes(','));
  const names = isPersonal ? personalNames(bare, heading) : corporateNames(bare);
  return names.filter((name) => /\p{L}/u.test(name.text));
}

/** How far a name that Wikidata gives agrees with one of ours, if at all. */
export function likeness(ours: WrittenName, theirs: string): Likeness | undefined {
  const words = nameWords(theirs);
  if (words.join('') === nameWords(ours.text).join('')) return ours.form === 'full' ? 'same' : 'shorter';
  if (ours.form !== 'full' || !ours.surname || ours.forenames === undefined) return undefined;
  const surname = nameWords(ours.surname);
  if (!ours.forenames)
    return surname.length > 1 && surname.every((word, i) => word === words[i]) ? 'similar' : undefined;
  if (words.slice(-surname.length).join(' ') !== surname.join(' ')) return undefined;
  const [a, b] = [nameWords(ours.forenames), words.slice(0, -surname.length)];
  if (b.length === 0 || !(abridges(a, b) || abridges(b, a))) return undefined;
  return a[0] === b[0] && (a[0] ?? '').length > 1 ? 'shorter' : 'similar';
}

/** The name of a body as its levels, from the top: `France. Senate. Library` has three. */
export function subdivisionsOf(name: string): string[] {
  return name.split(SUBDIVISION).map(withoutStop);
}

/** Whether the words of `short` stand in `long` in their order, whole or as initials. */
function abridges(short: string[], long: string[]): boolean {
  let at = 0;
  return short.every((word) => {
    at = long.findIndex((other, i) => i >= at && (other === word || other === word[0] || other[0] === word)) + 1;
    return at > 0;
  });
}

function withoutStop(text: string): string {
  return text.replace(/(?<=[^\s.]{2})\.$/, '').replace(/[\s,;:]+$/, '');
}

function personalNames(bare: string, heading: string): WrittenName[] {
  const [surname = '', second = '', ...rest] = bare.split(/ ?[,，] ?/).filter((part) => !/\d/.test(part));
  const forenames = withoutStop(second.replace(HONORIFIC, ''));
  if (!forenames || RANK.test(forenames) || GENERATION.test(forenames) || REGNAL_NUMBER.test(surname)) {
    return [{ text: surname, form: 'full', surname, forenames: '' }];
  }
  if (isUnspaced(surname)) return [{ text: surname + forenames, form: 'full' }];
  const direct = (given: string, form: WrittenName['form'], suffix = ''): WrittenName => {
    const text = `${given}${/\b[dl]['’]$/.test(given) ? '' : ' '}${surname} ${suffix}`.trim();
    return { text, form, forenames: given, surname };
  };
  const generation = rest.find((part) => GENERATION.test(part));
  const fuller = FULLER_FORENAMES.exec(heading)?.[1];
  const [first = '', ...others] = (fuller ?? forenames).split(' ');
  const particles = / \p{Ll}[\p{Ll}'’ ]*$/u.exec(forenames)?.[0] ?? '';
  return [
    ...(generation ? [direct(forenames, 'full', generation.replace(/r$/, 'r.'))] : []),
    direct(forenames, generation ? 'short' : 'full'),
    ...(fuller ? [direct(fuller, 'full')] : []),
    ...(others.some((word) => /^\p{Lu}/u.test(word)) && !first.endsWith('.')
      ? [direct(first + particles, 'short')]
      : []),
    // Chinese, Korean and Hungarian names keep the surname first.
    ...(others.length === 0 && !first.endsWith('.')
      ? [{ text: `${surname} ${forenames}`, form: 'rare' as const }]
      : []),
  ];
}

function corporateNames(bare: string): WrittenName[] {
  const parts = subdivisionsOf(bare);
  const [parent = '', ...below] = parts;
  const own = below.at(-1);
  if (own === undefined) return [{ text: bare, form: ACRONYM.test(bare) ? 'short' : 'full' }];
  if (below.length > 1) return [{ text: own, form: 'short' }];
  // A parent of one word is mostly a country, which is no part of the body's name.
  const isWhole = !parent.includes(' ') && own.includes(' ');
  return [
    { text: own, form: isWhole ? 'full' : 'short' },
    { text: `${parent} ${own}`, form: 'full' },
  ];
}

function familyNames(bare: string, heading: string): WrittenName[] {
  const name =
    bare
      .replace(FAMILY_WORD, ' ')
      .trim()
      .split(/ ?[,:] /)[0] || bare;
  const word = FAMILY_WORD.exec(heading)?.[0].replace(/[, ]/g, '') ?? 'family';
  const usual = /^family$/i.test(word) ? `${name} family` : `${word} ${name}`;
  return [
    { text: usual, form: 'full' },
    ...(/^famille$/i.test(word) ? [{ text: `${word} de ${name}`, form: 'full' as const }] : []),
    { text: name, form: 'short' },
    { text: `House of ${name}`, form: 'rare' },
  ];
}
