import type { Holdings } from './candidates.js';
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
export async function extend(
  { ids, properties }: Extension,
  { source, catalogue, base }: Holdings,
): Promise<ExtensionReply> {
  const iris = ids.map((id) => iriOfServiceId(id, base)).filter((iri) => catalogue.get(iri));
  const entity = (iri: string): Cell => ({ id: serviceId(iri, base), name: catalogue.get(iri)?.label.text ?? iri });
  const columns = await Promise.all(
    properties.map(async (id) => {
      const property = propertyNamed(id);
      const values = property && (await valuesOf(source, property, iris));
      const holdsAgents = property?.holds === 'agent';
      return {
        meta: { id, name: property?.name ?? id, type: holdsAgents ? AGENT : undefined },
        cells: (iri: string) => (values?.get(iri) ?? []).map((value) => (holdsAgents ? entity(value) : { str: value })),
      };
    }),
  );
  const row = (id: string) =>
    Object.fromEntries(columns.map(({ meta, cells }) => [meta.id, cells(iriOfServiceId(id, base))]));
  return { meta: columns.map(({ meta }) => meta), rows: Object.fromEntries(ids.map((id) => [id, row(id)])) };
}
