import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readRecords } from '../../dist/input/read-records.js';
import { DEFAULT_LIMITS } from '../../dist/xml/input-limits.js';
import { fileOf, read } from '../support/reading.js';

const oai = (body) =>
  `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>\n${body}</ListRecords></OAI-PMH>`;
const harvested = (xml) => `<record><header><identifier>i</identifier></header><metadata>${xml}</metadata></record>\n`;
const DELETED = '<record><header status="deleted"><identifier>gone</identifier></header></record>\n';
const sru = (...data) =>
  `<z:searchRetrieveResponse xmlns:z="http://www.loc.gov/zing/srw/"><z:records>${data
    .map((xml) => `\n<z:record><z:recordData>${xml}</z:recordData></z:record>`)
    .join('')}</z:records></z:searchRetrieveResponse>`;

/** Title, file, the text of each record, and the problems. */
const CASES = [
  ['a list with any prefixes', '<all><eac>a</eac><x><p:ead xmlns:p="u">b</p:ead></x><eac/></all>', ['a', 'b', '']],
  ['a record inside a record', '<all><eac>a<wrap><eac>b</eac><eac/></wrap></eac><eac>c</eac></all>', ['ab', 'c']],
  ['names that only start like a record', '<eacs><eac><eac2>a</eac2></eac></eacs>', ['a']],
  [
    'tags in comments, CDATA, instructions and attributes',
    '<all x="a>b"><!-- <eac> --><?p <eac>?><![CDATA[<eac>]]><eac y="/>"><!--</eac>--><?p </eac>?><![CDATA[</eac>]]></eac ></all>',
    ['</eac>'],
  ],
  [
    'a DOCTYPE with tags in it',
    `<!DOCTYPE all [<!-- ]> ' --><!ENTITY e "x]>"><?p ]>?>]><all><eac>&e;</eac></all>`,
    ['x]>'],
  ],
  ['another root name', '<authority><control>a</control></authority>', ['a']],
  [
    'documents joined end to end',
    '<?xml version="1.0"?><eac>a</eac>\n\ufeff<?xml version="1.0"?><eac>b</eac><ead>c</ead>',
    ['a', 'b', 'c'],
  ],
  ['padding after the record', '<eac>a</eac>\r\n\x1a\0\0', ['a']],
  ['an OAI-PMH response', oai(harvested('<eac>a</eac>') + DELETED + harvested('<m><ead>b</ead></m>')), ['a', 'b']],
  ['an OAI-PMH response of deleted records', oai(DELETED + DELETED), []],
  ['an OAI-PMH record under another name', oai(harvested('<other>a</other>') + harvested('<eac>b</eac>')), ['a', 'b']],
  ['an OAI-PMH response to another question', '<OAI-PMH><Identify/></OAI-PMH>', [], ['1:1 error no-record']],
  ['an SRU response', sru('<eac>a</eac>', '<eac>b</eac>'), ['a', 'b']],
  [
    'SRU records packed as strings',
    sru('&lt;?xml version="1.0"?&gt;&lt;eac&gt;a &amp;amp; &#233;&lt;/eac&gt;', ' <![CDATA[<eac>b &amp;</eac>]]>'),
    ['a & é', 'b &'],
  ],
  ['a broken packed record', sru('&lt;eac&gt;a', '&lt;eac&gt;b&lt;/eac&gt;'), ['b'], ['2:31 error cut-short']],
  ['an OAI-PMH error', '<OAI-PMH>\n<error code="badVerb">No</error></OAI-PMH>', [], ['2:1 error harvest-error']],
  ['an empty OAI-PMH answer', '<OAI-PMH><error code="noRecordsMatch"/></OAI-PMH>', [], ['1:10 warning harvest-error']],
  [
    'an SRU diagnostic',
    sru('<diagnostic><message>No</message></diagnostic>', '<eac>b</eac>'),
    ['b'],
    ['2:25 error harvest-error'],
  ],
  [
    'blank lines before the declaration',
    '\r\n\r\n <?xml version="1.0"?><eac>a</eac>',
    ['a'],
    ['3:2 warning late-declaration'],
  ],
  ['a record cut short', '<eac>\n<a>te', [], ['2:6 error cut-short']],
  ['a list cut short between records', '<all>\n<eac>a</eac>\n', ['a'], ['3:1 error cut-short']],
  ['a list cut short in a record', '<all><eac>a</eac>\n<eac><eac>b</eac>', ['a'], ['2:18 error cut-short']],
  ['a list with a wrong end tag', '<all><x><eac>a</eac>\n</y></all>', ['a'], ['2:1 error not-well-formed']],
  [
    'a broken record in a list',
    '<all><eac>a</eac>\n<eac><b></eac><eac>c</eac></all>',
    ['a', 'c'],
    ['2:9 error not-well-formed'],
  ],
  [
    'a record in a list with no end tag',
    '<all>\n<eac>a\n<eac>b</eac>\n<eac>\v</eac></all>',
    ['b'],
    ['2:1 error not-well-formed', '4:6 error not-well-formed'],
  ],
  ['text after the record', '<eac>a</eac>\nend', ['a'], ['2:1 error not-well-formed']],
  ['an empty file', '', [], ['1:1 error no-record']],
  ['only a declaration', '<?xml version="1.0"?>', [], ['1:22 error no-record']],
  ['plain text', '\nname;date', [], ['2:1 error not-xml']],
  ['a PDF', '%PDF-1.7\n', [], ['1:1 error not-xml']],
  ['a web page', '<!doctype html><p>503', [], ['1:1 error not-xml']],
];

