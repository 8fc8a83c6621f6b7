import { recordTask } from '../convert/record-task.js';
import type { Settings } from '../convert/settings.js';
import { type Agent, describedAgents } from './agent.js';

/** Reads the agents of a record. What they hold is sent to Wikidata, so internal content is withheld whatever the settings. */
export const task = recordTask<Settings, { agents: Agent[]; withheld: number }>(
  import.meta.url,
  async () => (record) => {
    const { graph, withheld } = record.convert({ includeInternal: false, layout: false, vocabularies: ['rico'] });
    // A string cut from a record's text would keep all of that text in memory.
    return { agents: structuredClone(describedAgents(graph)), withheld };
  },
);
