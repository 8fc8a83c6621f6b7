import { recordTask } from '../../convert/record-task.js';
import type { Settings } from '../../convert/worker-settings.js';
import { entitiesOf } from '../../model/records.js';
import { type PackedRecord, packRecord } from '../packing/pack-record.js';

/** Converts a record without its internal content and, if it has any, with it too, and packs both for a store. */
const packing = recordTask<Settings, { record: PackedRecord }>(import.meta.url, async () => (parsed) => {
  const { iri, graph, warnings, withheld } = parsed.convert({ includeInternal: false });
  for (const warning of warnings) parsed.warnings.push(warning);
  const whole = withheld > 0 ? parsed.convert({ includeInternal: true }).graph : graph;
  const described = entitiesOf(whole, iri);
  // A record with schema.org alone does not say what it describes, and stands for its entity.
  const entities = described.length > 0 ? described : [iri];
  return { record: packRecord({ iri, entities, withheld, whole, public: withheld > 0 ? graph : undefined }) };
});

export const task = { ...packing, hasSmallOutputs: true };
