import { refreshRecord } from '../../convert/engine/refresh.js';
import { recordTask } from '../../convert/record-task.js';
import type { Settings } from '../../convert/settings.js';
import { exportRecord } from '../../export/graphs.js';
import { wordsIri } from '../heading.js';
import { Linker, type Linking, type Plan } from './link-record.js';

/** Gives a record back with its new links. A finding aid has no `xml` unless some of the links are those of headings. */
export const task = recordTask<Settings & Plan, Linking & { xml?: string }>(
  import.meta.url,
  async (setup, mappings) => {
    const linker = new Linker(setup);
    const hasHeadings = setup.links.some(({ agent }) => wordsIri(agent));
    return (record) => {
      // With its layout and internal content, the graph gives back all that it came from.
      const { iri, graph } = record.convert({ layout: true, includeInternal: true, vocabularies: ['rico'] });
      const { revised, ...linking } = linker.link(graph, iri);
      if (linking.agents.length === 0 && !hasHeadings) return linking;
      const { xml, notes } = exportRecord(revised ? refreshRecord(graph, revised, mappings) : graph, iri, mappings);
      record.warnings.push(...notes);
      return { ...linking, xml };
    };
  },
);
