import { open, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../problem.js';
import { lexical } from '../../rdf/graph.js';
import { triplesOf } from '../../store/packing/packed.js';
import { noteDatedProperties } from '../dated-properties.js';
import type { Batch } from '../feeding/feed.js';
import { Endpoint } from '../outside/outside-endpoint.js';
import { UNION_GRAPH } from './configuration.js';
import { renameInTriples } from './own-datatypes.js';
import type { ServerProcess } from './server-process.js';

const FILE = 'batch.trig';
/** Pages are answered between two pieces. */
const BLOCKS_AT_ONCE = 8;
const DROPS_AT_ONCE = 50;

/** Replaces graphs in a running Virtuoso, by the procedures that its database was set up with. */
export class BulkLoader {
  private readonly endpoint: Endpoint;

  constructor(
    { url, password }: ServerProcess,
    private readonly folder: string,
  ) {
    this.endpoint = new Endpoint(`${url}sparql-auth`, { credentials: { user: 'dba', password } });
  }

  /** Each graph goes in twice: under its name, and in the union. Its dated properties are added to `dated`. */
  async replace(batch: Batch, dated: Set<string>): Promise<void> {
    for (let start = 0; start < batch.length; start += DROPS_AT_ONCE) {
      await this.call(batch.slice(start, start + DROPS_AT_ONCE).map(([iri]) => `EAC_DROP(${JSON.stringify(iri)})`));
    }
    if (batch.every(([, packed]) => !packed)) return;
    const path = join(this.folder, FILE);
    const file = await open(path, 'w');
    try {
      for (const [iri, { blocks = [] } = {}] of batch) {
        for (let start = 0; start < blocks.length; start += BLOCKS_AT_ONCE) {
          const triples = triplesOf({ blocks: blocks.slice(start, start + BLOCKS_AT_ONCE) });
          noteDatedProperties(triples, dated);
          const renamed = renameInTriples(triples);
          const parts = [iri, UNION_GRAPH].flatMap((name) => [
            Buffer.from(`<${name}> {\n`),
            renamed,
            Buffer.from('}\n'),
          ]);
          await file.appendFile(Buffer.concat(parts));
        }
      }
      await this.call([`EAC_LOAD("./${FILE}")`]);
    } finally {
      await file.close();
      await rm(path, { force: true });
    }
  }

  checkpoint(): Promise<void> {
    return this.call(['EAC_SAVE()']);
  }

  close(): void {
    this.endpoint.close();
  }

  private async call(calls: string[]): Promise<void> {
    const columns = calls.map((call, index) => `(sql:${call} AS ?c${index})`);
    const { rows } = await this.endpoint.select(`SELECT ${columns.join(' ')} {}`, { timeout: Infinity });
    const outcomes = calls.map((_, index) => lexical(rows[0]?.[`c${index}`] ?? 'it gave no answer'));
    const failure = outcomes.find((outcome) => outcome !== 'done');
    if (failure)
      throw new InputError({
        code: 'engine-failed',
        file: this.folder,
        message: `Virtuoso could not be filled: ${failure}`,
      });
  }
}
