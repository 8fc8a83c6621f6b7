import { type Candidate, isContradicted, weigh } from '../candidate.js';
import { reasons } from '../evidence.js';
import type { Finding } from '../sheet-findings.js';
import { type AuthorityFile, type Entry, identifierOf } from './authority-file.js';
import { closestName } from './name-likeness.js';
import { isOtherKind } from './record-finder.js';

const OTHER_RECORD = { ours: 'record', thing: 'agent', source: 'the other' };

/** The records that seem to describe the same agent as an earlier one, each as a row whose `item` is that one. */
export function* findDuplicates(file: AuthorityFile): Generator<Finding> {
  const earlier = new Set<Entry>();
  for (const entry of file.entries()) {
    const { names, begin, end, agent } = entry;
    const ours = { kind: agent.kind, begin, end, names, identifiers: agent.sameAs.map(identifierOf) };
    for (const other of file.find(ours).found) {
      // Records that state a relation between them, as a body and its successor do, are known to be two.
      if (!earlier.has(other) || entry.related.has(other.id)) continue;
      const name = closestName(names, other.names);
      const candidate = weigh(ours, other, { isLinked: false, isOtherKind: isOtherKind(entry, other), name });
      if (!isDuplicate(candidate, entry, other)) continue;
      const evidence = `${reasons(ours, candidate, OTHER_RECORD).join('. ')}.`;
      const { score } = candidate;
      yield {
        agent: entry.id,
        name: entry.label,
        item: other.id,
        label: other.label,
        score,
        status: 'review',
        evidence,
      };
      break;
    }
    earlier.add(entry);
  }
}

function isDuplicate(candidate: Candidate, entry: Entry, other: Entry): boolean {
  const { shared, name, dates } = candidate;
  if (isContradicted(candidate)) return false;
  if (shared.length > 0) return true;
  if (!name) return false;
  const agreeing = dates.filter(({ verdict }) => verdict === 'agree').length;
  const preferred = closestName(entry.names.slice(0, 1), other.names.slice(0, 1))?.likeness;
  if (preferred === 'same') return agreeing > 0 || candidate.differing.length === 0;
  // Sister departments share their dates, and often a short name.
  if (entry.kind !== 'person') return preferred === 'shorter' && agreeing > 1;
  return agreeing >= (name.likeness === 'same' ? 1 : 2);
}
