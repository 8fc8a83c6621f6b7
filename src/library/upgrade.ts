import type { UpgradeOptions, UpgradeTotals } from '../store/upgrade-records.js';
import { type ProblemOptions, tell } from './tell-problems.js';

/** Converts the records of the store in a folder again with today's mappings, with their edits and internal content. */
export async function upgrade(folder: string, options: UpgradeOptions & ProblemOptions = {}): Promise<UpgradeTotals> {
  const { openStoreOf } = await import('./open-archive.js');
  const { upgradeRecords } = await import('../store/upgrade-records.js');
  const store = await openStoreOf({ ...options, folder }, 'write');
  try {
    return await upgradeRecords(store, options, (problem) => tell(options, [problem]));
  } finally {
    await store.close();
  }
}
