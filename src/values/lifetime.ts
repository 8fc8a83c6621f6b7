import { compareDates } from './date.js';

/** A date of birth, death, founding or dissolution. */
export interface LifeDate {
  /** Such as `1802` or `1802-02-26`. */
  value: string;
  /** By how many years the true date may differ. An exact date has none. */
  margin?: number;
}

/** When someone or something began and ended. Sources that disagree give several dates. */
export interface Lifetime {
  begin: LifeDate[];
  end: LifeDate[];
}

/** How one date of ours stands to theirs. */
export interface DateComparison {
  edge: keyof Lifetime;
  /** `compatible` is for a vague date that neither confirms nor contradicts. */
  verdict: 'agree' | 'compatible' | 'conflict';
  ours: LifeDate;
  theirs: LifeDate;
}

const VERDICTS = ['agree', 'compatible', 'conflict'];
const LONGEST_LIFE = 120;
const YEAR = '(?:(?:ca?|circa|approx(?:imately)?)\\.? ?)?(?:\\d\\d?(?:er)? \\p{L}+ )?\\d{3,4}(?!\\d)(?:\\?| or \\d+)?';
/** Dates stand after a comma, a semicolon or a bracket or, where both years are given, at the very end. */
const HEADING_SPAN = new RegExp(
  `(?:(?<=[,，(（[;] ?)|(?<= )(?=\\d{4} ?[-–] ?\\d{4}\\.?$))(?<active>(?:active|fl\\.?) )?(?:${[
    `(?<from>${YEAR}) ?[-–] ?(?:(?<to>${YEAR})|[\\d.?]*)`,
    `(?:b\\.|born|née? en) ?(?<born>${YEAR})`,
    `(?:d\\.|died|morte? en|[.?]* ?[-–]) ?(?<died>${YEAR})`,
  ].join('|')})`,
  'iu',
);

/** By how many years a date with this qualifier may be out. Years of activity lie anywhere in a life. */
export function marginOf(qualifier = ''): number | undefined {
  if (/active|floruit/i.test(qualifier)) return 70;
  return /approx|circa|\bca?\b|uncertain|inferred|before|after/i.test(qualifier) ? 5 : undefined;
}

/** The year of a date, negative before the common era. */
export function yearOf(date: LifeDate): number {
  return Number.parseInt(date.value, 10);
}

/** Compares the beginnings and the ends, each at the coarser of the two precisions, where both sides have one. */
export function compareLifetimes(ours: Lifetime, theirs: Lifetime): DateComparison[] {
  return (['begin', 'end'] as const).flatMap((edge) =>
    ours[edge]
      .flatMap((a) => theirs[edge].map((b) => ({ edge, verdict: verdictOn(a, b), ours: a, theirs: b })))
      .sort((a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict))
      .slice(0, 1),
  );
}

/** Whether one side's beginning and the other's end cannot belong to one life, as a birth in 1950 and a death in 1900. */
export function cannotCoincide(ours: Lifetime, theirs: Lifetime, isPerson: boolean): boolean {
  const fits = (begin: LifeDate, end: LifeDate): boolean => {
    const length = yearOf(end) - yearOf(begin);
    const margin = (begin.margin ?? 0) + (end.margin ?? 0);
    return length >= -margin && (!isPerson || length <= LONGEST_LIFE + margin);
  };
  const clash = (begins: LifeDate[], ends: LifeDate[]): boolean =>
    begins.length > 0 && ends.length > 0 && !begins.some((begin) => ends.some((end) => fits(begin, end)));
  return clash(ours.begin, theirs.end) || clash(theirs.begin, ours.end);
}

/** The years in a heading, such as `Hugo, Victor, 1802-1885`, `Marl, Ivo, d. ca. 1862` or `Port Board (1901-....)`. */
export function lifetimeInHeading(heading: string): Lifetime {
  const span = HEADING_SPAN.exec(heading)?.groups;
  const dates = (words = ''): LifeDate[] => {
    const year = /\d{3,4}/.exec(words)?.[0];
    const margin = span?.active ? marginOf('active') : marginOf(/\?| or /.test(words) ? 'uncertain' : words);
    return year ? [{ value: year.padStart(4, '0'), ...(margin && { margin }) }] : [];
  };
  return { begin: dates(span?.from ?? span?.born), end: dates(span?.to ?? span?.died) };
}

/** A heading without the dates that {@link lifetimeInHeading} reads. */
export function withoutLifetime(heading: string): string {
  return heading.replace(HEADING_SPAN, '');
}

function verdictOn(a: LifeDate, b: LifeDate): DateComparison['verdict'] {
  const margin = (a.margin ?? 0) + (b.margin ?? 0);
  if (margin > 0) return Math.abs(yearOf(a) - yearOf(b)) <= margin ? 'compatible' : 'conflict';
  return compareDates(a.value, b.value) === 0 ? 'agree' : 'conflict';
}
