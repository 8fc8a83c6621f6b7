/** The one module that knows the binding to SQLite. */
import { pathToFileURL } from 'node:url';
import Sqlite from 'libsql';
import { InputError } from '../../problem.js';

export type Value = string | number | Uint8Array | null | undefined;

/** `immutable` is for a file that nothing can write, where SQLite cannot keep its own locks either. */
export type Mode = 'rwc' | 'rw' | 'immutable';

/** SQLite's result codes. The low byte of an extended code is its plain one. */
const CODE = {
  perm: 3,
  busy: 5,
  locked: 6,
  readOnly: 8,
  io: 10,
  corrupt: 11,
  full: 13,
  cantOpen: 14,
  notADatabase: 26,
};
/** A quota or a limit on the size of files shows as a failure to write or grow one. */
const FAILED_TO_GROW = [778, 4874];

const CAUSES: [codes: number[], problem: string, message: string][] = [
  [[CODE.full, ...FAILED_TO_GROW], 'disk-full', 'the disk is full; nothing was changed'],
  [[CODE.corrupt, CODE.notADatabase], 'store-damaged', 'the store is damaged; restore a backup, or load a new store'],
  [
    [CODE.perm, CODE.readOnly, CODE.cantOpen],
    'read-only',
    'the store cannot be opened or written; check who may use its files',
  ],
  [[CODE.busy, CODE.locked], 'store-in-use', 'another process has locked the store; try again when it is done'],
  [[CODE.io], 'store-damaged', 'the disk failed to read or write the store'],
];

/** A connection. It keeps each statement that it has prepared, and turns SQLite's failures into problems. */
export class Database {
  private connection: Sqlite.Database | undefined;
  private readonly prepared = new Map<string, Sqlite.Statement>();

  constructor(
    readonly file: string,
    mode: Mode,
  ) {
    const address = `${pathToFileURL(file).href}?${mode === 'immutable' ? 'immutable=1' : `mode=${mode}`}`;
    try {
      this.connection = new Sqlite(address);
    } catch (error) {
      throw this.explained(Object.assign(error as Error, { rawCode: CODE.cantOpen }));
    }
  }

  /** Runs statements that take no values. */
  exec(sql: string): void {
    this.attempt((connection) => connection.exec(sql));
  }

  /** Runs a statement, and gives the id of the row that it inserted. */
  run(sql: string, ...values: Value[]): number {
    return Number(this.attempt(() => this.statement(sql).run(values.map(bound))).lastInsertRowid);
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.attempt(() => this.statement(sql).all(values.map(bound))) as Row[];
  }

  get<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.all<Row>(sql, ...values)[0];
  }

  /** The values of a query's one column. */
  column<T>(sql: string, ...values: Value[]): T[] {
    return this.all<Record<string, T>>(sql, ...values).map((row) => Object.values(row)[0] as T);
  }

  /** Does all of the work or none. It is on the disk when this returns. */
  write<T>(work: () => T): T {
    return this.within('BEGIN IMMEDIATE', work);
  }

  /** Reads one state of the database, whatever is written meanwhile. */
  read<T>(work: () => T): T {
    return this.attempt((connection) => connection.inTransaction) ? work() : this.within('BEGIN', work);
  }

  close(): void {
    // The binding lets go of the file only when its statements are collected, so a lock must be ended here.
    if (this.connection?.inTransaction) this.exec('ROLLBACK');
    this.prepared.clear();
    this.connection?.close();
    this.connection = undefined;
  }

  private within<T>(begin: string, work: () => T): T {
    this.exec(begin);
    try {
      const result = work();
      this.exec('COMMIT');
      return result;
    } finally {
      if (this.connection?.inTransaction) this.exec('ROLLBACK');
    }
  }

  private statement(sql: string): Sqlite.Statement {
    const statement = this.prepared.get(sql) ?? this.attempt((connection) => connection.prepare(sql));
    this.prepared.set(sql, statement);
    return statement;
  }

  private attempt<T>(action: (connection: Sqlite.Database) => T): T {
    if (!this.connection) throw new InputError({ code: 'closed', message: 'the store is closed' });
    try {
      return action(this.connection);
    } catch (error) {
      // A statement that failed stays half run.
      this.prepared.clear();
      throw this.explained(error as Error);
    }
  }

  private explained(error: Error & { rawCode?: number }): Error {
    const { rawCode = 0 } = error;
    const cause = CAUSES.find(([codes]) => codes.includes(rawCode) || codes.includes(rawCode & 0xff));
    return cause ? new InputError({ code: cause[1], file: this.file, message: cause[2] }) : error;
  }
}

/** The binding would make a real number of every number. */
function bound(value: Value): Value | bigint {
  return Number.isInteger(value) ? BigInt(value as number) : (value ?? null);
}
