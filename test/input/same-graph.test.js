import assert from 'node:assert/strict';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { convertRecords } from '../../dist/convert/convert-records.js';
import { folderWith } from '../support/cli.js';
import { zipOf } from '../support/reading.js';

const NAMESPACE = ' xmlns="urn:isbn:1-931666-33-4"';
const XLINK = ' xmlns:xlink="http://www.w3.org/1999/xlink"';
const RECORD = `<eac-cpf${NAMESPACE}${XLINK}>
  <control><recordId>R1</recordId></control>
  <cpfDescription>
    <identity><entityType>person</entityType><nameEntry><part>Zoé “Cœur” Marsh</part></nameEntry></identity>
    <relations><cpfRelation cpfRelationType="associative" xlink:href="R2"/></relations>
  </cpfDescription>
</eac-cpf>`;
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n${RECORD}`;

/** The statements of one file, without the layout, which rightly remembers how the record was written. */
async function convert(name, content) {
  const folder = folderWith({ [name]: content });
  const result = { statements: '', problems: [] };
  for await (const event of convertRecords([join(folder, name)], { format: 'nt', layout: false, jobs: 1 })) {
    if (event.kind === 'record') result.statements += Buffer.concat(event.output);
    result.problems.push(...(event.warnings ?? [event.problem]).map(({ code }) => code));
  }
  return result;
}

describe('a record, however its file was made,', () => {
  let statements;
  before(async () => {
    ({ statements } = await convert('a.xml', RECORD));
    assert.match(statements, /"Zoé “Cœur” Marsh"/);
    assert.match(statements, /agent\/R2>/);
  });

  const FILES = [
    ['UTF-16 and CRLF', 'a.XML', iconv.encode(declared('UTF-16').replaceAll('\n', '\r\n'), 'utf-16', { addBOM: true })],
    ['GB18030', 'a.xml', iconv.encode(declared('GB18030'), 'gb18030')],
    ['Windows-1252 that says it is UTF-8', 'a.xml', iconv.encode(declared('UTF-8'), 'windows-1252'), 'wrong-encoding'],
    ['a blank first line', 'a.xml', `\n${declared('UTF-8')}`, 'late-declaration'],
    ['an undeclared xlink prefix', 'a.xml', RECORD.replace(XLINK, ''), 'unbound-prefix'],
    ['an entity of HTML', 'a.xml', RECORD.replace('é', '&eacute;'), 'html-entity'],
    ['an entity of its own', 'a.xml', `<!DOCTYPE eac-cpf [<!ENTITY m "Marsh">]>${RECORD.replace('Marsh', '&m;')}`],
    ['no namespace', 'a.xml', RECORD.replace(NAMESPACE, '')],
    ['a prefix', 'a.xml', RECORD.replace(/<\/?/g, '$&e:').replace('xmlns=', 'xmlns:e=')],
    ['a root of another name', 'a.xml', RECORD.replaceAll('eac-cpf', 'authority')],
    ['another namespace', 'a.xml', RECORD.replace(NAMESPACE, ' xmlns="urn:other"')],
    ['an OAI-PMH response around it', 'a.xml', `<OAI-PMH><record><metadata>${RECORD}</metadata></record></OAI-PMH>`],
    ['gzip', 'a.xml.gz', gzipSync(RECORD)],
    ['zip', 'a.zip', zipOf({ 'x/a.xml': RECORD })],
  ];
  for (const [title, name, content, ...problems] of FILES) {
    it(`gives the same graph with ${title}`, async () => {
      assert.deepEqual(await convert(name, content), { statements, problems });
    });
  }
});
