import { createHash } from 'node:crypto';
import { closeSync, fsyncSync, openSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import type { Store } from '../../store/store.js';

/** What is kept in a ledger's file. */
interface Entries {
  format: 1;
  /** The id and the view of the store. */
  store: string;
  revision: number;
  /** The graphs that had changed by that revision and that the engine may not have. */
  owed: string[];
  /** The graph that had changed last, by which a store is told from a backup of it that has since gone its own way. */
  last?: { iri: string; digest: string };
  /** The properties that have had a date as an object. */
  dated: string[];
}

/** How far an engine has got with a store. Sending a graph twice does no harm, so the file may lag behind. */
export class Ledger {
  readonly owed = new Set<string>();
  readonly dated = new Set<string>();
  /** Whether the file was kept for this very store. If not, everything is owed. */
  readonly isContinued: boolean;
  revision = 0;
  private last: Entries['last'];

  constructor(
    private readonly file: string,
    private readonly store: Store,
  ) {
    const entries = read(file);
    this.isContinued = entries !== undefined && this.continues(entries);
    if (!entries || !this.isContinued) return;
    this.owed = new Set(entries.owed);
    this.dated = new Set(entries.dated);
    this.revision = entries.revision;
    this.last = entries.last;
  }

  /** Takes note of what has been written to the store since it last looked. */
  look(): void {
    const { store } = this;
    if (store.revision <= this.revision) return;
    store.read(() => {
      const changed = store.changesSince(this.revision);
      for (const iri of changed) this.owed.add(iri);
      const iri = changed.at(-1);
      if (iri) this.last = { iri, digest: this.digestOf(iri) };
      this.revision = store.revision;
    });
  }

  /** For an engine that has lost what it had. */
  oweEverything(): void {
    this.revision = 0;
    this.look();
  }

  save(): void {
    const { revision, last, file } = this;
    const entries: Entries = {
      format: 1,
      store: this.name(),
      revision,
      owed: [...this.owed],
      last,
      dated: [...this.dated],
    };
    const draft = `${file}.${process.pid}`;
    const descriptor = openSync(draft, 'w');
    try {
      writeFileSync(descriptor, JSON.stringify(entries));
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, file);
  }

  private continues({ format, store, revision, last }: Entries): boolean {
    if (format !== 1 || store !== this.name() || revision > this.store.revision) return false;
    return !last || this.digestOf(last.iri) === last.digest || this.store.changesSince(revision).includes(last.iri);
  }

  private name(): string {
    return `${this.store.id} ${this.store.view}`;
  }

  private digestOf(iri: string): string {
    const digests = this.store.packed(iri)?.blocks.map(({ digest }) => digest);
    return createHash('sha256').update(String(digests)).digest('base64url');
  }
}

function read(file: string): Entries | undefined {
  try {
    return JSON.parse(readFileSync(file, 'utf8'));
  } catch {
    return undefined;
  }
}
