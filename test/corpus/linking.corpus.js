import assert from 'node:assert/strict';
import { createReadStream, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { readRecords } from '../../dist/input/read-records.js';
import { applyToFiles } from '../../dist/reconcile/apply/to-files.js';
import { DEFAULT_LIMITS } from '../../dist/xml/input-limits.js';
import { parseRecord } from '../../dist/xml/parse.js';
import { folderWith, run } from '../support/cli.js';
import { corpusRecords, xmllint } from '../support/official-schemas.js';

/** Whether the bytes of `original` all stand in `copy`, in their order. */
function isKeptIn(copy, original) {
  let kept = 0;
  for (const byte of copy) if (byte === original[kept]) kept++;
  return kept === original.length;
}

async function recordIn(path) {
  const file = { name: path, chunks: () => createReadStream(path) };
  for await (const source of readRecords(file, { roots: ['eac-cpf', 'eac'], limits: DEFAULT_LIMITS })) {
    if ('text' in source) return parseRecord(source).document;
  }
}

for (const dialect of ['eac2010', 'eac2']) {
  describe(`linking every ${dialect} agent of the corpus`, () => {
    const [source, folder] = [`../shared/corpus/${dialect}`, folderWith()];
    let links;
    let result;
    let files;

    before(async () => {
      const { stdout } = await run(['convert', source, '--format', 'nt', '--no-layout', '--include-internal']);
      const agents = [...stdout.matchAll(/#describesOrDescribed> <(.*?)>/g)].map(([, agent]) => agent);
      links = agents.map((agent, i) => ({ agent, item: `Q${900_000_000 + i}`, name: '' }));
      const onProblem = ({ severity, message }) => assert.equal(severity, 'warning', message);
      result = await applyToFiles(links, [source], { folder, paths: [source], onProblem });
      files = (await corpusRecords(dialect)).map((record) => ({
        ...record,
        copy: join(folder, relative(source, record.file)),
      }));
    });

    it('adds each link, and keeps every byte of every file', () => {
      assert.equal(result.added, links.length);
      const copies = readdirSync(folder, { recursive: true }).filter((name) => /\.xml$/i.test(name));
      const all = copies.map((name) => readFileSync(join(folder, name), 'latin1')).join('');
      assert.deepEqual(
        links.filter(({ item }) => !all.includes(`entity/${item}`)),
        [],
      );
      const changed = files.filter(
        ({ file, copy }) => !existsSync(copy) || !isKeptIn(readFileSync(copy), readFileSync(file)),
      );
      assert.deepEqual(
        changed.map(({ file }) => file),
        [],
      );
    });

    it('leaves valid records valid', async () => {
      const before = xmllint(
        dialect,
        files.map(({ document }) => document),
      );
      const valid = files.filter((_, i) => before[i].length === 0);
      assert.ok(valid.length > 20);
      assert.deepEqual(xmllint(dialect, await Promise.all(valid.map(({ copy }) => recordIn(copy)))).flat(), []);
    });

    it('adds nothing the second time', async () => {
      const options = { folder: folderWith(), paths: [folder], onProblem: () => {} };
      assert.equal((await applyToFiles(links, [folder], options)).added, 0);
    });
  });
}
