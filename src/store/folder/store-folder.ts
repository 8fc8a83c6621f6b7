import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ScratchFolder } from '../../files/scratch-folder.js';
import { InputError } from '../../problem.js';
import { Database } from '../tables/database.js';
import { SCHEMA } from '../tables/table-definitions.js';

const DATABASE = 'store.sqlite';
const WAIT = 'PRAGMA busy_timeout = 5000;';
/** A commit waits for the disk. The log is folded into the database, and cut back, at 32 MB. */
const WRITING = `PRAGMA journal_mode = WAL;
  PRAGMA synchronous = FULL; PRAGMA cache_size = -64000;
  PRAGMA wal_autocheckpoint = 8000; PRAGMA journal_size_limit = 32000000; PRAGMA secure_delete = FAST;`;
const READING = `${WAIT} PRAGMA query_only = ON; PRAGMA cache_size = -16000;`;

/** The folder of a store, with a connection to its database. */
export class StoreFolder {
  readonly base: string;

  private constructor(
    readonly path: string,
    readonly db: Database,
    readonly isWritable: boolean,
    private onClose?: () => void,
  ) {
    this.base = db.column<string>("SELECT value FROM meta WHERE key = 'base'")[0] ?? '';
  }

  static hasDatabase(path: string): boolean {
    return existsSync(join(path, DATABASE));
  }

  static removeDatabase(path: string): void {
    for (const suffix of ['', '-wal', '-shm']) rmSync(join(path, DATABASE + suffix), { force: true });
  }

  static forReading(path: string): StoreFolder {
    const file = join(path, DATABASE);
    const connect = (db: Database) => {
      db.exec(READING);
      return new StoreFolder(path, db, false);
    };
    try {
      return connect(new Database(file, 'rw'));
    } catch (error) {
      // Readers of a log share a file, which cannot be made in a read-only folder. With no log, none is needed.
      const hasLog = statSync(`${file}-wal`, { throwIfNoEntry: false })?.size;
      if (hasLog || !(error instanceof InputError)) throw error;
      return connect(new Database(file, 'immutable'));
    }
  }

  /** For the holder of the writer's lock. `base` is that of the database, if it has to be made. */
  static forWriting(path: string, base: string, onClose?: () => void): StoreFolder {
    const db = new Database(join(path, DATABASE), 'rwc');
    db.exec(WAIT);
    const isNew = !db.get("SELECT 1 FROM sqlite_schema WHERE name = 'meta'");
    // Only an empty database can be told that it may shrink.
    db.exec(isNew ? `PRAGMA auto_vacuum = INCREMENTAL; ${WRITING}` : WRITING);
    if (isNew) {
      db.write(() => {
        db.exec(SCHEMA);
        db.run("INSERT INTO meta VALUES ('base', ?), ('id', ?)", base, randomUUID());
      });
    }
    return new StoreFolder(path, db, true, onClose);
  }

  /** A folder that goes when it is closed: an empty one with a base, or a copy of another. */
  static temporary(from: string | StoreFolder): StoreFolder {
    const { path, remove } = new ScratchFolder();
    mkdirSync(path, { mode: 0o700 });
    if (typeof from !== 'string') from.copyTo(join(path, DATABASE));
    const folder = StoreFolder.forWriting(path, typeof from === 'string' ? from : from.base, remove);
    folder.db.exec('PRAGMA synchronous = OFF');
    return folder;
  }

  /** The same folder, for those who may only read it. */
  readOnly(): StoreFolder {
    return new StoreFolder(this.path, this.db, false, this.onClose);
  }

  /** Leaves all that was written in the one database file, unless a reader is at work, and lets go of the folder. */
  close(): void {
    try {
      if (this.isWritable) this.db.exec('PRAGMA busy_timeout = 0; PRAGMA wal_checkpoint(TRUNCATE)');
    } catch {
      // What is still in the log is safe there.
    }
    this.db.close();
    this.onClose?.();
    this.onClose = undefined;
  }

  private copyTo(file: string): void {
    this.db.exec(`PRAGMA query_only = OFF; VACUUM INTO '${file.replaceAll("'", "''")}'`);
  }
}
