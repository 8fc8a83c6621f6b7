import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { RDF_FORMATS } from '../../dist/rdf/format.js';
import { folderWith, run } from '../support/cli.js';

const SHARED = fileURLToPath(new URL('../../../shared/', import.meta.url));
const DIALECTS = ['eac2010', 'eac2', 'ead2002', 'ead3'];

async function assertComesBack(source, format) {
  const cwd = folderWith();
  const converted = await run(['convert', source, '--include-internal', '-o', `all.${format}`], { cwd });
  const exported = await run(['export', `all.${format}`, '-o', 'xml'], { cwd });
  assert.doesNotMatch(converted.stderr, /fault of eac-rdf/);
  assert.equal(exported.status, 0, exported.stderr);
  const [failed, verdict] = await new Promise((resolve) => {
    const args = [join(SHARED, 'tools/xml_same.py'), source, join(cwd, 'xml')];
    execFile('python3', args, (error, stdout, stderr) => resolve([error, stdout + stderr]));
  });
  assert.ok(!failed, verdict);
}

describe('convert, then export, as xml_same.py judges it', () => {
  for (const dialect of DIALECTS) {
    const folder = join(SHARED, 'corpus', dialect);
    for (const publisher of readdirSync(folder)) {
      it(`gives back ${dialect}/${publisher} through N-Quads`, () => assertComesBack(join(folder, publisher), 'nq'));
    }
    for (const format of RDF_FORMATS.filter((format) => format !== 'nq')) {
      it(`gives back all of ${dialect} through ${format}`, () => assertComesBack(folder, format));
    }
  }
});
