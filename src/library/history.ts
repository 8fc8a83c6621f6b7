import { recordIri } from '../model/iris.js';
import type { Access } from '../store/open-store.js';
import type { Store } from '../store/store.js';
import type { Change } from '../store/tables/change-log.js';
import type { SourceOptions } from './open-archive.js';

/** Which changes to list: the latest `limit`, and only those of the record with an identifier. */
export interface HistoryFilter {
  limit?: number;
  record?: string;
}

/** Which changes to forget: all but the latest `keep`, and those made `before` a time. */
export interface Trim {
  keep?: number;
  before?: Date;
}

export function changesOf(store: Store, { limit, record }: HistoryFilter = {}): Change[] {
  const isIri = record === undefined || record.startsWith(store.base);
  return store.history.list({ limit, record: isIri ? record : recordIri(store.base, record) });
}

export function readHistory(source: SourceOptions, filter: HistoryFilter): Promise<Change[]> {
  return withStore(source, 'snapshot', (store) => changesOf(store, filter));
}

export function trimHistory(source: SourceOptions, trim: Trim): Promise<number> {
  return withStore(source, 'write', (store) => store.trimHistory(trim));
}

export function undo(source: SourceOptions): Promise<Change | undefined> {
  return withStore(source, 'write', (store) => store.undo());
}

async function withStore<T>(source: SourceOptions, access: Access, work: (store: Store) => T | Promise<T>): Promise<T> {
  const store = await (await import('./open-archive.js')).openStoreOf(source, access);
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}
