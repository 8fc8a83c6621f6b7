import { existsSync, statSync } from 'node:fs';
import { loadMappings } from '../mapping/load-mappings.js';
import { InputError, type Problem, UsageError } from '../problem.js';
import { bestPrefix } from './best-format.js';
import { Mirror } from './harvest-folder.js';
import { Ledger, type Progress } from './harvest-ledger.js';
import type { HarvestOptions, HarvestTotals } from './harvest-options.js';
import { fileFrom } from './payload.js';
import { type Item, Repository, type Selection } from './repository.js';

type Options = HarvestOptions & { onProblem(problem: Problem): void };

/** Brings a folder in step with a repository. A fault of one record is reported; one of the whole is thrown. */
export async function harvestInto(url: string, options: Options): Promise<HarvestTotals> {
  const { folder, set } = options;
  if (existsSync(folder) && !statSync(folder).isDirectory()) throw new UsageError(`${folder} is not a folder`);
  const repository = new Repository(url, options);
  const ledger = new Ledger(folder);
  const earlier = progressToKeep(ledger, repository.url, options);
  const now = await repository.now();
  const prefix = options.prefix ?? earlier?.prefix ?? bestPrefix(await repository.formats(), loadMappings(), url);
  const source = { url: repository.url, prefix, set };
  const progress = { ...source, ...earlier, began: earlier?.began ?? now };
  ledger.rewrite(progress);

  const run = new Run(repository, ledger, { metadataPrefix: prefix, set }, options);
  await run.fetchChanges(progress);
  ledger.advance({ ...source, from: progress.began });
  await run.takeStock();
  ledger.rewrite({ ...source, from: progress.began });
  return { prefix, ...run.mirror.counts, records: ledger.entries.size };
}

/** How far earlier runs got, if they were of this source. Another's records would all seem to have vanished. */
function progressToKeep({ progress, entries }: Ledger, url: string, options: Options): Progress | undefined {
  if (!progress || entries.size === 0) return undefined;
  const { prefix = progress.prefix, set, force, folder } = options;
  if (url === progress.url && prefix === progress.prefix && set === progress.set) return force ? undefined : progress;
  if (force) return undefined;
  const call = `${progress.url} --prefix ${progress.prefix}${progress.set ? ` --set ${progress.set}` : ''}`;
  throw new UsageError(`${folder} holds the harvest of ${call}; give another folder, or add --force to replace that`);
}

class Run {
  readonly mirror: Mirror;
  /** The records that this run has reported a fault of, which are not asked for again. */
  private readonly failed = new Set<string>();
  private arrived = 0;

  constructor(
    private readonly repository: Repository,
    private readonly ledger: Ledger,
    private readonly selection: Selection,
    private readonly options: Options,
  ) {
    this.mirror = new Mirror(options.folder, ledger, options.force);
  }

  /** Takes in what has changed since the last complete run. */
  async fetchChanges(progress: Progress): Promise<void> {
    const selection = { ...this.selection, from: progress.from };
    for await (const { items, complaints, token } of this.repository.pages('ListRecords', selection, progress.token)) {
      for (const item of items) this.take(item);
      for (const { code, message } of complaints) {
        // AtoM names the record only in its words.
        for (const word of message.split(' ')) if (word.includes(':')) this.failed.add(word.replace(/\.$/, ''));
        this.report(`the repository left a record out (${code}: ${message})`);
      }
      this.ledger.advance({ ...progress, token });
    }
  }

  /**
   * Compares the folder with the list of all identifiers. That finds the records that went with no word, and those
   * that a list of changes passed over.
   */
  async takeStock(): Promise<void> {
    const listed = await this.identifiers();
    // AtoM may list every level of a finding aid, each in a set that is named for its top.
    const isPart = ({ id, sets }: Item): boolean => sets.some((set) => set !== id && listed.has(set));
    for (const item of listed.values()) {
      if (this.failed.has(item.id)) this.mirror.doubt(item.id);
      else if (item.isDeleted) this.take(item);
      else if (!isPart(item) && !this.mirror.holds(item.id, item.datestamp)) await this.fetch(item);
    }
    // A list that shifts while it is read can pass over a record, so its absence from one list proves nothing.
    let again: Map<string, Item> | undefined;
    for (const id of [...this.ledger.entries.keys()].filter((known) => !listed.has(known) && !this.failed.has(known))) {
      const answer = await this.repository.record(id, this.selection.metadataPrefix).catch(unanswered);
      if ('code' in answer ? answer.code !== 'idDoesNotExist' : !answer.isDeleted) {
        again ??= await this.identifiers();
        if (again.has(id)) continue;
      }
      this.take({ id, datestamp: '', isDeleted: true, sets: [] });
    }
  }

  private async identifiers(): Promise<Map<string, Item>> {
    const listed = new Map<string, Item>();
    for await (const { items } of this.repository.pages('ListIdentifiers', this.selection)) {
      for (const item of items) listed.set(item.id, item);
    }
    return listed;
  }

  private async fetch({ id, datestamp }: Item): Promise<void> {
    const answer = await this.repository.record(id, this.selection.metadataPrefix);
    if ('code' in answer)
      this.report(`the record ${id} is listed, but was not sent (${answer.code}: ${answer.message})`);
    else this.take({ ...answer, id, datestamp });
  }

  private take({ id, datestamp, isDeleted, metadata }: Item): void {
    try {
      if (isDeleted) this.mirror.remove(id);
      else if (id && metadata?.content.trim()) this.mirror.put(id, datestamp, fileFrom(metadata));
      else throw new InputError({ code: 'no-record', message: id ? 'it is empty' : 'it has no identifier' });
      if (!isDeleted) this.options.onProgress?.(++this.arrived);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { problem } = error;
      this.failed.add(id);
      this.mirror.doubt(id);
      if (problem.file) this.options.onProblem(problem);
      else this.report(`the record ${id} was not saved: ${problem.message}`, problem.code);
    }
  }

  private report(message: string, code = 'harvest-error'): void {
    this.options.onProblem({ severity: 'error', code, file: this.repository.url, message });
  }
}

/** AtoM answers a request for a draft with a page that refuses it. */
function unanswered(error: unknown): { code: string } {
  if (error instanceof InputError) return { code: error.problem.code };
  throw error;
}
