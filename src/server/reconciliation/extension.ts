import type { Store } from '../../store/store.js';
import { iriOfServiceId, serviceId } from './ids.js';
import { propertyNamed, valuesOf } from './properties.js';
import type { Extension } from './requests.js';
import { AGENT, type Named } from './types.js';

/** Dates go as text: a date cell would turn `1802` into the first of January. */
type Cell = { str: string } | Named;

/** The reply to a request for data extension. */
export interface ExtensionReply {
  meta: (Named & { type?: Named })[];
  rows: Record<string, Record<string, Cell[]>>;
}

/** Gives the values of properties. Every id gets a row and every property a cell, empty where nothing is known. */
export function extend({ ids, properties }: Extension, store: Store): ExtensionReply {
  const { base, entries } = store;
  const entity = (iri: string): Cell => ({ id: serviceId(iri, base), name: entries.get(iri)?.label.text ?? iri });
  const columns = properties.map((id) => {
    const property = propertyNamed(id);
    const holdsAgents = property?.holds === 'agent';
    const values = (iri: string) => (property ? valuesOf(store, property, iri) : []);
    return {
      meta: { id, name: property?.name ?? id, type: holdsAgents ? AGENT : undefined },
      cells: (iri: string) => values(iri).map((value) => (holdsAgents ? entity(value) : { str: value })),
    };
  });
  const row = (id: string) =>
    Object.fromEntries(columns.map(({ meta, cells }) => [meta.id, cells(iriOfServiceId(id, base))]));
  return { meta: columns.map(({ meta }) => meta), rows: Object.fromEntries(ids.map((id) => [id, row(id)])) };
}
