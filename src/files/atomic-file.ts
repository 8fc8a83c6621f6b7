import {
  closeSync,
  fchmodSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

const unfinished = new Set<AtomicFile>();
let serial = 0;

process.on('exit', () => {
  for (const file of unfinished) file.discard();
});

/** A file that appears whole or not at all: it is written under another name, then renamed. */
export class AtomicFile {
  private readonly descriptor: number;
  private readonly target: string;
  /** Undefined for a device or a named pipe, which cannot be replaced and is written directly. */
  private readonly draft: string | undefined;

  /** Makes the folders on the way to `path`. A symbolic link is followed, as a shell's `>` would. */
  constructor(path: string) {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (!existing) mkdirSync(dirname(path), { recursive: true });
    this.target = existing?.isFile() ? realpathSync(path) : path;
    this.draft = !existing || existing.isFile() ? draftBeside(this.target) : undefined;
    this.descriptor = naming(path, () => openSync(this.draft ?? path, this.draft ? 'wx' : 'w', existing?.mode));
    unfinished.add(this);
    // The mode that a file is opened with is narrowed by the umask, which would lock a group out of a shared file.
    if (existing && this.draft) fchmodSync(this.descriptor, existing.mode);
  }

  write(data: string | Uint8Array): void {
    naming(this.target, () => writeAll(this.descriptor, data));
  }

  /** Puts the file in its place. */
  commit(): void {
    if (!unfinished.delete(this)) return;
    closeSync(this.descriptor);
    if (this.draft) publish(this.draft, this.target);
  }

  /** Gives the file up, unless it was committed. What was there before stays. */
  discard(): void {
    if (!unfinished.delete(this)) return;
    closeSync(this.descriptor);
    if (this.draft) rmSync(this.draft, { force: true });
  }
}

/** Writes a whole file in a folder that exists. A link of that name is replaced, never followed out of the folder. */
export function replaceFile(path: string, data: string | Uint8Array): void {
  const draft = draftBeside(path);
  const descriptor = naming(path, () => openSync(draft, 'wx'));
  try {
    naming(path, () => writeAll(descriptor, data));
  } catch (error) {
    closeSync(descriptor);
    rmSync(draft, { force: true });
    throw error;
  }
  closeSync(descriptor);
  publish(draft, path);
}

function draftBeside(path: string): string {
  return join(dirname(path), `.eac-rdf-${process.pid}-${Date.now().toString(36)}-${serial++}.tmp`);
}

function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length; ) done += writeSync(descriptor, bytes, done);
}

function publish(draft: string, path: string): void {
  try {
    naming(path, () => renameSync(draft, path));
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** Makes a system error name the file that the user asked for, not the draft. */
function naming<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw Object.assign(error as Error, { path });
  }
}
