import { hash } from 'node:crypto';
import { resolve } from 'node:path';
import type { Problem } from '../../problem.js';
import type { Store } from '../store.js';
import type { Reading } from '../tables/source-files.js';
import type { Incoming } from './read-inputs.js';
import type { Surveyed } from './survey.js';

/** After these, what a file gave depends on more than the file, so it is read again the next time. */
const NOT_ITS_OWN = new Set(['repeated-record']);

/** What each file of a load gives, so that the next load can pass over it and a prune knows what it lacks. */
export class FileLedger {
  private readonly readings = new Map<string, Reading>();
  private readonly failed = new Set<string>();
  private readonly noted = new Set<string>();
  private readonly origins = new Map<string, string | undefined>();
  /** Any of the RDF files may add to a record of another, so they are unchanged only together. */
  private readonly rdfFiles: string[];

  constructor(
    private readonly store: Store,
    readonly files: Map<string, Surveyed>,
  ) {
    this.rdfFiles = [...files].filter(([, { kind }]) => kind === 'rdf').map(([file]) => file);
    const together = hash('sha1', this.rdfFiles.map((file) => files.get(file)?.fingerprint).join(), 'base64url');
    for (const [file, { kind, fingerprint }] of files) {
      if (fingerprint)
        this.readings.set(file, { fingerprint: kind === 'rdf' ? together : fingerprint, records: [], warnings: [] });
    }
  }

  /** The files that are as they were when they gave records that the store still has so, with what they gave. */
  takeUnchanged(isUsable: (reading: Reading) => boolean): Map<string, Reading> {
    const unchanged = new Map<string, Reading>();
    for (const [file, { fingerprint }] of this.readings) {
      const reading = this.store.sources.reading(file);
      if (reading?.fingerprint === fingerprint && isUsable(reading)) unchanged.set(file, reading);
    }
    if (!this.rdfFiles.every((file) => unchanged.has(file))) for (const file of this.rdfFiles) unchanged.delete(file);
    for (const [file, reading] of unchanged) {
      this.readings.set(file, reading);
      this.noted.add(file);
      for (const { iri } of reading.records) this.origins.set(iri, file);
    }
    return unchanged;
  }

  problem(problem: Problem): void {
    const files = problem.file ? [resolve(problem.file)] : this.rdfFiles.slice(0, 1);
    for (const file of files) {
      if (problem.severity === 'error' || NOT_ITS_OWN.has(problem.code)) this.failed.add(file);
      else this.readings.get(file)?.warnings.push(problem);
    }
  }

  /** Takes a record that the store has. */
  record({ record: { iri, digest }, file, xml }: Incoming): void {
    const path = file !== undefined && this.files.has(resolve(file)) ? resolve(file) : undefined;
    this.origins.set(iri, path);
    this.readings.get(path ?? (xml ? '' : (this.rdfFiles[0] ?? '')))?.records.push({ iri, digest, xml });
  }

  /** Whether a file was read to its end with no error, and has no such record. */
  lacks(file: string, iri: string): boolean {
    const reading = this.failed.has(file) ? undefined : this.readings.get(file);
    return reading !== undefined && !reading.records.some((record) => record.iri === iri);
  }

  /** Notes in the store the XML files that come before one that is still being read or, without one, all files. */
  save(unfinished?: Incoming): void {
    const readings = new Map<string, Reading>();
    const last = unfinished?.file && resolve(unfinished.file);
    for (const [file, reading] of last && !this.readings.has(last) ? [] : this.readings) {
      if (file === last && unfinished?.xml) break;
      const isDone = !unfinished || this.files.get(file)?.kind === 'xml';
      if (isDone && !this.failed.has(file) && !this.noted.has(file)) readings.set(file, reading);
    }
    this.store.sources.note(readings, this.origins);
    for (const file of readings.keys()) this.noted.add(file);
    this.origins.clear();
  }
}
