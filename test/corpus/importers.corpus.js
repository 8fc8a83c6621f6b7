import assert from 'node:assert/strict';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { completeAcrossRecords } from '../../dist/exchange/across-records.js';
import { exportFiles } from '../../dist/exchange/export-files.js';
import { parseXml } from '../../dist/xml/parse.js';
import { importFaults } from '../support/importer-requirements.js';
import { xmllint } from '../support/official-schemas.js';

const CORPUS = '../shared/corpus';
/** The larger files take minutes, and are left to a run with WHOLE_CORPUS=1. */
const LARGEST = process.env.WHOLE_CORPUS ? Infinity : 60_000;

const filesIn = (...folders) =>
  folders
    .flatMap((folder) =>
      readdirSync(join(CORPUS, folder), { recursive: true }).map((name) => join(CORPUS, folder, name)),
    )
    .filter((file) => /\.(xml|rdf)$/i.test(file) && statSync(file).size <= LARGEST);

for (const to of ['archivesspace', 'atom']) {
  describe(`The corpus, exported for ${to},`, () => {
    for (const [what, folders] of Object.entries({
      'finding aids': ['ead2002', 'ead3'],
      'authority records': ['eac2010', 'eac2'],
      "other people's RiC-O": ['rico'],
    })) {
      it(`has ${what} that are valid and meet the importer's requirements, or are named with what they lack`, async () => {
        const options = { to, includeInternal: true, jobs: 1 };
        const [records, errors] = [[], []];
        for await (const event of completeAcrossRecords(exportFiles(filesIn(...folders), options), options)) {
          if (event.kind === 'record') records.push(event);
          else if (event.problem?.severity === 'error' && event.problem.code !== 'unbound-prefix')
            errors.push(event.problem);
        }
        console.log(`\n    ${to}, ${what}: ${records.length} written, ${errors.length} refused`);
        assert.deepEqual(
          errors.filter(({ code }) => code !== 'missing-value'),
          [],
        );
        assert.ok(records.length > errors.length);
        assert.deepEqual(
          records.flatMap(({ id, xml }) => importFaults(to, xml).map((fault) => `${id}: ${fault}`)),
          [],
        );
        for (const dialect of ['ead2002', 'eac2010']) {
          const documents = records.filter((record) => record.dialect === dialect).map(({ xml }) => parseXml(xml));
          assert.deepEqual(xmllint(dialect, documents).flat(), []);
        }
      });
    }
  });
}
