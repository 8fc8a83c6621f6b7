import { recordTask } from '../convert/record-task.js';
import type { Settings } from '../convert/worker-settings.js';
import { targetOf } from '../export/importers/importer.js';
import { addMaintenanceEvent } from '../model/maintenance-event.js';
import { InputError } from '../problem.js';
import type { ExportOptions } from './export-options.js';
import { type ExportEvent, exportGraph } from './graphs.js';

interface Setup extends Settings, Pick<ExportOptions, 'to' | 'supply'> {
  /** When the migration is said to have happened. */
  date: string;
}

/** Writes a record of XML in another dialect. One that is in that dialect already comes out as it went in. */
export const task = recordTask<Setup, { events: ExportEvent[] }>(import.meta.url, async (setup, mappings) => {
  return (record) => {
    const target = targetOf(record.mapping, setup.to, mappings);
    const moving = target.name !== record.mapping.name;
    const layout = setup.layout && !moving;
    // Even where it is not obeyed, the layout tells exactly what was internal.
    const { iri, graph, warnings } = record.convert({ layout: true, includeInternal: true, vocabularies: ['rico'] });
    for (const warning of warnings) record.warnings.push(warning);
    if (!layout) {
      const action = moving ? `Migrated from ${record.mapping.title} to ${target.title}` : 'Rewritten';
      const description = `${action} with eac-rdf.`;
      addMaintenanceEvent(graph, iri, { description, date: setup.date, agent: setup.supply?.agent });
    }
    const events = [...exportGraph(graph, mappings, { ...setup, consistent: true })];
    if (events.every(({ kind }) => kind === 'unplaced')) {
      const message = `this ${record.mapping.title} record describes nothing, so there is nothing to write`;
      throw new InputError({ code: 'no-records', message });
    }
    return { events };
  };
});
