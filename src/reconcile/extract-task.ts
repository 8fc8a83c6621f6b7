import { recordTask } from '../convert/record-task.js';
import type { Settings } from '../convert/worker-settings.js';
import { type Extract, extractOf, type Wanted } from './holdings.js';

/** Reads the agents and the headings of a record. */
export const task = recordTask<Settings & Wanted, { extract: Extract; withheld: number }>(
  import.meta.url,
  async (setup) => (record) => {
    const { iri, graph, withheld } = record.convert({ layout: false, vocabularies: ['rico'] });
    return { extract: extractOf(graph, iri, setup.base, setup), withheld };
  },
);
