import { looseGraph } from '../../model/iris.js';
import { DEFAULT_BASE } from '../../rdf/vocabulary.js';
import type { Destination, Outcome } from '../../store/loading/batches.js';
import type { Incoming } from '../../store/loading/read-inputs.js';
import type { View } from '../../store/stored-record.js';
import { aFewAtOnce, GraphStore, type GraphStoreOptions } from './graph-store.js';
import { Progress } from './progress.js';
import { endpointUrl } from './protocol-client.js';

export interface UploadOptions extends GraphStoreOptions {
  /** An external store shows all that it has, so it gets internal content only when that may be shown. */
  includeInternal?: boolean;
  /** Skips the records that the store has acknowledged since the last run without this. */
  resume?: boolean;
  /** Tells apart the progress of runs that share an address, such as shards. */
  run?: string;
  base?: string;
}

/** Puts records in an outside engine as they are converted, with no store between. */
export class Upload implements Destination {
  private readonly graphs: GraphStore;
  private readonly view: View;
  private readonly progress: Progress;
  /** Statements that belong to no record join those that are there. */
  private readonly loose: string;

  constructor(address: string, options: UploadOptions = {}) {
    this.graphs = new GraphStore(address, options);
    this.loose = looseGraph(options.base ?? DEFAULT_BASE);
    this.view = options.includeInternal ? 'whole' : 'public';
    this.progress = new Progress(`${endpointUrl(address)} ${this.view} ${options.run}`, options.resume ?? false);
  }

  write(records: Incoming[], onOutcome: (record: Incoming, outcome: Outcome) => void): Promise<void> {
    return aFewAtOnce(records, async (record) => onOutcome(record, await this.put(record)));
  }

  /** Deletes graphs, and gives the names of those that the store knew. */
  async remove(iris: string[]): Promise<string[]> {
    const removed: string[] = [];
    for (const iri of iris) {
      this.progress.note(iri);
      if (await this.graphs.remove(iri)) removed.push(iri);
    }
    return removed;
  }

  private async put({ record, file }: Incoming): Promise<Outcome> {
    const { iri, digest } = record;
    if (this.progress.has(record)) return 'unchanged';
    this.progress.note(iri);
    const refusal = await this.graphs.put(iri, record[this.view], iri === this.loose);
    if (refusal) return { severity: 'error', code: 'endpoint', file, message: refusal };
    this.progress.note(iri, digest);
    return 'added';
  }
}
