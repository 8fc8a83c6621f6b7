import { convertRecord } from '../../convert/engine/record.js';
import { refreshRecord } from '../../convert/engine/refresh.js';
import { Exporter } from '../../export/engine/exporter.js';
import { Graph, type Term } from '../../rdf/graph.js';
import { PREFIXES, TYPE } from '../../rdf/vocabulary.js';
import { mappingsWith, type Rules } from '../rules.js';
import type { Derivation } from './draft.js';

/** Derives statements by the `chosen` rules or, without any, by those that each record was loaded with. */
export function derivationBy(base: string, chosen: Rules | undefined): Derivation {
  return {
    async refresh(before, after, record) {
      const mappings = await mappingsWith(chosen ?? record?.rules);
      const fresh = refreshRecord(before, after, mappings);
      if (before.size === 0) return fresh;
      // A record that was loaded without some derived statements, or without schema.org, does not gain them by an edit.
      const unedited = refreshRecord(before, before, mappings);
      const hasSchema = [...before.resources()].some((each) => [...each.statements()].some(([p, o]) => isSchema(p, o)));
      for (const resource of fresh.resources()) {
        const isIn = (graph: Graph, predicate: string, object: Term) => graph.get(resource.iri)?.has(predicate, object);
        resource.retain(
          (p, o) =>
            isIn(after, p, o) ||
            ((hasSchema || !isSchema(p, o)) && (isIn(before, p, o) || !isIn(unedited, p, o))) ||
            false,
        );
      }
      return fresh;
    },

    async withhold(whole, record) {
      const mappings = await mappingsWith(chosen ?? record.rules);
      const copy = new Graph();
      for (const resource of whole.resources())
        for (const each of resource.statements()) copy.add(resource.iri, ...each);
      const { id, dialect, document } = new Exporter(copy, mappings, {}).write(record.iri);
      const settings = { base, id, layout: false, includeInternal: false };
      return convertRecord(document, mappings.dialect(dialect), { ...settings, vocabularies: ['rico', 'schema'] })
        .graph;
    },
  };
}

function isSchema(predicate: string, object: Term): boolean {
  const term = predicate === TYPE ? object : predicate;
  return typeof term === 'string' && term.startsWith(PREFIXES.schema);
}
