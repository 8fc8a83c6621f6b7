import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { longDigest } from '../../model/digest.js';
import type { Outline } from './outline.js';

/**
 * The versions of records that one RDF file or store has written in place, as digests. A value that it has changed once
 * and now changes again cannot otherwise be told from one that someone else has changed.
 */
export class Receipts {
  private readonly known: Set<string>;

  /** With no paths, nothing is remembered. New receipts go to each of the files. */
  constructor(private readonly paths: string[]) {
    this.known = new Set(paths.flatMap((path) => (existsSync(path) ? readFileSync(path, 'utf8').split('\n') : [])));
  }

  /** Whether the record with this digest was written from statements that were converted from `origin`. */
  has(origin: Outline, digest: string): boolean {
    return this.known.size > 0 && this.known.has(receiptFor(origin, digest));
  }

  add(origin: Outline, digest: string): void {
    for (const path of this.paths) appendFileSync(path, `${receiptFor(origin, digest)}\n`);
  }
}

/** Statements that were converted anew have another layout, and so no use of the receipts of the old. */
function receiptFor({ root }: Outline, digest: string): string {
  return longDigest(`${root} ${digest}`);
}
