import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { convertRecord } from '../../dist/convert/engine/convert-record.js';
import { HTML, XML_LITERAL } from '../../dist/mapping/rules/codecs.js';
import { plainText } from '../../dist/mapping/rules/passage.js';
import { lexical } from '../../dist/rdf/graph.js';
import { rico } from '../../dist/rdf/vocabulary.js';
import { writeGraph } from '../../dist/rdf/write-rdf.js';
import { tidy } from '../../dist/xml/tree.js';
import { folderWith, run } from '../support/cli.js';
import { BASE, MAPPINGS } from '../support/engine.js';
import { corpusRecords, descendants } from '../support/official-schemas.js';

const CORPUS = resolve('../shared/corpus');
const UNIT = /^(archdesc|c|c0\d|c1[012])$/;

function judge(tool, ...paths) {
  const { status, stdout, stderr } = spawnSync('python3', [`../shared/tools/${tool}.py`, ...paths], {
    encoding: 'utf8',
  });
  assert.equal(status, 0, stdout + stderr);
}

/** What one record's source has, and what of it its graph has with no layout. */
function measure(document, id) {
  const elements = descendants(document.root).map(({ element }) => element);
  const texts = new Set(
    elements.flatMap(({ children }) => children.filter((child) => typeof child === 'string').map(tidy)),
  );
  texts.delete('');
  const units = elements.filter(({ name }) => UNIT.test(name)).length;
  const options = { base: BASE, id, layout: false, includeInternal: true, vocabularies: ['rico'] };
  const { graph } = convertRecord(document, MAPPINGS.dialectOf(document.root), options);

  const resources = [...graph.resources()];
  const isMarkedUp = (term) => term.datatype === HTML || term.datatype === XML_LITERAL;
  const values = new Set(
    resources.flatMap(({ objects }) =>
      objects.map((term) => lexical(isMarkedUp(term) ? plainText({ ...term, datatype: HTML }) : term)),
    ),
  );
  const all = [...values].join('\n');
  const isUnit = (resource) =>
    resource.is(rico('RecordResource')) && (resource.is(rico('RecordSet')) || resource.is(rico('Record')));
  return {
    units,
    resources: resources.filter(isUnit).length,
    texts: [...texts],
    missing: [...texts].filter((text) => !values.has(text) && !all.includes(text)),
    triples: writeGraph(graph, 'nt'),
  };
}

for (const dialect of ['ead2002', 'ead3']) {
  describe(`the ${dialect} corpus, converted with no layout`, () => {
    let records;
    before(async () => {
      records = await corpusRecords(dialect);
    });

    for (const publisher of readdirSync(join(CORPUS, dialect))) {
      it(`has every unit of ${publisher} as a record resource, 99.5% of its texts, and sound RiC-O`, () => {
        const own = records.filter(({ file }) => file.includes(`/${publisher}/`));
        const measured = own.map(({ document }, index) => measure(document, `F${index}`));
        assert.ok(measured.length > 0);
        for (const { units, resources } of measured) assert.equal(resources, units);
        const [texts, missing] = ['texts', 'missing'].map((key) => new Set(measured.flatMap((each) => each[key])));
        console.log(`      ${texts.size - missing.size} of ${texts.size} texts`);
        assert.ok(
          missing.size <= 0.005 * texts.size,
          `of ${texts.size} texts, these are missing:\n${[...missing].join('\n')}`,
        );
        const file = join(folderWith(), 'graph.nt');
        writeFileSync(file, measured.map(({ triples }) => triples).join(''));
        judge('rico_check', file);
      });
    }
  });
}

describe('finding aids and the authority records of their creators, in one file of triples', () => {
  for (const [name, folders] of [
    ['the examples', ['agents', 'finding-aids'].map((folder) => resolve('examples', folder))],
    ['the records of the Archives nationales', ['eac2010/anf', 'ead2002/anf'].map((folder) => join(CORPUS, folder))],
  ]) {
    it(`are joined, and come back the same, for ${name}`, async () => {
      const cwd = folderWith();
      await run(['convert', ...folders, '--include-internal', '-o', 'all.nt'], { cwd });
      await run(['export', 'all.nt', '-o', 'xml'], { cwd });
      for (const folder of folders) judge('xml_same', folder, join(cwd, 'xml'));
      judge('rico_check', join(cwd, 'all.nt'));
      const joined = 'ASK { ?unit rico:hasOrganicProvenance/rico:hasOrHadAgentName [] ; rico:title [] }';
      assert.match((await run(['query', joined, 'all.nt'], { cwd })).stdout, /true/);
    });
  }
});
