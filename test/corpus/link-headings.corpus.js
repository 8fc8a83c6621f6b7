import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applySheet, link, writeSheet } from '../../dist/index.js';
import { parseXml } from '../../dist/xml/parse.js';
import { textOf } from '../../dist/xml/tree.js';
import { folderWith } from '../support/cli.js';
import { corpusRecords, xmllint } from '../support/official-schemas.js';

const QUIET = { onProblem() {}, jobs: 1 };
const documentsIn = (folder) => readdirSync(folder).map((name) => parseXml(readFileSync(join(folder, name), 'utf8')));
const lettersOf = ({ root }) => textOf(root).replace(/\s/g, '');

/** A folder with the files of up to 100 KB. The larger ones would take most of the time. */
function smallerFiles(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => /\.xml$/i.test(name));
  const files = names.map((name) => [name, readFileSync(join(folder, name))]);
  return folderWith(Object.fromEntries(files.filter(([, bytes]) => bytes.length <= 100_000)));
}

for (const [dialect, to] of [
  ['ead2002', 'eac2010'],
  ['ead3', 'eac2'],
]) {
  describe(`the headings of the corpus's ${dialect} finding aids`, () => {
    let source;
    before(() => {
      source = smallerFiles(`../shared/corpus/${dialect}`);
    });

    it(`give a valid ${to} record for each creator`, async () => {
      const create = folderWith();
      const { created } = await link(source, { ...QUIET, create, to });
      assert.ok(created.length > 5);
      assert.deepEqual(xmllint(to, documentsIn(create)).flat(), []);
    });

    it('can each be linked, with no word changed and no valid record made invalid', async () => {
      const [sheet, output] = [join(folderWith(), 'names.csv'), folderWith()];
      const all = { ...QUIET, includeInternal: true };
      const { findings } = await link(source, all);
      const accepted = findings.map((row, i) => ({
        ...row,
        status: 'match',
        item: `http://localhost:7878/agent/a${i}`,
      }));
      writeSheet(sheet, accepted);
      assert.equal((await applySheet(sheet, source, { ...QUIET, output, force: true })).added, findings.length);

      const after = (await link(output, all)).findings;
      const usesIn = (rows) => rows.reduce((sum, { uses }) => sum + uses, 0);
      assert.deepEqual(
        after.filter(({ evidence }) => !/links to \S+agent\/a\d+,/.test(evidence)).map(({ name }) => name),
        [],
      );
      assert.equal(usesIn(after), usesIn(findings));

      const [before, linked] = await Promise.all([corpusRecords(dialect, source), corpusRecords(dialect, output)]);
      const sorted = (document) => [...lettersOf(document)].sort().join('');
      const validOnes = (records) => {
        const documents = records.map(({ document }) => document);
        const faults = xmllint(dialect, documents);
        return new Map(documents.map((document, i) => [sorted(document), faults[i].length === 0]));
      };
      const [was, is] = [validOnes(before), validOnes(linked)];
      assert.deepEqual(
        linked.filter(({ document }) => !was.has(sorted(document))).map(({ file }) => file),
        [],
      );
      assert.equal([...is].filter(([words, isValid]) => was.get(words) && !isValid).length, 0);
    });
  });
}
