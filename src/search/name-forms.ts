import SearchableMap from 'minisearch/SearchableMap';
import { bareName, isUnspaced, nameKey, nameUnits, nameWords, typoAllowance } from '../values/name-matching.js';

/** One spelling, folded, and all who bear it. Namesakes and repeated titles are indexed and scored once. */
interface Form<T> {
  units: string[];
  /** The units that are not dates or qualifiers: those that a full match has to cover. */
  core: string[];
  joined: string;
  keys: string[];
  bearers: Set<T>;
}

/** A typed word, and the indexed words that it may stand for, each with how good a match it is. */
interface Wanted<T> {
  word: string;
  readings: Map<string, number>;
  postings: Set<Form<T>>[];
  frequency: number;
}

/** A spelling that fits a query. */
export interface FormMatch<T> {
  /** From 0 to 1. */
  score: number;
  exact: boolean;
  /** The folded words, as `foldName` gives them. */
  folded: string;
  bearers: ReadonlySet<T>;
}

const PREFIX_QUALITY = 0.8;
const TYPO_QUALITY = 0.7;
const MAX_WORDS = 40;
/** When words may be missing, the candidates are the forms that have one of this many rarest words. */
const RAREST_WORDS = 3;

function swaps(word: string): string[] {
  return [...word.slice(1)].map((letter, i) => word.slice(0, i) + letter + word[i] + word.slice(i + 2));
}

/**
 * Finds names by their words. MiniSearch's term tree gives the words that begin with, or nearly are, a typed word.
 * Only the forms that hold the query's rarest word are then scored, so a common word costs nothing as the index grows.
 */
export class NameForms<T> {
  private readonly forms = new Map<string, Form<T>>();
  private readonly words = new SearchableMap<Set<Form<T>>>();

  add(name: string, bearer: T): void {
    const words = nameWords(name);
    const folded = words.join(' ');
    let form = this.forms.get(folded);
    if (!form) {
      const bare = bareName(name);
      const units = nameUnits(words);
      const core = bare === name ? units : nameUnits(nameWords(bare));
      form = { units, core, joined: folded, keys: [...new Set([name, bare])].map(nameKey), bearers: new Set() };
      this.forms.set(folded, form);
      for (const unit of units) this.words.fetch(unit, () => new Set()).add(form);
    }
    form.bearers.add(bearer);
  }

  remove(name: string, bearer: T): void {
    const form = this.forms.get(nameWords(name).join(' '));
    if (!form?.bearers.delete(bearer) || form.bearers.size) return;
    this.forms.delete(form.joined);
    for (const unit of form.units) {
      const posting = this.words.get(unit);
      if (posting?.delete(form) && !posting.size) this.words.delete(unit);
    }
  }

  /** The forms that have every word of the query or, when `loose`, at least half of it; the best first. */
  find(query: string, loose: boolean): FormMatch<T>[] {
    const words = nameWords(query).slice(0, MAX_WORDS);
    const wanted = [...new Set(loose ? nameUnits(words) : words)].map((word) => this.lookUp(word));
    const byRarity = wanted.toSorted((a, b) => a.frequency - b.frequency);
    const leads = loose ? byRarity.filter((each) => each.frequency).slice(0, RAREST_WORDS) : byRarity.slice(0, 1);
    const candidates = new Set<Form<T>>();
    for (const posting of leads.flatMap((lead) => lead.postings)) for (const form of posting) candidates.add(form);
    const key = nameKey(query);
    const matches: FormMatch<T>[] = [];
    for (const form of candidates) {
      const exact = form.keys.includes(key);
      const score = exact ? 1 : likeness(wanted, form, loose);
      if (score) matches.push({ score, exact, folded: form.joined, bearers: form.bearers });
    }
    return matches.sort((a, b) => b.score - a.score || (a.folded < b.folded ? -1 : 1));
  }

  private lookUp(word: string): Wanted<T> {
    const readings = new Map<string, number>();
    if (isUnspaced(word)) {
      const postings = [...word].map((unit) => this.words.get(unit) ?? new Set<Form<T>>());
      const rarest = postings.reduce((a, b) => (b.size < a.size ? b : a));
      for (const unit of word) readings.set(unit, 1);
      return { word, readings, postings: [rarest], frequency: rarest.size };
    }
    const allowance = typoAllowance(word);
    if (allowance && word.length < 50) {
      for (const near of this.words.fuzzyGet(word, allowance).keys()) readings.set(near, TYPO_QUALITY);
      for (const swapped of swaps(word)) readings.set(swapped, TYPO_QUALITY);
    }
    if (word.length > 2) for (const longer of this.words.atPrefix(word).keys()) readings.set(longer, PREFIX_QUALITY);
    readings.set(word, 1);
    const postings = [...readings.keys()].map((each) => this.words.get(each)).filter((each) => each !== undefined);
    // An initial fits too many words to lead a search; it only confirms what other words found.
    const frequency = word.length < 3 ? Number.MAX_SAFE_INTEGER : postings.reduce((sum, each) => sum + each.size, 0);
    return { word, readings, postings, frequency };
  }
}

function quality<T>({ word, readings }: Wanted<T>, unit: string): number {
  return readings.get(unit) ?? (word.length < 3 && unit.startsWith(word) ? TYPO_QUALITY : 0);
}

/** How much of the query the form holds, lessened by how much of the form the query leaves out. Below 1. */
function likeness<T>(wanted: Wanted<T>[], form: Form<T>, loose: boolean): number {
  const covered = new Set<string>();
  let found = 0;
  let total = 0;
  for (const each of wanted) {
    let best = 0;
    if (isUnspaced(each.word)) {
      if (form.joined.replaceAll(' ', '').includes(each.word)) best = 1;
      if (best) for (const unit of each.word) covered.add(unit);
    } else {
      let bestUnit = '';
      for (const unit of form.units) {
        const fit = quality(each, unit);
        if (fit > best) [best, bestUnit] = [fit, unit];
      }
      covered.add(bestUnit);
    }
    if (!best && !loose) return 0;
    found += best * each.word.length;
    total += each.word.length;
  }
  if (loose && found < total / 2) return 0;
  const coverage = form.core.filter((unit) => covered.has(unit)).length / (form.core.length || 1);
  return 0.95 * (found / total) * (0.5 + 0.5 * coverage);
}
