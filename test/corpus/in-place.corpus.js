import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { diffLines } from 'diff';
import { exportFiles } from '../../dist/exchange/export-files.js';
import { decodeText } from '../../dist/input/encoding.js';
import { Archive, quadsOf } from '../support/in-place.js';

const CORPUS = '../shared/corpus';
/** The larger files take minutes, and are left to a run with WHOLE_CORPUS=1. */
const LARGEST = process.env.WHOLE_CORPUS ? Infinity : 40_000;
const WORD = 'Zoë-林';
const TEXT = /^<[^>]+> <[^>]+#(title|textualValue|scopeAndContent|history|generalDescription)> "[^<"\\][^"]*"[^^]/;
const DERIVED = /^<[^>]+\/(relation|heading|mentioned)\//;
const DELETABLE = /^<[^>]+> <[^>]+#(scopeAndContent|conditionsOfAccess|history|hasOrHadSubject|performsOrPerformed)> /;

function filesOf(dialect) {
  const folder = join(CORPUS, dialect);
  const names = readdirSync(folder, { recursive: true }).filter((name) => /\.xml$/i.test(name));
  const files = names.map((name) => [name, readFileSync(join(folder, name))]);
  return Object.fromEntries(files.filter(([, bytes]) => bytes.length <= LARGEST));
}

/** Changes one line that passes `test` in each record's graph, picked by the seed. Gives the number of edits. */
function editEach(archive, test, change, seed) {
  const lines = readFileSync(archive.rdf, 'utf8').split('\n');
  const byGraph = new Map();
  for (const [index, line] of lines.entries()) {
    const graph = line.slice(line.lastIndexOf('<'));
    if (test(line)) byGraph.set(graph, [...(byGraph.get(graph) ?? []), index]);
  }
  for (const indexes of byGraph.values()) {
    const index = indexes[seed % indexes.length];
    lines[index] = change(lines[index]);
  }
  writeFileSync(archive.rdf, lines.join('\n'));
  return byGraph.size;
}

/** Without spaces, since literals of markup hold indentation, which the export that they are compared with sets anew. */
const statementsOf = async (folder) =>
  (await quadsOf(folder, { layout: false, vocabularies: ['rico'] })).replace(/ |\\[nt]/g, '').split('\n');

for (const dialect of ['eac2010', 'eac2', 'ead2002', 'ead3']) {
  describe(`Every ${dialect} file of the corpus, written in place,`, () => {
    const files = filesOf(dialect);
    let archive;
    before(async () => {
      archive = await Archive.of(files);
    });

    /** The lines that each file has lost and gained. */
    const changedLines = () =>
      Object.entries(files).flatMap(([name, bytes]) => {
        const now = archive.read(name, null);
        files[name] = now;
        if (now.equals(bytes)) return [];
        const parts = diffLines(decodeText(bytes), decodeText(now));
        const of = (side) => parts.filter((part) => part[side]).map(({ value }) => value);
        return [{ name, lost: of('removed').join(''), gained: of('added').join('') }];
      });

    it('is not touched when nothing was edited', async () => {
      const inodes = () => Object.keys(files).map((name) => statSync(join(archive.folder, name)).ino);
      const before = inodes();
      const { errors, unchanged } = await archive.onto();
      assert.deepEqual([errors, inodes(), changedLines()], [[], before, []]);
      assert.ok(unchanged > 0.9 * before.length);
    });

    it('gains one word in one line when one text gains it', async () => {
      const edits = editEach(
        archive,
        (line) => TEXT.test(line) && !DERIVED.test(line),
        (line) => line.replace('> "', `> "${WORD} `),
        7919,
      );
      const { errors, files: patched } = await archive.onto();
      assert.deepEqual(errors, []);
      const lines = changedLines();
      const word = /Zo(ë|&#235;)-(林|&#26519;) /g;
      assert.deepEqual(
        lines.filter(({ lost, gained }) => gained.replace(word, '') !== lost),
        [],
      );
      console.log(`\n    ${dialect}: ${edits} edits, in ${patched.length} of ${Object.keys(files).length} files`);
      assert.ok(lines.length > 0.9 * Object.keys(files).length);
    });

    it('gains no word when a statement is then deleted', async () => {
      editEach(
        archive,
        (line) => DELETABLE.test(line),
        () => '',
        104729,
      );
      const { errors } = await archive.onto();
      assert.deepEqual(
        errors.filter(({ code }) => code === 'not-in-place' || code === 'changed-since'),
        [],
      );
      assert.deepEqual(
        changedLines().filter(({ lost, gained }) => gained.length >= lost.length),
        [],
      );
    });

    it('converts to the edited graph', async () => {
      const exported = await Archive.of({});
      for await (const event of exportFiles([archive.rdf], { jobs: 1 })) {
        if (event.kind === 'record' && !event.id.includes('~'))
          exported.write(`${event.id.replaceAll('/', '_')}.xml`, event.xml);
      }
      const found = new Set(await statementsOf(archive.folder));
      const wanted = await statementsOf(exported.folder);
      assert.deepEqual(wanted.filter((line) => !found.has(line)).slice(0, 5), []);
      assert.ok(wanted.filter((line) => line.includes(WORD)).length > 0.5 * Object.keys(files).length);
    });
  });
}
