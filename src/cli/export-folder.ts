import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Destination } from '../export/destination.js';
import type { ExportEvent } from '../export/graphs.js';
import { completeAcrossRecords } from '../export/importers/across-records.js';
import type { InputFile } from '../input/list-inputs.js';
import { isOnDisk } from '../input/on-disk.js';
import type { Mappings } from '../mapping/load-mappings.js';
import { InputError, type Problem, UsageError } from '../problem.js';
import { counted } from '../values/counts.js';
import { ExportTally } from './export-tally.js';
import type { XmlFlags } from './options.js';
import { exitOnSignals } from './signals.js';
import { Summary } from './summary.js';

const RECORDS_BETWEEN_PAUSES = 20;

/** The folder that `export` writes to. It is made when the first record is ready. */
export class ExportFolder {
  constructor(
    private readonly path: string,
    private readonly mappings: Mappings,
  ) {
    if (path === '-' || (existsSync(path) && !statSync(path).isDirectory())) {
      throw new UsageError(`${path} is not a folder; export writes a file for each record, so -o names a folder`);
    }
  }

  /**
   * The inputs without the XML in this folder, which is an earlier export when the folder lies inside an input.
   * XML in it that was asked for would be overwritten, and is refused.
   */
  async *outside(files: AsyncIterable<InputFile | Problem>, paths: string[]): AsyncGenerator<InputFile | Problem> {
    const asked = new Set(paths.filter((path) => existsSync(path)).map((path) => resolve(path)));
    for await (const file of files) {
      const inside = !('severity' in file) && file.kind === 'xml' && isOnDisk(file) && this.holds(file.name);
      if (!inside) yield file;
      else if (asked.has(resolve(file.name)) || asked.has(resolve(dirname(file.name)))) {
        throw new UsageError(`${file.name} is an input, and could be overwritten; give -o another folder`);
      }
    }
  }

  /** Writes each record to a file of its own, and tells the user how it went. */
  async write(
    events: AsyncIterable<ExportEvent>,
    flags: Pick<XmlFlags, 'report' | 'strict' | 'shard'> & {
      force?: boolean;
      for?: string;
      supply?: Record<string, string>;
    },
    summary = new Summary(flags),
  ): Promise<void> {
    const release = exitOnSignals();
    const tally = new ExportTally(summary, Boolean(flags.report));
    const destination = new Destination(this.path, this.mappings, flags.force);
    for await (const event of completeAcrossRecords(events, { to: flags.for, supply: flags.supply })) {
      if (event.kind === 'problem') summary.problem(event.problem);
      else if (event.kind === 'unplaced') tally.addUnplaced(event.counts);
      else {
        try {
          const { file, notes } = await destination.write(event);
          tally.add({ ...event, notes: [...event.notes, ...notes] }, file);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          summary.problem(error.problem);
        }
        // The records of one graph come without a pause, in which alone Ctrl-C would be noticed.
        if (tally.records % RECORDS_BETWEEN_PAUSES === 0) await new Promise(setImmediate);
      }
    }
    if (tally.records + summary.errors === 0 && !flags.shard) {
      const message = 'there is no record to export: nothing in the input is a RiC-O agent or record resource';
      summary.problem({ severity: 'error', code: 'no-records', message });
    }
    tally.finish(`Exported ${counted(tally.records, 'record')}${tally.records > 0 ? ` to ${this.path}` : ''}`);
    release();
  }

  private holds(file: string): boolean {
    return existsSync(this.path) && realpathSync(dirname(file)) === realpathSync(this.path);
  }
}
