/** The reasons not to replace a stored record unless the user insists. */
import { exportRecord } from '../../exchange/graphs.js';
import { LAYOUT } from '../../mapping/layout/layout.js';
import { plainText } from '../../model/entry-text.js';
import { differenceOf } from '../../model/records.js';
import { InputError } from '../../problem.js';
import { nameWords } from '../../values/name-matching.js';
import type { PackedRecord } from '../packing/pack-record.js';
import { graphOf, type Packed } from '../packing/packed.js';
import { mappingsWith, sameRules } from '../record-rules.js';
import type { Store } from '../store.js';
import type { StoredFacts, StoredRecord } from '../stored-record.js';

/** What would be lost or published, and the way to do it all the same. */
export interface Objection {
  code: 'edited-record' | 'unrelated-record' | 'internal-content';
  message: string;
}

/** Why a load must not put a record in the place of a stored one. */
export async function objectionToLoad(
  store: Store,
  stored: StoredFacts,
  record: PackedRecord,
): Promise<Objection | undefined> {
  const { iri } = record;
  const difference = stored.fileName !== record.fileName && differenceOf(stored, record);
  if (difference) {
    const message =
      `${iri} is left as it is: the stored record is of another ${difference}, and came from ${stored.fileName ?? 'another file'}. ` +
      'Give one of the two another identifier, or add --force to replace it';
    return { code: 'unrelated-record', message };
  }
  if (stored.edited && !(await sameXml(store.record(iri) as StoredRecord, record))) {
    const message =
      `${iri} was edited in the store, and is left as it is: loading it again would undo the edits. ` +
      'Write them into your files with export --store --onto, or add --force to overwrite them';
    return { code: 'edited-record', message };
  }
  const harm = harmToInternal(store, stored, record);
  return harm ? { code: 'internal-content', message: `${iri} is left as it is: ${harm}, or add --force` } : undefined;
}

/**
 * What replacing a record would do to its internal content, if that is not plainly meant. Taking a mark off in the
 * XML is meant. Leaving out a profile is not, and a public copy does not show that anything is missing.
 */
export function harmToInternal(store: Store, stored: StoredFacts, record: PackedRecord): string | undefined {
  const hasOtherRules = !sameRules(stored.rules, record.rules);
  if (!stored.hasInternal || (!hasOtherRules && record.public !== record.whole)) return undefined;
  const { whole, public: open } = store.record(stored.iri) as StoredRecord;
  const known = wordsOf(open);
  const internal = [...wordsOf(whole)].filter((word) => !known.has(word));
  const shown = wordsOf(record.public);
  const published = internal.filter((word) => shown.has(word)).length;
  const isAllThere = record.whole.statements >= whole.statements;
  if (hasOtherRules && (published > 0 || (record.public === record.whole && isAllThere))) {
    const { profile, files = [] } = stored.rules ?? {};
    const flags = [...(profile ? [`--profile ${profile}`] : []), ...files.map((file) => `--mapping ${file}`)].join(' ');
    return `these rules would publish content that is now withheld. Load it with ${flags || 'no --profile or --mapping'} as before`;
  }
  const isDropped =
    record.public === record.whole && (internal.length > 0 ? published * 2 < internal.length : !isAllThere);
  return isDropped ? 'it has internal content that this copy lacks. Use the XML that has that content' : undefined;
}

function wordsOf(packed: Packed): Set<string> {
  const words = new Set<string>();
  for (const resource of graphOf(packed).resources()) {
    for (const [predicate, object] of resource.statements()) {
      if (typeof object === 'string' || predicate === LAYOUT) continue;
      for (const word of nameWords(plainText(object))) words.add(word);
    }
  }
  return words;
}

/** A file that holds the store's edits already undoes none of them. */
async function sameXml(stored: StoredRecord, record: PackedRecord): Promise<boolean> {
  if (stored.entities.length === 0) return false;
  const mappings = await mappingsWith(record.rules);
  const xmlOf = ({ iri, whole }: StoredRecord) =>
    exportRecord(graphOf(whole), iri, mappings, { includeInternal: true }).xml;
  try {
    return stored.digest !== record.digest && xmlOf(stored) === xmlOf(record);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
