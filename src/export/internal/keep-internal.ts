import type { Mapping } from '../../mapping/mapping.js';
import { InputError, type Problem } from '../../problem.js';
import { counted } from '../../values/counts.js';
import type { XmlDocument } from '../../xml/tree.js';
import { conform } from '../conform/conform.js';
import { canMark } from './marks.js';
import { seal } from './seal.js';

interface Written {
  document: XmlDocument;
  notes: Problem[];
}

/** A record as the rules write it from its public content alone. One that is internal as a whole has no document. */
export interface PublicRecord {
  document: XmlDocument | undefined;
  notes: Problem[];
  /** How many internal elements it lacks. */
  withheld: number;
}

/** Sees to it that a record which was written with no layout publishes no more than its source did. */
export function keepInternal<Record extends Written>(
  whole: Record,
  shown: PublicRecord,
  mapping: Mapping,
  {
    supply,
    includeInternal,
  }: { supply?: { [key: string]: string } | undefined; includeInternal?: boolean | undefined },
): Record {
  const { root } = whole.document;
  const model = mapping.model.root(root.name, root.namespace);
  if (model && canMark(mapping)) {
    const leftovers = seal(root, shown.document?.root, mapping);
    const notes = conform(root, model, { dialect: mapping.name, supply, leftovers });
    return { ...whole, notes: whole.notes.concat(notes) };
  }
  const reason = `${mapping.title} cannot mark content as internal`;
  if (includeInternal) {
    const message = `${reason}; what was internal is in the new file unmarked, so read it before you publish it`;
    return { ...whole, notes: [...whole.notes, { severity: 'warning', code: 'internal-unmarked', message }] };
  }
  const remedy = '--include-internal writes it unmarked';
  if (!shown.document)
    throw new InputError({ code: 'internal-unmarked', message: `${reason}, and all of this record is; ${remedy}` });
  const message = `${reason}, so the new file lacks ${counted(shown.withheld, 'internal element')}; ${remedy}`;
  const notes: Problem[] = [...shown.notes, { severity: 'warning', code: 'internal-withheld', message }];
  return { ...whole, document: shown.document, notes };
}
