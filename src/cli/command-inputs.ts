import { existsSync, realpathSync, statSync } from 'node:fs';
import { type InputFile, listInputs } from '../input/list-inputs.js';
import { isOnDisk } from '../input/on-disk.js';
import { type Problem, UsageError } from '../problem.js';
import { counted } from '../values/counts.js';
import type { Limits } from '../xml/input-limits.js';
import type { Summary } from './summary.js';

/** The size that a packed file is taken to have, for the progress bar. */
const TYPICAL_BYTES = 20_000;

/** The INPUT arguments of a command, and how far they have been read. */
export class CommandInputs {
  /** The RDF files that {@link xmlFiles} found in folders and archives, and passed over. */
  private passedOver = 0;
  private total = 0;
  private read = 0;

  /** It is a wrong call when none of the paths exists. When only some are missing, each is an error. */
  constructor(
    private readonly paths: string[],
    private readonly limits: Limits,
  ) {
    if (paths.length > 0 && !paths.some((path) => path === '-' || existsSync(path) || path.includes('://'))) {
      throw new UsageError(`there is no such file or folder: ${paths.join(', ')}`);
    }
  }

  /** How much has been read, from 0 to 1, where that is known and there is a terminal to show it on. */
  get share(): number | undefined {
    return this.total > 0 ? this.read / this.total : undefined;
  }

  async *files(): AsyncGenerator<InputFile | Problem> {
    if (process.stderr.isTTY && this.paths.every(canBeListedTwice)) await this.measure();
    for await (const file of listInputs(this.paths, this.limits)) {
      if ('severity' in file || this.total === 0) {
        yield file;
        continue;
      }
      const end = this.read + (sizeOf(file) ?? TYPICAL_BYTES);
      yield { ...file, chunks: () => this.counting(file.chunks(), end) };
      this.read = end;
    }
  }

  /** The files for a command that reads only XML. A file of RDF that was asked for by name is an error. */
  async *xmlFiles(): AsyncGenerator<InputFile | Problem> {
    for await (const file of this.files()) {
      if ('severity' in file || file.kind === 'xml') yield file;
      else if (file.name === 'stdin' || this.paths.includes(file.name)) {
        const message = 'this is RDF, not XML; to turn RDF into XML, use the export command';
        yield { severity: 'error', code: 'not-xml', file: file.name, message };
      } else this.passedOver++;
    }
  }

  /** Refuses to go on when one of the files to be written is an input. */
  protectFrom(...outputs: (string | undefined)[]): void {
    for (const output of outputs) {
      if (output === undefined || !isFile(output)) continue;
      if (this.paths.some((path) => isFile(path) && realpathSync(path) === realpathSync(output))) {
        throw new UsageError(`${output} is one of the inputs, and would be overwritten`);
      }
    }
  }

  /** Says what {@link xmlFiles} passed over. If that left nothing to do, it is an error. */
  remarkIn(summary: Summary, noRecords: boolean): void {
    if (this.passedOver === 0) return;
    const files = counted(this.passedOver, 'RDF file');
    if (noRecords) summary.problem({ severity: 'error', code: 'no-files', message: `there is no XML, only ${files}` });
    else summary.note(`Passed over ${files}.`);
  }

  private async measure(): Promise<void> {
    const sizes: (number | undefined)[] = [];
    for await (const file of listInputs(this.paths, this.limits)) if (!('severity' in file)) sizes.push(sizeOf(file));
    // One packed file may hold any number of records.
    if (sizes.length === 1 && sizes[0] === undefined) return;
    for (const size of sizes) this.total += size ?? TYPICAL_BYTES;
  }

  private async *counting(chunks: AsyncIterable<Uint8Array>, end: number): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.read = Math.min(this.read + chunk.length, end);
      yield chunk;
    }
  }
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

function canBeListedTwice(path: string): boolean {
  return path !== '-' && existsSync(path) && (statSync(path).isFile() || statSync(path).isDirectory());
}

function sizeOf(file: InputFile): number | undefined {
  return isOnDisk(file) ? statSync(file.name).size : undefined;
}
