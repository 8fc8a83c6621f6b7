import { InputError, type Problem } from '../problem.js';
import type { Graph } from '../rdf/graph.js';
import { readNQuads } from '../rdf/read-rdf.js';
import { DEFAULT_BASE } from '../rdf/vocabulary.js';
import { NO_LIMITS, type QueryLimits } from '../sparql/limits.js';
import type { Answer, Dataset, QueryRequest } from '../sparql/request.js';
import { Contents } from './contents.js';
import { type Access, StoreFolder } from './folder/folder.js';
import type { Packed } from './packed.js';
import { Queryable } from './queryable.js';
import { graphOf, type IncomingRecord, packRecord, type Revisions, type StoredRecord } from './record.js';
import type { Rules } from './rules.js';

export interface StoreSettings {
  /** For a store on disk, needed only when it is made. */
  base?: string;
  /** Whether queries, updates and records show internal content. */
  includeInternal?: boolean;
  /** How many workers stand ready. Default: 1. */
  workers?: number;
  /** The most statements that it takes. Default: what Oxigraph holds. */
  capacity?: number;
  /** Used for every record, in place of those that it was loaded with. */
  rules?: Rules;
}

const FOLLOW_MS = 500;

/** Records in memory, queried by Oxigraph in workers and, if it has a folder, kept on disk. Writes take turns. */
export class RecordStore extends Queryable {
  readonly base: string;
  private readonly contents: Contents;
  private readonly listeners: ((records: string[]) => void)[] = [];
  private lastWrite: Promise<unknown> = Promise.resolve();
  private follower: NodeJS.Timeout | undefined;

  constructor(
    readonly settings: StoreSettings = {},
    private folder?: StoreFolder,
  ) {
    super();
    this.base = folder?.base ?? settings.base ?? DEFAULT_BASE;
    this.contents = new Contents(this.base, settings.includeInternal ? 'whole' : 'public', settings);
  }

  static async open(path: string, access: Access, settings: StoreSettings = {}): Promise<RecordStore> {
    const folder = await StoreFolder.open(path, access, settings.base);
    const store = new RecordStore(settings, folder);
    await store.contents.revise(folder.read());
    return store;
  }

  /** A store in memory. Statements with no graph are sorted into records. */
  static async fromNQuads(text: string, settings: StoreSettings = {}): Promise<RecordStore> {
    const store = new RecordStore(settings);
    const { RdfCollector } = await import('./loading/collector.js');
    const collector = new RdfCollector(store.base);
    const file = collector.file();
    readNQuads(text, file.add);
    file.keep();
    await store.put([...collector.records()]);
    return store;
  }

  /** Every graph by name, those that are wholly internal too. */
  get stored(): ReadonlyMap<string, StoredRecord> {
    return this.contents.records;
  }

  /** The records that are listed on disk and could not be read. */
  get problems(): Problem[] {
    return [...(this.folder?.damaged.values() ?? [])];
  }

  async ready(): Promise<void> {
    await this.contents.pool.ready;
  }

  async check(): Promise<number> {
    await this.contents.pool.check();
    return (await this.recordIris()).length;
  }

  async query(request: QueryRequest, limits: QueryLimits = NO_LIMITS): Promise<Answer> {
    return this.contents.run({ ...request, limits });
  }

  async recordIris(): Promise<string[]> {
    const { view } = this.contents;
    return [...this.stored.values()]
      .filter((each) => each.entities.length > 0 && each[view].statements > 0)
      .map(({ iri }) => iri);
  }

  async graphIris(): Promise<string[]> {
    return [...this.stored.keys()];
  }

  async record(iri: string): Promise<Graph | undefined> {
    const packed = this.packed(iri);
    return packed && graphOf(packed);
  }

  packed(iri: string): Packed | undefined {
    const packed = this.stored.get(iri)?.[this.contents.view];
    return packed?.statements ? packed : undefined;
  }

  onChange(listener: (records: string[]) => void): void {
    this.listeners.push(listener);
  }

  /** Adds or replaces records, all or none. */
  async put(records: IncomingRecord[]): Promise<void> {
    const packed = await Promise.all(records.map(packRecord));
    await this.write(async () => new Map(packed.map((record) => [record.iri, record])));
  }

  /** Removes records, all or none, and gives the IRIs of those that were there. */
  remove(iris: string[]): Promise<string[]> {
    const isListed = (iri: string) => this.stored.has(iri) || this.folder?.damaged.has(iri);
    return this.write(async () => new Map(iris.filter(isListed).map((iri) => [iri, undefined])));
  }

  /** Applies a SPARQL update, whole or not at all, and gives the names of the graphs that it changed. */
  update(text: string, options: { dataset?: Dataset; limits?: QueryLimits } = {}): Promise<string[]> {
    return this.write(async () => {
      const { evaluateUpdate } = await import('./update/update.js');
      return evaluateUpdate(text, this.contents, { ...options, rules: this.settings.rules });
    });
  }

  /** Keeps up with what another process writes to the folder. */
  follow(onError: (error: Error) => void): void {
    this.follower ??= setInterval(() => {
      const { folder } = this;
      if (folder?.hasNews && !folder.isWritable) this.inTurn(() => this.revise(folder.read())).catch(onError);
    }, FOLLOW_MS).unref();
  }

  /** Lets go of the folder. Later writes stay in memory. */
  detach(): void {
    clearInterval(this.follower);
    this.folder?.close();
    this.folder = undefined;
  }

  /** Stops the queries, lets the write under way finish, and unlocks the folder. */
  async close(): Promise<void> {
    clearInterval(this.follower);
    await this.contents.close();
    await this.inTurn(async () => this.folder?.close());
  }

  private write(prepare: () => Promise<Revisions>): Promise<string[]> {
    return this.inTurn(async () => {
      if (this.folder?.isWritable === false) {
        throw new InputError({
          code: 'read-only',
          file: this.folder.path,
          message: 'the store is not open for writing',
        });
      }
      const revisions = await prepare();
      if (revisions.size === 0) return [];
      this.contents.checkRoom(revisions);
      await this.folder?.commit(revisions);
      return this.revise(revisions);
    });
  }

  private async revise(revisions: Revisions): Promise<string[]> {
    await this.contents.revise(revisions);
    const iris = [...revisions.keys()];
    for (const listener of this.listeners) listener(iris);
    return iris;
  }

  private inTurn<T>(action: () => Promise<T>): Promise<T> {
    const result = this.lastWrite.then(action);
    this.lastWrite = result.catch(() => {});
    return result;
  }
}
