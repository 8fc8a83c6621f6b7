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
const HEADING_YEARS = /[,(;] ?(\d{3,4}) ?[-–] ?(\d{3,4}(?![\d?]))?/;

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

/** The plain years in a heading such as `Hugo, Victor, 1802-1885`. */
export function lifetimeInHeading(heading: string): Lifetime {
  const [, begin, end] = HEADING_YEARS.exec(heading) ?? [];
  const dates = (year?: string): LifeDate[] => (year ? [{ value: year.padStart(4, '0') }] : []);
  return { begin: dates(begin), end: dates(end) };
}

function verdictOn(a: LifeDate, b: LifeDate): DateComparison['verdict'] {
  const margin = (a.margin ?? 0) + (b.margin ?? 0);
  if (margin > 0) return Math.abs(yearOf(a) - yearOf(b)) <= margin ? 'compatible' : 'conflict';
  return compareDates(a.value, b.value) === 0 ? 'agree' : 'conflict';
}
