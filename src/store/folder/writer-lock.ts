import { join } from 'node:path';
import { InputError } from '../../problem.js';
import { Database } from '../tables/database.js';

/**
 * Makes this process a store's only writer, and gives the function that ends that. A load or a server commits many
 * times, so it holds SQLite's lock on a second, empty database meanwhile. The system frees it when the process dies.
 */
export function lockStore(store: string): () => void {
  const lock = new Database(join(store, 'writer.sqlite'), 'rwc');
  try {
    lock.exec('PRAGMA busy_timeout = 200; PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF');
    lock.exec(`PRAGMA user_version = ${process.pid}; BEGIN IMMEDIATE`);
    return () => lock.close();
  } catch (error) {
    const isHeld = error instanceof InputError && error.problem.code === 'store-in-use';
    const [writer] = isHeld ? lock.column<number>('PRAGMA user_version') : [];
    lock.close();
    throw isHeld ? storeLocked(store, writer) : error;
  }
}

export function storeLocked(store: string, writer: number | undefined): InputError {
  const message =
    `the store is locked: another writer (process ${writer}) is using it. Wait until it ends, ` +
    'or, if it is a server, send the change to that server';
  return new InputError({ code: 'store-locked', file: store, message });
}
