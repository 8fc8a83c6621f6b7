import { appendFileSync, existsSync, mkdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { replaceFile } from '../../files/atomic-file.js';
import { UsageError } from '../../problem.js';

/** What a run did to the files of a site. */
export interface SiteTotals {
  written: number;
  unchanged: number;
  removed: number;
  /** Of all the files that the site has now. */
  bytes: number;
}

/** Lists the files that are ours, a path on each line. */
const LIST = '.eac-rdf-site';

/** The folder of a static site. A file is written only if it differs, and no file of anyone else is touched. */
export class SiteFolder {
  readonly totals: SiteTotals = { written: 0, unchanged: 0, removed: 0, bytes: 0 };
  private readonly before: Set<string>;
  private readonly now = new Set<string>();

  constructor(private readonly folder: string) {
    mkdirSync(folder, { recursive: true });
    const list = existsSync(join(folder, LIST)) ? readFileSync(join(folder, LIST), 'utf8') : '';
    this.before = new Set(list.split('\n').filter((file) => file && !/(^|\/)\.\.(\/|$)|\\/.test(file)));
  }

  write(file: string, content: string | Buffer): void {
    const [path, bytes] = [join(this.folder, file), Buffer.from(content)];
    const old = existsSync(path) ? readFileSync(path) : undefined;
    const isSame = old?.equals(bytes);
    if (!this.before.has(file) && !this.now.has(file)) {
      if (old && !isSame)
        throw new UsageError(
          `${path} is there already, and "site" did not write it; move it away, or choose another folder`,
        );
      // A run that is cut short must still know its files.
      appendFileSync(join(this.folder, LIST), `${file}\n`);
    }
    this.now.add(file);
    this.totals.bytes += bytes.length;
    this.totals[isSame ? 'unchanged' : 'written']++;
    if (isSame) return;
    mkdirSync(dirname(path), { recursive: true });
    replaceFile(path, bytes);
  }

  /** Removes what an earlier run wrote and this one did not, with the folders that this leaves empty. */
  finish(): SiteTotals {
    for (const file of this.before) {
      if (this.now.has(file)) continue;
      rmSync(join(this.folder, file), { force: true });
      this.totals.removed++;
      let folder = posix.dirname(file);
      while (/[^./]/.test(folder) && removeIfEmpty(join(this.folder, folder))) folder = posix.dirname(folder);
    }
    const list = [...this.now].sort().join('\n');
    if (readFileSync(join(this.folder, LIST), 'utf8') !== `${list}\n`)
      replaceFile(join(this.folder, LIST), `${list}\n`);
    return this.totals;
  }
}

function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder);
    return true;
  } catch {
    return false;
  }
}
