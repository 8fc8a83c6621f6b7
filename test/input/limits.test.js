import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { listInputs } from '../../dist/input/list-inputs.js';
import { readRecords } from '../../dist/input/read-records.js';
import { DEFAULT_LIMITS } from '../../dist/xml/input-limits.js';
import { folderWith } from '../support/cli.js';
import { read, zipOf } from '../support/reading.js';

const nested = (depth, inner = '') => '<a>'.repeat(depth) + inner + '</a>'.repeat(depth);
const multiplying = (seed, levels) => {
  const declarations = Array.from({ length: levels }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
  return `<!DOCTYPE eac [<!ENTITY e0 "${seed}">${declarations.join('')}]><eac>&e${levels};</eac>`;
};

function assertRefused({ documents, problems }, flag) {
  assert.equal(documents.length, 0);
  assert.deepEqual(
    problems.map(({ code }) => code),
    ['limit-exceeded'],
  );
  assert.ok(problems[0].message.endsWith(flag), problems[0].message);
}

describe('limits', () => {
  const long = 'x'.repeat(5000);
  const CASES = [
    ['nesting', `<eac>${nested(500)}</eac>`, '--max-depth', {}, { depth: 501 }],
    ['nesting around a record', nested(600, '<eac/>'), '--max-depth', {}, { depth: 600 }],
    ['entities in entities', multiplying('ha', 7), '--max-entity-size', {}, { entityExpansion: 2e7, valueSize: 3e7 }],
    ['entities with tags', multiplying('<a/>', 4), '--max-entity-size', { entityExpansion: 9999 }, {}],
    [
      'one entity used often',
      `<!DOCTYPE eac [<!ENTITY e "${long}">]><eac>${'<a>&e;</a>'.repeat(2001)}</eac>`,
      '--max-entity-size',
      {},
      { entityExpansion: 2e7 },
    ],
    ['a text', `<eac>${long}</eac>`, '--max-value-size', { valueSize: 4999 }, { valueSize: 5000 }],
    ['a text in pieces', `<eac>${long}<![CDATA[${long}]]></eac>`, '--max-value-size', { valueSize: 9999 }, {}],
    ['an attribute', `<eac a="${long}"/>`, '--max-value-size', { valueSize: 4999 }, {}],
    ['a comment', `<eac><!--${long}--></eac>`, '--max-value-size', { valueSize: 4999 }, {}],
    ['a record', `<eac>${nested(100)}</eac>`, '--max-record-size', { recordSize: 700 }, { recordSize: 711 }],
  ];
  for (const [title, content, flag, low, high] of CASES) {
    it(`refuse ${title} past ${flag}, and take it when that is raised`, async () => {
      assertRefused(await read(content, low), flag);
      assert.deepEqual((await read(content, high)).faults, []);
    });
  }

  it('hold for each record, not for a file of many', async () => {
    assert.equal((await read(`<all>${'<eac>a</eac>'.repeat(500)}</all>`, { recordSize: 100 })).texts.length, 500);
  });

  it('are not troubled by a million million empty entities', async () => {
    assert.deepEqual((await read(multiplying('', 12))).texts, ['']);
  });

  for (const [start, piece, flag] of [
    ['<eac>', 'x', '--max-value-size'],
    ['<eac><!--', '<', '--max-value-size'],
    ['<eac>', '<a>', '--max-depth'],
    ['<eac>', '<a/>', '--max-record-size'],
    ['<all>', '<other>text</other>', '--max-record-size'],
  ]) {
    it(`stop the reading of an endless ${start}${piece}${piece}…`, async () => {
      const chunk = Buffer.from(piece.repeat(50_000));
      async function* chunks() {
        yield Buffer.from(start);
        for (;;) yield chunk;
      }
      assertRefused(await read({ name: 'endless', chunks }, { valueSize: 1e6, recordSize: 6e6 }), flag);
    });
  }

  it('refuse an archive that unpacks to far more than text does, and go on to the next file', async () => {
    const content = `<all>${`<eac>${' '.repeat(1e6)}</eac>`.repeat(25)}</all>`;
    const folder = folderWith({
      'a.xml.gz': gzipSync(content),
      'b.zip': zipOf({ 'b.xml': content }),
      'c.xml': '<eac/>',
    });
    async function outcome(limits) {
      const last = [];
      for await (const file of listInputs([folder], limits)) {
        let item = file;
        if (file.chunks) for await (item of readRecords(file, { roots: ['eac'], limits }));
        last.push(item.message?.split(' ').at(-1) ?? 'read');
      }
      return last;
    }
    assert.deepEqual(await outcome(DEFAULT_LIMITS), ['--max-archive-ratio', '--max-archive-ratio', 'read']);
    assert.deepEqual(await outcome({ ...DEFAULT_LIMITS, archiveRatio: 2000 }), ['read', 'read', 'read']);
  });
});
