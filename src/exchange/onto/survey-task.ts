import { recordTask } from '../../convert/record-task.js';
import type { Settings } from '../../convert/worker-settings.js';
import type { Mapping } from '../../mapping/mapping.js';
import { childElements, type XmlElement } from '../../xml/tree.js';
import { internalElements } from './master-file.js';
import { TreeKeys } from './tree-keys.js';

/** Enough of a record to see that an export of it is the same, with no second look at its file. */
export interface Survey {
  key: string;
  /** Without its internal content, if it has any: the key, and the number of elements. */
  public?: { key: string; elements: number };
}

/** The key of a whole record. */
export function keyOfRecord(root: XmlElement, mapping: Mapping, hidden?: Set<XmlElement>): string {
  return new TreeKeys(mapping.model.isElementOnly, hidden).of(root);
}

/** Surveys a record of the archive's own files. */
export const task = recordTask<Settings, Survey>(import.meta.url, async () => (record) => {
  const [{ root }, { mapping }] = [record.document(), record];
  const hidden = internalElements(root, mapping);
  const count = (element: XmlElement): number =>
    hidden.has(element) ? 0 : childElements(element).reduce((sum, child) => sum + count(child), 1);
  const key = keyOfRecord(root, mapping);
  return hidden.size > 0
    ? { key, public: { key: keyOfRecord(root, mapping, hidden), elements: count(root) } }
    : { key };
});
