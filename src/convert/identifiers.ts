import { createHash } from 'node:crypto';
import type { Shard } from './convert-options.js';

/** The first record of a run that bore an identifier. */
export interface Bearer {
  id: string;
  /** Its file and line. */
  place: string;
}

/** What becomes of a record: it keeps its identifier, gets another, or is a copy of one that was already done. */
export type Claim = { kind: 'first' } | { kind: 'renamed'; id: string; first: Bearer } | { kind: 'copy'; of: Bearer };

/** The identifiers that a run has used, so that no two different records share an IRI. */
export class Identifiers {
  private readonly byId = new Map<string, Bearer>();
  private readonly byContent = new Map<string, Bearer>();
  private readonly lastSuffix = new Map<string, number>();

  claim(wanted: string, digest: string, place: string): Claim {
    // A string cut from a record's text would keep all of that text in memory.
    const own = Buffer.from(wanted).toString();
    const content = `${digest}${own}`;
    const original = this.byContent.get(content);
    if (original) return { kind: 'copy', of: original };

    const first = this.byId.get(own);
    const bearer = { id: first ? this.nextFree(own) : own, place };
    this.byId.set(bearer.id, bearer);
    this.byContent.set(content, bearer);
    return first ? { kind: 'renamed', id: bearer.id, first } : { kind: 'first' };
  }

  /** Keeps an identifier for a record that was given it in an earlier run. */
  hold(id: string, digest: string, place: string): void {
    this.byId.set(id, { id, place });
    for (const own of [id, id.replace(/~\d+$/, '')]) this.byContent.set(`${digest}${own}`, { id, place });
  }

  private nextFree(id: string): string {
    let suffix = (this.lastSuffix.get(id) ?? 1) + 1;
    while (this.byId.has(`${id}~${suffix}`)) suffix++;
    this.lastSuffix.set(id, suffix);
    return `${id}~${suffix}`;
  }
}

/** Whether a record falls to a shard. `R7` and `R7~2` fall to the same one, so that shards number repeats as one run does. */
export function isInShard(id: string, { index, count }: Shard): boolean {
  const family = id.replace(/~\d+/g, '');
  const hash = createHash('sha256').update(family).digest();
  return hash.readUIntBE(0, 6) % count === index - 1;
}

/** The name of a file without its folders and extensions, which serves a record that has no identifier. */
export function idFromFileName(file: string): string {
  const name = file.slice(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
  return name.replace(/\.gz$/i, '').replace(/(?<=.)\.[^.]*$/, '');
}
