import { typoAllowance } from '../../values/name-matching.js';
import { editDistance } from '../../values/near-miss.js';
import { type Likeness, likeness } from '../../values/written-names.js';
import { type Candidate, NAME_POINTS } from '../candidate.js';
import type { CatalogueName } from './catalogue-name.js';

/** The share of their words that two long names of bodies must have in common to be alike. */
const OVERLAP = 0.8;

/** The one of `theirs` that is most like one of `ours`. */
export function closestName(ours: CatalogueName[], theirs: CatalogueName[]): Candidate['name'] {
  let best: Candidate['name'];
  for (const other of theirs) {
    for (const name of ours) {
      const found = likenessOf(name, other);
      if (found === 'same') return { likeness: found, text: other.text };
      if (found && (!best || NAME_POINTS[found] > NAME_POINTS[best.likeness]))
        best = { likeness: found, text: other.text };
    }
  }
  return best;
}

/** How far two catalogue names agree, their dates aside. */
function likenessOf(a: CatalogueName, b: CatalogueName): Likeness | undefined {
  if (a.whole && a.whole === b.whole) return 'same';
  const found = a.bare === b.bare ? 'same' : a.kind === 'person' ? ofPersons(a, b) : ofBodies(a, b);
  if (!found && !isMisspelt(a.bare, b.bare)) return undefined;
  const [ours, theirs] = [unexplained(a, b), unexplained(b, a)];
  // One person may have two titles, but the First Church of one town is not that of another.
  if (ours.length > 0 && theirs.length > 0) return a.kind === 'person' ? 'similar' : undefined;
  if (!found || found === 'similar' || a.marks !== b.marks) return 'similar';
  return ours.length + theirs.length > 0 ? 'shorter' : found;
}

/** The qualifiers of `a` that `b` does not have in any way: as a qualifier, a parent body or a forename. */
function unexplained(a: CatalogueName, b: CatalogueName): string[] {
  const words = new Set([b.bare, ...b.qualifiers].join(' ').split(' '));
  return a.qualifiers.filter((qualifier) => !qualifier.split(' ').every((word) => words.has(word)));
}

function ofPersons(a: CatalogueName, b: CatalogueName): Likeness | undefined {
  // The short forms of "Ada Mary" and "Ada Jane" agree, so only whole forms are compared.
  const [ours, theirs] = [a, b].map(({ written }) => written.filter(({ form }) => form === 'full'));
  const found = (ours ?? []).flatMap((x) => (theirs ?? []).flatMap((y) => [likeness(x, y.text), likeness(y, x.text)]));
  return (['same', 'shorter', 'similar'] as const).find((each) => found.includes(each));
}

function ofBodies(a: CatalogueName, b: CatalogueName): Likeness | undefined {
  if (a.core !== b.core) return sharesParents(a, b) && overlap(a.core, b.core) >= OVERLAP ? 'similar' : undefined;
  if (sharesParents(a, b)) return 'shorter';
  // A department's name recurs under every ministry, and tells nothing unless they share more than a country.
  return a.parents.slice(1).some((parent) => b.parents.includes(parent)) ? 'similar' : undefined;
}

/** Whether all the parents that one of them names are the other's too. */
function sharesParents({ parents: a }: CatalogueName, { parents: b }: CatalogueName): boolean {
  return a.every((parent) => b.includes(parent)) || b.every((parent) => a.includes(parent));
}

function overlap(a: string, b: string): number {
  const [ours, theirs] = [new Set(a.split(' ')), new Set(b.split(' '))];
  return [...ours].filter((word) => theirs.has(word)).length / Math.max(ours.size, theirs.size);
}

/** Whether two names differ in just one word, and that by a slip. */
function isMisspelt(a: string, b: string): boolean {
  const [ours, theirs] = [a.split(' '), b.split(' ')];
  if (ours.length !== theirs.length) return false;
  const [at, ...more] = ours.flatMap((word, i) => (word === theirs[i] ? [] : [i]));
  if (at === undefined || more.length > 0) return false;
  const [word = '', other = ''] = [ours[at], theirs[at]];
  const allowance = Math.min(typoAllowance(word), typoAllowance(other));
  return allowance > 0 && editDistance(word, other) <= allowance;
}