describe('readRecords', () => {
  for (const [title, content, texts, faults = []] of CASES) {
    it(`reads ${title}`, async () => {
      const result = await read(content);
      assert.deepEqual({ texts: result.texts, faults: result.faults }, { texts, faults });
    });
  }

  it('finds the same records at the same places wherever the chunks are cut', async () => {
    // The reader waits for the first kilobyte, so the cases are moved past it.
    const padding = `<!--${'x'.repeat(1100)}-->\r\n`;
    for (const [title, content] of CASES) {
      const whole = await read(padding + content);
      for (const size of [1, 2, 3, 5, 11]) {
        const { documents, faults } = await read(fileOf(padding + content, size));
        assert.deepEqual([documents, faults], [whole.documents, whole.faults], `${title}, in chunks of ${size}`);
      }
    }
  });

  for (const [name, end] of [
    ['LF', '\n'],
    ['CRLF', '\r\n'],
    ['CR', '\r'],
  ]) {
    it(`gives each element its line and column in a file with ${name}`, async () => {
      const { documents } = await read(['<all>', '  <eac><a', '/>', '</eac> <eac><b/>', ' <c/></eac></all>'].join(end));
      const places = documents.flatMap(({ root }) => [root, ...root.children]).filter((node) => node.name);
      assert.deepEqual(
        places.map(({ name, line, column }) => `${name} ${line}:${column}`),
        ['eac 2:3', 'a 2:8', 'eac 4:8', 'b 4:13', 'c 5:2'],
      );
    });
  }

  it('keeps what stands around a record only when it is the whole file', async () => {
    const [whole] = (await read('<?xml version="1.0"?><?style a?><!DOCTYPE eac><!--b--><eac/><!--c-->\n')).documents;
    assert.deepEqual([whole.before.map(({ text }) => text), whole.after.map(({ text }) => text)], [['a', 'b'], ['c']]);
    const [listed] = (await read('<!--a--><all><!--b--><eac/><!--c--></all>')).documents;
    assert.deepEqual([listed.before, listed.after], [[], []]);
  });

  it('gives a record the namespaces and the base of the elements around it, and of no others', async () => {
    const { documents, faults } = await read(
      `<all xmlns="urn:a" xmlns:l="http://www.w3.org/1999/xlink" xml:base="http://example.org/a/">
        <x xmlns="urn:b" xml:base="b/"><eac l:href="h"/></x><eac/></all>`,
    );
    assert.deepEqual(faults, []);
    assert.deepEqual(
      documents.map(({ root, base }) => [root.namespace, base, root.attributes]),
      [
        ['urn:b', 'http://example.org/a/b/', [{ name: 'xlink:href', value: 'h' }]],
        ['urn:a', 'http://example.org/a/', []],
      ],
    );
  });

  it('hands on each record as it arrives, and closes the file when the caller stops', async () => {
    let [sent, isClosed] = [0, false];
    async function* chunks() {
      try {
        yield Buffer.from('<all>');
        for (;;) yield Buffer.from(`<eac>${++sent}${' '.repeat(2000)}</eac>`);
      } finally {
        isClosed = true;
      }
    }
    for await (const { text } of readRecords({ name: 'endless', chunks }, { roots: ['eac'], limits: DEFAULT_LIMITS })) {
      if (text.startsWith('<eac>50 ')) break;
    }
    assert.deepEqual({ sent, isClosed }, { sent: 50, isClosed: true });
  });

  it('gives a record or a problem for any file, and never throws', async () => {
    const pieces = [
      '<eac>',
      '</eac>',
      '<eac',
      '<a>',
      '</a>',
      '<a/>',
      '<',
      '>',
      '/',
      '"',
      "'",
      '&',
      ';',
      '&e;',
      '<!--',
      '-->',
    ];
    pieces.push(
      '<![CDATA[',
      ']]>',
      '<?',
      '?>',
      '<?xml ',
      '<!DOCTYPE a [',
      '<!ENTITY e ',
      ']',
      '\r',
      '\n',
      ' b=',
      'x:',
      '\xe9',
      '\0',
    );
    const content = fc
      .array(fc.constantFrom(...pieces), { maxLength: 14 })
      .map((parts) => Buffer.from(parts.join(''), 'latin1'));
    const property = fc.asyncProperty(content, async (bytes) => {
      const { documents, problems } = await read(bytes);
      assert.ok(documents.length > 0 || problems.some(({ severity }) => severity === 'error'));
      for (const { line, column } of problems) assert.ok(line >= 1 && column >= 1);
    });
    await fc.assert(property, { seed: 5, numRuns: 3000 });
  });
});
