import { refreshRecord } from '../../convert/engine/refresh.js';
import { recordTask } from '../../convert/record-task.js';
import type { Settings } from '../../convert/worker-settings.js';
import { exportRecord } from '../../exchange/graphs.js';
import { Linker, type Linking, type Plan } from './link-record.js';

interface Setup extends Settings, Plan {
  withFindingAids: boolean;
}

/** Gives a record back with its new links. A finding aid has no `xml` unless those are wanted. */
export const task = recordTask<Setup, Linking & { xml?: string }>(import.meta.url, async (setup, mappings) => {
  const linker = new Linker(setup);
  return (record) => {
    // With its layout and internal content, the graph gives back all that it came from.
    const { iri, graph } = record.convert({ layout: true, includeInternal: true, vocabularies: ['rico'] });
    const { revised, ...linking } = linker.link(graph, iri);
    if (linking.agents.length === 0 && !setup.withFindingAids) return linking;
    const { xml, notes } = exportRecord(revised ? refreshRecord(graph, revised, mappings) : graph, iri, mappings);
    record.warnings.push(...notes);
    return { ...linking, xml };
  };
});
