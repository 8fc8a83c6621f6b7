import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openStore } from '../../dist/index.js';
import { loadModel } from '../../dist/mapping/content-models/content-model.js';
import { compareRecords } from '../../dist/xml/compare.js';
import { parseXml } from '../../dist/xml/parse.js';
import { folderWith } from '../support/cli.js';
import { closeAll, closeLater } from '../support/store.js';

/**
 * A store that the first release wrote, beside the XML that it holds. Every later release must open it, so it is never
 * made again. It has a record of each dialect, one with internal content, one that was edited and one that was removed.
 */
const FIXTURE = new URL('fixtures/format-1/', import.meta.url);

describe('a store of format version 1', () => {
  afterEach(closeAll);
  const open = async (options) => {
    const folder = folderWith();
    cpSync(new URL('store', FIXTURE), folder, { recursive: true });
    return closeLater(await openStore({ folder, ...options }));
  };

  it('gives back the XML of each record', async () => {
    const store = await open({ includeInternal: true });
    const names = readdirSync(new URL('xml', FIXTURE));
    assert.equal(names.length, 4);
    for (const name of names) {
      const { xml, dialect } = await store.exportRecord(name.replace('.xml', ''));
      const expected = readFileSync(new URL(join('xml', name), FIXTURE), 'utf8');
      assert.deepEqual(compareRecords(parseXml(expected), parseXml(xml), loadModel(dialect)), [], name);
    }
    assert.equal(await store.exportRecord('nora-verrill'), undefined);
  });

  it('answers queries under its own base, withholds what is internal, and takes updates', async () => {
    const store = await open();
    assert.equal(await store.ask('ASK { <https://archive.example.org/agent/ada-verrill> a rico:Person }'), true);
    assert.equal(await store.ask('ASK { ?s ?p ?o FILTER(CONTAINS(STR(?o), "strongroom key")) }'), false);
    await store.update('INSERT DATA { <agent/ada-verrill> owl:sameAs <https://people.example.org/verrill> }');
    assert.match((await store.exportRecord('ada-verrill')).xml, /people\.example\.org\/verrill/);
  });

  it('knows which record was edited', async () => {
    const xml = readFileSync(new URL('xml/harbour-board.xml', FIXTURE), 'utf8').replace('Harbour', 'Harbor');
    await assert.rejects((await open()).load({ xml }), /harbour-board was edited/);
  });
});
