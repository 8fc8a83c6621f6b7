import { createHash } from 'node:crypto';
import { mkdir, readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { replaceFile } from '../../files/atomic-file.js';

const FORMAT = 'v1';
const DAY = 86_400_000;

/** The folder that the XDG convention gives our cache. */
export function cacheFolder(): string {
  const home = process.env.XDG_CACHE_HOME;
  return join(home && isAbsolute(home) ? home : join(homedir(), '.cache'), 'eac-rdf', 'wikidata');
}

/** Answers of one service, a file each, so that a run can be stopped at any moment and lose none. */
export class Cache {
  /** The number of answers that were found here. */
  hits = 0;
  /** Why an answer could not be kept, if one could not. That costs the next run time, and this one nothing. */
  fault: string | undefined;

  constructor(
    private readonly folder: string,
    private readonly service: string,
    private readonly days: number,
  ) {}

  /** The answer kept under this key, unless it is too old or damaged. */
  async get<T>(key: string): Promise<T | undefined> {
    try {
      const { at, value } = JSON.parse(await readFile(this.path(key), 'utf8')) as { at: number; value: T };
      if (!(Date.now() - at < this.days * DAY)) return undefined;
      this.hits++;
      return value;
    } catch {
      return undefined;
    }
  }

  async set(key: string, value: unknown): Promise<void> {
    const path = this.path(key);
    try {
      await mkdir(dirname(path), { recursive: true });
      replaceFile(path, JSON.stringify({ at: Date.now(), value }));
    } catch (error) {
      this.fault ??= (error as Error).message;
    }
  }

  /** The kept answer, or else a new one, which is then kept. */
  async through<T>(key: string, ask: () => Promise<T>): Promise<T> {
    const kept = await this.get<T>(key);
    if (kept !== undefined) return kept;
    const value = await ask();
    await this.set(key, value);
    return value;
  }

  private path(key: string): string {
    const hash = createHash('sha256').update(`${this.service}\n${key}`).digest('hex');
    return join(this.folder, FORMAT, hash.slice(0, 2), `${hash.slice(2, 34)}.json`);
  }
}
