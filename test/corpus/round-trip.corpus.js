import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { RDF_FORMATS } from '../../dist/rdf/format.js';
import { folderWith, run } from '../support/cli.js';
import { LEFT_OUT } from '../support/large-folders.js';

const SHARED = fileURLToPath(new URL('../../../shared/', import.meta.url));
const CORPUS = join(SHARED, 'corpus');
/** Its only file is not well-formed, so the judge cannot read it. */
const UNJUDGED = 'eac2010/dnb-gnd';
const OTHER_FORMATS = RDF_FORMATS.filter((format) => format !== 'nq');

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

const folders = ['eac2010', 'eac2', 'ead2002', 'ead3']
  .flatMap((dialect) => readdirSync(join(CORPUS, dialect)).map((publisher) => `${dialect}/${publisher}`))
  .filter((folder) => folder !== UNJUDGED);

describe('convert, then export, as xml_same.py judges it', () => {
  // Each folder goes through N-Quads and one other format, in turn. EVERY_FORMAT=1 tries them all, in thrice the time.
  for (const [index, folder] of folders.entries()) {
    const other = LEFT_OUT.includes(folder) ? [] : [OTHER_FORMATS[index % OTHER_FORMATS.length]];
    const formats = process.env.EVERY_FORMAT ? RDF_FORMATS : ['nq', ...other];
    it(`gives back ${folder} through ${formats.join(', ')}`, async () => {
      await Promise.all(formats.map((format) => assertComesBack(join(CORPUS, folder), format)));
    });
  }
});

describe('roundtrip', () => {
  it(`gives back ${UNJUDGED}, with a warning about its unbound prefix`, async () => {
    const { status, stderr } = await run(['roundtrip', join(CORPUS, UNJUDGED)]);
    assert.equal(status, 0);
    assert.match(stderr, /warning: the prefix of xlink:href is not declared.*1 of 1 record/s);
  });
});
