import { existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { mappingsOf, type Settings } from '../../convert/worker-settings.js';
import { FileNames } from '../../exchange/file-names.js';
import { MasterFile } from '../../exchange/onto/master-file.js';
import { replaceFile } from '../../files/atomic-file.js';
import { InputError, type Problem, UsageError } from '../../problem.js';

/** A record as it is to be, and the file that it came from. */
export interface RevisedRecord {
  file: string;
  id: string;
  /** The digest of the record as it was read. */
  digest: string;
  xml: string;
  isChanged: boolean;
}

/** Patching holds a whole file in memory, several times over. */
const LARGEST_PATCHED = 100 << 20;

/** The output folder. A copy of a file keeps its path below the input folder; any other record is named by its identifier. */
export class Copies {
  private readonly names = new FileNames();
  private readonly taken = new Set<string>();
  /** The records so far of the file that is being read. */
  private pending: RevisedRecord[] = [];

  constructor(
    private readonly folder: string,
    private readonly inputs: string[],
    private readonly settings: Settings,
    private readonly onProblem: (problem: Problem) => void,
  ) {
    if (inputs.some((input) => pathBelow(input, folder))) {
      throw new UsageError(`${folder} is inside the input, where its copies would be read again; give another folder`);
    }
  }

  /** Takes the records in the order of the input. */
  add(record: RevisedRecord): void {
    if (record.file !== this.pending[0]?.file) this.flush();
    if (canBePatched(record.file)) this.pending.push(record);
    else this.write(record.xml, record);
  }

  /** Writes the last file. */
  flush(): void {
    const records = this.pending.splice(0);
    const [first] = records;
    if (!first) return;
    const patched = this.patched(first.file, records);
    if (patched) this.write(patched, first, this.placeOf(first.file));
    else for (const record of records) this.write(record.xml, record);
  }

  /** A file with its records revised in place, unless that cannot be done. */
  private patched(name: string, records: RevisedRecord[]): Buffer | undefined {
    const revisions = new Map(records.filter(({ isChanged }) => isChanged).map(({ digest, xml }) => [digest, xml]));
    if (revisions.size === 0) return readFileSync(name);
    try {
      const file = new MasterFile(name, readFileSync(name), this.settings, mappingsOf(this.settings));
      for (const source of file.records) {
        const xml = revisions.get(file.parse(source).digest);
        if (xml !== undefined) file.revise(source, xml);
      }
      return file.revised().bytes;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const message = `the links could not be put into a copy of this file, so its records are written afresh, each named by its identifier`;
      this.onProblem({ severity: 'warning', code: 'written-afresh', file: name, message });
      return undefined;
    }
  }

  private placeOf(file: string): string {
    return this.inputs.map((input) => pathBelow(input, file)).find(Boolean) ?? basename(file);
  }

  /** The folder may be that of the input. A copy may then replace its own original, but no other file. */
  private isFree(name: string, original: string | undefined): boolean {
    const path = resolve(this.folder, name);
    const isInput = existsSync(path) && this.inputs.some((input) => resolve(input) === path || pathBelow(input, path));
    return !this.taken.has(name.toLowerCase()) && (!isInput || (original !== undefined && resolve(original) === path));
  }

  private write(content: string | Uint8Array, { id, file }: RevisedRecord, place?: string): void {
    let name = place ?? this.names.nameFor(id);
    while (!this.isFree(name, place && file)) name = this.names.nameFor(id);
    this.taken.add(name.toLowerCase());
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    if (!(existsSync(path) && readFileSync(path).equals(Buffer.from(content)))) replaceFile(path, content);
  }
}

function pathBelow(folder: string, path: string): string | undefined {
  const below = relative(resolve(folder), resolve(path));
  return below && below.split(sep)[0] !== '..' && !isAbsolute(below) ? below : undefined;
}

/** The name of a record's file may also stand for standard input or a member of an archive. */
function canBePatched(name: string): boolean {
  return !/\.gz$/i.test(name) && existsSync(name) && statSync(name).isFile() && statSync(name).size <= LARGEST_PATCHED;
}
