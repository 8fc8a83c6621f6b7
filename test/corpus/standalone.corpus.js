import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseXml } from '../../dist/xml/parse.js';
import { folderWith, run } from '../support/cli.js';
import { smallerFolders } from '../support/large-folders.js';
import { xmllint } from '../support/official-schemas.js';

const VERSIONS = ['ead2002', 'ead3'];

describe('the finding aids of the corpus, converted without their layout', () => {
  for (const from of VERSIONS) {
    describe(`from ${from}`, () => {
      const folder = folderWith();
      const graph = join(folder, 'graph.nq');
      let converted;

      before(async () => {
        const report = join(folder, 'report.json');
        await run([
          'convert',
          ...smallerFolders(from),
          '--no-layout',
          '--include-internal',
          '-o',
          graph,
          '--report',
          report,
        ]);
        converted = JSON.parse(readFileSync(report, 'utf8')).records;
      });

      for (const to of VERSIONS) {
        it(`is exported as ${to} that the official schema accepts, in every record`, async () => {
          const output = join(folder, to);
          await run(['export', graph, '--to', to, '-o', output]);
          const files = readdirSync(output);
          const faults = xmllint(
            to,
            files.map((file) => parseXml(readFileSync(join(output, file), 'utf8'))),
          );
          const refused = files.flatMap((file, i) => (faults[i].length ? `${file}: ${faults[i][0]}` : []));
          assert.ok(
            converted > 10 && files.length === converted && refused.length === 0,
            `${files.length} of ${converted} written\n${refused.join('\n')}`,
          );
        });
      }
    });
  }
});
