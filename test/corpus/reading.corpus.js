import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { listInputs } from '../../dist/input/list-inputs.js';
import { loadModel } from '../../dist/mapping/content-models/content-model.js';
import { compareRecords } from '../../dist/xml/compare.js';
import { parseXml } from '../../dist/xml/parse.js';
import { writeXml } from '../../dist/xml/write-xml.js';
import { folderWith } from '../support/cli.js';
import { read } from '../support/reading.js';

const SHARED = fileURLToPath(new URL('../../../shared/', import.meta.url));

describe('reading and writing the corpus', () => {
  for (const dialect of ['eac2010', 'eac2', 'ead2002', 'ead3']) {
    it(`gives every ${dialect} record back the same, for the independent judge and for ours`, async () => {
      const [source, output] = [join(SHARED, 'corpus', dialect), folderWith()];
      const model = loadModel(dialect);
      const options = { isElementOnly: (element) => model.isElementOnly(element) };
      let count = 0;
      for await (const file of listInputs([source])) {
        const { documents, problems } = await read(file);
        assert.deepEqual(
          problems.filter(({ severity }) => severity === 'error'),
          [],
        );
        for (const document of documents) {
          const text = writeXml(document, options);
          assert.deepEqual(compareRecords(document, parseXml(text), options), [], file.name);
          writeFileSync(join(output, `${count++}.xml`), text);
        }
      }
      const judge = spawnSync('python3', [join(SHARED, 'tools/xml_same.py'), source, output], { encoding: 'utf8' });
      assert.equal(judge.status, 0, judge.stdout + judge.stderr);
    });
  }
});
