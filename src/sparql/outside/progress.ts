import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { RecordFacts } from '../../store/stored-record.js';

/** The records that an external store has acknowledged, kept in the user's cache folder so that a run can resume. */
export class Progress {
  private readonly file: string;
  private readonly digests = new Map<string, string>();

  /** `run` names the store and whatever else tells one run from another. Without `resume`, it starts afresh. */
  constructor(run: string, resume: boolean) {
    const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
    this.file = join(cache, 'eac-rdf', 'uploads-1', createHash('sha256').update(run).digest('hex').slice(0, 32));
    if (!resume) rmSync(this.file, { force: true });
    for (const line of existsSync(this.file) ? readFileSync(this.file, 'utf8').split('\n') : []) {
      const [iri = '', digest = ''] = line.split(' ');
      this.digests.set(iri, digest);
    }
  }

  has({ iri, digest }: RecordFacts): boolean {
    return this.digests.get(iri) === digest;
  }

  /** With no digest, notes that the store does not have the record, or may have only a part. */
  note(iri: string, digest = ''): void {
    if (!digest && !this.digests.has(iri)) return;
    mkdirSync(dirname(this.file), { recursive: true });
    // The line break comes first, so that a line that was cut off spoils no other.
    appendFileSync(this.file, `\n${iri} ${digest}`);
  }
}
