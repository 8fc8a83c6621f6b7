import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A temporary folder. It is made when a file is first wanted in it, and goes at the latest when the process ends. */
export class ScratchFolder {
  readonly path = join(tmpdir(), `eac-rdf-${randomUUID()}`);

  constructor() {
    process.on('exit', this.remove);
  }

  readonly remove = (): void => {
    process.off('exit', this.remove);
    rmSync(this.path, { recursive: true, force: true });
  };
}

/** The path for a new file in a {@link ScratchFolder}, which only this user can read. Any thread may ask for one. */
export function scratchFileIn(folder: string): string {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return join(folder, randomUUID());
}
