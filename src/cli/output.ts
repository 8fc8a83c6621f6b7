import { once } from 'node:events';
import { statSync } from 'node:fs';
import { AtomicFile } from '../files/atomic-file.js';
import { UsageError } from '../problem.js';
import { free } from '../threads/memory.js';
import { exitOnSignals } from './signals.js';
import { clearProgress } from './terminal.js';

/** Where a command's data goes. */
export interface Output {
  /** Waits while the reader is behind, so that memory does not grow. Bytes are taken over, and may be gone afterwards. */
  write(data: string | Uint8Array): Promise<void>;
  /** Until this is called, a file is not in its place. */
  commit(): void;
  /** Gives up a file that was not committed. */
  discard(): void;
}

/** Opens a file that appears whole or not at all or, with no path or `-`, standard output. */
export function openOutput(path?: string): Output {
  if (path === undefined || path === '-') return { write: writeStandardOutput, commit() {}, discard() {} };
  if (/[\\/]$/.test(path) || statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`${path} is a folder; give the name of a file to write`);
  }
  const release = exitOnSignals();
  const file = new AtomicFile(path);
  return {
    async write(data) {
      file.write(data);
      if (typeof data !== 'string') free(data);
    },
    commit() {
      file.commit();
      release();
    },
    discard() {
      file.discard();
      release();
    },
  };
}

async function writeStandardOutput(data: string | Uint8Array): Promise<void> {
  if (process.stdout.isTTY) clearProgress();
  if (!process.stdout.write(data)) await once(process.stdout, 'drain');
}
