import { recordTask } from '../../convert/record-task.js';
import type { Settings } from '../../convert/settings.js';
import { exportRecord } from '../../export/graphs.js';
import type { Link } from '../review-file.js';
import { type Linking, linkRecord } from './link-record.js';

interface Setup extends Settings {
  links: Link[];
  reviewer?: string;
}

/** Gives an authority record back with its new links. A record that describes no agent has no `xml`. */
export const task = recordTask<Setup, Linking & { xml?: string }>(import.meta.url, async (setup, mappings) => {
  const links = new Map(setup.links.map((link) => [link.agent, link]));
  return (record) => {
    // With its layout and internal content, the graph gives back all that it came from.
    const { iri, graph } = record.convert({ layout: true, includeInternal: true, vocabularies: ['rico'] });
    const linking = linkRecord(graph, iri, links, setup.reviewer);
    if (linking.agents.length === 0) return linking;
    const { xml, notes } = exportRecord(graph, iri, mappings);
    record.warnings.push(...notes);
    return { ...linking, xml };
  };
});
