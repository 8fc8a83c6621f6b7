import type { Problem } from '../../problem.js';
import type { Database } from './database.js';

/** What a load made of a file. It spares the next load reading a file that is the same. */
export interface Reading {
  /** Of the file's content, the mappings and the options. */
  fingerprint: string;
  /** `xml` is given for a record that was XML: its identifier, and a digest by which a copy of it is known. */
  records: { iri: string; digest: string; xml?: { id: string; digest: string } }[];
  warnings: Problem[];
}

/** The files that a store's records were loaded from, by absolute path. Their content is not kept. */
export class Sources {
  constructor(private readonly db: Database) {}

  reading(file: string): Reading | undefined {
    const [reading] = this.db.column<string>('SELECT reading FROM sources WHERE file = ?', file);
    return reading === undefined ? undefined : JSON.parse(reading);
  }

  /** Every record that has a file. */
  origins(): { iri: string; file: string }[] {
    return this.db.all('SELECT iri, file FROM graphs WHERE version IS NOT NULL AND file IS NOT NULL AND is_record');
  }

  /** Notes what some files gave, and which file each of some graphs now comes from. */
  note(readings: Map<string, Reading>, origins: Map<string, string | undefined>): void {
    this.db.write(() => {
      for (const [file, reading] of readings) {
        this.db.run('INSERT OR REPLACE INTO sources VALUES (?, ?)', file, JSON.stringify(reading));
      }
      for (const [iri, file] of origins) {
        this.db.run('UPDATE graphs SET file = ?1 WHERE iri = ?2 AND file IS NOT ?1', file, iri);
      }
    });
  }
}
