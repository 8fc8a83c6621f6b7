import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { InputError } from '../../problem.js';
import type { Store } from '../../store/store.js';
import { Ledger } from '../feeding/engine-ledger.js';
import { LEDGER } from './virtuoso-receiver.js';

const LOOK_MS = 100;

/**
 * Runs a query on a Virtuoso that another process runs and feeds, such as a server. It waits until that has the store
 * as `store` shows it, and asks again if a write came meanwhile. `isLeft` tells whether the other has ended.
 */
export async function whenFedByAnother<T>(
  store: Store,
  folder: string,
  isLeft: () => boolean,
  query: (ledger: Ledger) => Promise<T>,
): Promise<T | undefined> {
  const file = join(folder, LEDGER);
  for (; !isLeft(); await setTimeout(LOOK_MS)) {
    const ledger = new Ledger(file, store);
    if (!ledger.isContinued || ledger.owed.size > 0 || ledger.revision < store.revision) continue;
    // The other may still be starting it.
    const answer = await query(ledger).catch((error) => (isUnreachable(error) ? undefined : Promise.reject(error)));
    if (answer && store.revision === ledger.revision) return answer;
  }
  return undefined;
}

function isUnreachable(error: unknown): boolean {
  return error instanceof InputError && error.problem.message.includes('cannot be reached');
}

export function inUse(folder: string, what: string): InputError {
  const message = `another process runs this store's Virtuoso, so ${what}; stop it, or send the request to it if it is a server`;
  return new InputError({ code: 'store-locked', file: folder, message });
}
