import { looseGraph } from '../../model/iris.js';
import { entitiesOf } from '../../model/records.js';
import { upgradeRico } from '../../rdf/upgrade-rico.js';
import { packRecord } from '../../store/packing/pack-record.js';
import { Store } from '../../store/store.js';
import type { Engine } from '../engine.js';
import type { OutsideEngine } from './outside-engine.js';

/** Fills an empty store with the records of an outside engine, and gives it for reading. Its other graphs are left. */
export async function copyRecords(engine: Engine, store: Store): Promise<Store> {
  const outside = engine as OutsideEngine;
  const loose = looseGraph(store.base);
  for (const iri of [...(await outside.recordIris()), loose]) {
    const whole = await outside.record(iri);
    if (!whole) continue;
    upgradeRico(whole);
    const described = entitiesOf(whole, iri);
    const entities = described.length > 0 || iri === loose ? described : [iri];
    store.commit(new Map([[iri, packRecord({ iri, entities, whole })]]));
  }
  return new Store(store.folder.readOnly(), store.settings);
}
