import { readFileSync } from 'node:fs';
import { digest } from '../../model/digest.js';
import type { Mapping } from '../mapping.js';

const stamps = new WeakMap<Mapping, string>();

/** A digest of all that decides which statements are derived from others: the release, and the mapping's own rules. */
export function derivationStamp(mapping: Mapping): string {
  let stamp = stamps.get(mapping);
  if (stamp === undefined) {
    const { version } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));
    const { derived, tables, relations } = mapping.source;
    const rules = JSON.stringify([derived, tables, relations], (key, value) => (key === 'where' ? undefined : value));
    stamp = digest(version + rules);
    stamps.set(mapping, stamp);
  }
  return stamp;
}
