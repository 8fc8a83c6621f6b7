/** The candidate that a word is most likely a slip for, if any is near enough. */
export function nearMiss(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > 60) return undefined;
  const typed = fold(word);
  let best: string | undefined;
  let least = Math.min(3, Math.floor((typed.length + 2) / 4)) + 1;
  for (const candidate of candidates) {
    const distance = partsOf(candidate) === partsOf(word) ? 0 : editDistance(typed, fold(candidate));
    if (distance < least && candidate !== word) [best, least] = [candidate, distance];
  }
  return best;
}

/** Case, separators and a prefix are the commonest slips, and count for nothing. */
const fold = (word: string): string => word.replace(/^.*[:}]|[\s_-]/g, '').toLowerCase();

/** The parts of a name written in camel case, in any order. */
const partsOf = (word: string): string =>
  word
    .split(/(?=[A-Z])/)
    .map(fold)
    .sort()
    .join(' ');

/** Insertions, deletions, replacements and swaps of neighbours. */
export function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Number.POSITIVE_INFINITY;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) : Number.POSITIVE_INFINITY;
      row.push(
        Math.min(at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]), 1 + Math.min(at(i - 1, j), at(i, j - 1), swapped)),
      );
    }
  }
  return at(a.length, b.length);
}
