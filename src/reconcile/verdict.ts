import { compareNaturally } from '../model/natural-order.js';
import { yearOf } from '../values/lifetime.js';
import { type Candidate, isContradicted } from './candidate.js';

/** What is to be done with an agent's candidates. */
export interface Verdict {
  status: 'match' | 'review' | 'none';
  best?: Candidate;
  /** Why it is not a match, where the evidence for `best` does not show that by itself. */
  doubt?: string;
  /** Those that could equally be meant or, with no `best`, the namesakes that were ruled out. */
  others: Candidate[];
}

/** Sources often differ by this many years about one birth or founding. */
const SLIP = 2;

/**
 * A wrong link is worse than none, so a match needs an existing link, a shared identifier, or a name with
 * agreeing dates or other support, and in each case no contradiction and no rival.
 * `allSeen` is false when namesakes may have been missed.
 */
export function decide(candidates: Candidate[], allSeen: boolean): Verdict {
  const strength = (each: Candidate): number => (each.isLinked ? 2 : each.shared.length > 0 ? 1 : 0);
  const ranked = candidates.toSorted(
    (a, b) => strength(b) - strength(a) || b.score - a.score || compareNaturally(a.item.id, b.item.id),
  );
  const [best, ...rest] = ranked.filter(isPlausible);
  if (!best) return { status: 'none', others: ranked.filter((each) => each.name) };
  const others = rest.filter((other) => isRival(other, best));
  const doubt = strength(best) > 0 ? doubtOfLink(best) : doubtOfName(best, allSeen);
  const isMatch = !isContradicted(best) && !doubt && others.length === 0;
  return { status: isMatch ? 'match' : 'review', best, doubt: isContradicted(best) ? undefined : doubt, others };
}

/** That one namesake was rejected does not make the next one right: without a link or an identifier, it needs review. */
export function afterRejection(verdict: Verdict, hasRejected: boolean): Verdict {
  const { best, status } = verdict;
  if (!hasRejected || best?.isLinked || best?.shared.length) return verdict;
  if (!best) return { ...verdict, doubt: 'Every candidate was rejected in review' };
  return status === 'match'
    ? { ...verdict, status: 'review', doubt: 'Only a rejected namesake stood against it' }
    : verdict;
}

/** Whether an archivist would want to look at it. */
export function isPlausible(candidate: Candidate): boolean {
  if (candidate.isLinked || candidate.shared.length > 0) return true;
  if (!candidate.name || candidate.isOtherKind || candidate.isOtherTime) return false;
  const { dates } = candidate;
  const isNear = dates.some(({ ours, theirs }) => Math.abs(yearOf(ours) - yearOf(theirs)) <= SLIP);
  return isNear || !isContradicted(candidate);
}

function isRival(other: Candidate, best: Candidate): boolean {
  if (other.isLinked || isContradicted(best)) return true;
  if (isContradicted(other)) return false;
  if (best.isLinked) return best.shared.length === 0 && (other.shared.length > 0 || !best.name);
  if (best.shared.length > 0) return other.shared.length > 0;
  // A namesake with no dates could share one year by chance, but hardly two, or a day.
  return agreeing(other) > 0 || !isWellDated(best);
}

function doubtOfLink({ shared, name, dates }: Candidate): string | undefined {
  const isConfirmed = shared.length > 0 || name || dates.some((date) => date.verdict === 'agree');
  return isConfirmed ? undefined : 'Nothing confirms the link';
}

function doubtOfName(best: Candidate, allSeen: boolean): string | undefined {
  if (best.objection) return best.objection;
  if (agreeing(best) === 0 && !best.support) return 'Only the name agrees';
  if (best.differing.length > 0) return 'The identifiers disagree';
  if (best.name?.likeness === 'similar') return 'The names are only alike';
  if (best.name?.likeness === 'shorter' && !isWellDated(best)) {
    return agreeing(best) > 0 ? 'Only part of the name and one year agree' : 'Only part of the name agrees';
  }
  return allSeen ? undefined : 'Too many items have this name to check them all';
}

function agreeing({ dates }: Candidate): number {
  return dates.filter((date) => date.verdict === 'agree').length;
}

function isWellDated(candidate: Candidate): boolean {
  const hasMonth = (value: string): boolean => /\d-\d/.test(value);
  return (
    agreeing(candidate) > 1 ||
    candidate.dates.some(
      ({ verdict, ours, theirs }) => verdict === 'agree' && hasMonth(ours.value) && hasMonth(theirs.value),
    )
  );
}
