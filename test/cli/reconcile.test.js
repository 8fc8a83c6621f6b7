import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import { folderWith, run } from '../support/cli.js';
import { item, startWikidata } from '../support/wikidata.js';

const ZOE = `<?xml version="1.0" encoding="ISO-8859-1"?>
<eac-cpf xmlns='urn:isbn:1-931666-33-4'>
    <control>
        <recordId>zoë 1</recordId>
        <maintenanceStatus>new</maintenanceStatus>
        <maintenanceAgency><agencyName>Saltmere Record Office</agencyName></maintenanceAgency>
        <maintenanceHistory>
            <maintenanceEvent>
                <eventType>created</eventType>
                <eventDateTime>2019</eventDateTime>
                <agentType>human</agentType>
                <agent>The archivist</agent>
            </maintenanceEvent>
        </maintenanceHistory>
    </control>
    <cpfDescription>
        <identity>
            <entityType>person</entityType>
            <!-- as she signed -->
            <nameEntry><part>Aubrac, Zoë</part></nameEntry>
        </identity>
        <description>
            <existDates><dateRange><fromDate>1900</fromDate><toDate>1980</toDate></dateRange></existDates>
        </description>
    </cpfDescription>
</eac-cpf>
`.replaceAll('\n', '\r\n');

const TOM = `<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new">
    <recordId>tom</recordId>
    <maintenanceAgency><agencyName>Saltmere Record Office</agencyName></maintenanceAgency>
    <maintenanceHistory>
      <maintenanceEvent maintenanceEventType="created">
        <agent agentType="human">The archivist</agent>
        <eventDateTime>2019</eventDateTime>
      </maintenanceEvent>
    </maintenanceHistory>
  </control>
  <cpfDescription>
    <identity>
      <entityType value="person"/>
      <nameEntry audience="internal"><part>Nightjar, Agent</part></nameEntry>
      <nameEntry><part>Orme, Tom</part></nameEntry>
      <identityId audience="internal">http://viaf.org/viaf/424242</identityId>
    </identity>
  </cpfDescription>
</eac>
`;

const ITEMS = [
  item('Q11', 'Zoë Aubrac', { language: 'mul', born: '1900-04-01', died: '1980' }),
  item('Q22', 'Tom Orme'),
];
const REVIEWED = 'agent,item,status\nhttp://localhost:7878/agent/tom,Q22,match\n';

describe('eac-rdf reconcile', () => {
  let standIn;
  let cwd;
  beforeEach(async () => {
    standIn = await startWikidata(ITEMS);
    cwd = folderWith({ 'in/a/zoe.xml': Buffer.from(ZOE, 'latin1'), 'in/orme.xml': TOM, 'reviewed.csv': REVIEWED });
  });
  afterEach(() => standIn.close());

  const reconcile = (...args) =>
    run(['reconcile', '--api', standIn.api, ...args], { cwd, env: { XDG_CACHE_HOME: cwd } });
  const lookUp = (...args) => reconcile(...args, '--contact', 'me@example.org', '-o', 'links.csv');
  const read = (path, encoding = 'latin1') => readFileSync(join(cwd, path), encoding);
  const rows = () => parse(read('links.csv', 'utf8'), { bom: true, columns: true });
  const outcomes = () =>
    rows()
      .map(({ name, item, status }) => `${name}: ${status} ${item}`)
      .sort();
  const isKeptIn = (copy, original) => {
    const lines = original.split('\n');
    for (const line of copy.split('\n')) if (line === lines[0]) lines.shift();
    return lines.length === 0;
  };

  it('goes from XML to CSV, through a spreadsheet, to XML that has only gained the link and an event', async () => {
    assert.equal((await lookUp('in', '--base', 'https://example.org/')).status, 0);
    assert.deepEqual(outcomes(), ['Aubrac, Zoë: match Q11', 'Orme, Tom: review Q22']);

    const table = [Object.keys(rows()[0]), ...rows().map((row) => Object.values({ ...row, status: 'match' }))];
    writeFileSync(join(cwd, 'links.csv'), iconv.encode(table.map((row) => row.join(';')).join('\r\n'), 'windows-1252'));
    const applied = await reconcile('in', '--apply', 'links.csv', '-o', 'out', '--reviewer', 'Zoë');
    assert.equal(applied.status, 0, applied.stderr);
    for (const [path, original, id] of [
      ['a/zoe.xml', ZOE, 'Q11'],
      ['orme.xml', TOM, 'Q22'],
    ]) {
      const copy = read(`out/${path}`);
      assert.ok(isKeptIn(copy, original), copy);
      assert.ok(copy.includes(`http://www.wikidata.org/entity/${id}`));
      assert.equal(copy.match(/<maintenanceEvent\b/g).length, 2);
      assert.match(copy.replace('Ã«', 'ë'), /The archivist.*>Zoë</s);
    }

    const again = await reconcile('out', '--apply', 'links.csv', '-o', 'again');
    assert.match(again.stderr, /Added 0 links.*2 already there/);
    for (const path of ['a/zoe.xml', 'orme.xml']) assert.equal(read(`again/${path}`), read(`out/${path}`));
    rmSync(join(cwd, 'links.csv'));
    await lookUp('out');
    assert.ok(rows().every(({ status, evidence }) => status === 'match' && /already links/.test(evidence)));
  });

  it('never sends internal content, and sends nothing twice', async () => {
    await lookUp('in', '--include-internal');
    const sent = JSON.stringify(standIn.requests);
    assert.match(sent, /Tom Orme/);
    assert.doesNotMatch(sent + read('links.csv'), /Nightjar|424242/);
    rmSync(join(cwd, 'links.csv'));
    assert.match((await lookUp('in')).stderr, /Sent 0 requests/);
    assert.ok(existsSync(join(cwd, 'eac-rdf/wikidata')));
  });

  it('looks up the agents of a store, and applies links to it once', async () => {
    await run(['load', 'in', '--store', 'store'], { cwd });
    await lookUp('--store', 'store');
    assert.deepEqual(outcomes(), ['Aubrac, Zoë: match Q11', 'Orme, Tom: review Q22']);
    assert.doesNotMatch(JSON.stringify(standIn.requests), /Nightjar|424242/);
    for (const added of [/Added 1 link/, /Added 0 links/]) {
      assert.match((await reconcile('--store', 'store', '--apply', 'reviewed.csv')).stderr, added);
    }
    const query = 'SELECT ?item { ?agent <http://www.w3.org/2002/07/owl#sameAs> ?item }';
    const { stdout } = await run(['query', query, '--store', 'store', '--format', 'csv'], { cwd });
    assert.equal(stdout, 'item\r\nhttp://www.wikidata.org/entity/Q22\r\n');
    await run(['export', '--store', 'store', '--include-internal', '-o', 'out'], { cwd });
    assert.match(read('out/tom.xml'), /Linked to Wikidata item Q22.*Nightjar.*entity\/Q22/s);
  });

  it('keeps the decisions of the sheet that it writes to, and asks only about what is new', async () => {
    writeFileSync(join(cwd, 'links.csv'), REVIEWED.replace('match', 'none'));
    await lookUp('in', '--refresh');
    assert.deepEqual(outcomes(), [': none Q22', 'Aubrac, Zoë: match Q11']);
    assert.doesNotMatch(JSON.stringify(standIn.requests), /Orme|Q22/);
  });

  it('leaves a sheet alone that it cannot read', async () => {
    const renamed = REVIEWED.replace('status', 'decision');
    writeFileSync(join(cwd, 'links.csv'), renamed);
    assert.deepEqual([(await lookUp('in')).status, read('links.csv'), standIn.requests], [1, renamed, []]);
  });

  it('marks a failed look-up as failed, and fails', async () => {
    standIn.intercept = ({ search }) => search === 'Tom Orme' && { body: { error: { code: 'bad', info: 'No.' } } };
    const { status, stderr } = await lookUp('in');
    assert.deepEqual([status, outcomes()], [1, ['Aubrac, Zoë: match Q11', 'Orme, Tom: failed ']]);
    assert.match(stderr, /error: Orme, Tom: .*failed/);
  });

  it('says so when there is no network, and writes no file', async () => {
    await standIn.close();
    const { status, stderr } = await lookUp('in');
    assert.deepEqual([status, existsSync(join(cwd, 'links.csv'))], [1, false]);
    assert.match(stderr, /no network/);
  });

  it('reports a link to an agent that is not there, and applies the others', async () => {
    writeFileSync(join(cwd, 'reviewed.csv'), `${REVIEWED}http://localhost:7878/agent/nobody,Q5,match\n`);
    const { status, stderr } = await reconcile('in', '--apply', 'reviewed.csv', '-o', 'out');
    assert.match(stderr, /reviewed\.csv:3: error: .*agent\/nobody/);
    assert.deepEqual([status, read('out/orme.xml').includes('Q22'), read('out/a/zoe.xml')], [1, true, ZOE]);
  });

  it('keeps a file of many records whole, and gives those of a packed file a file each', async () => {
    const harvest = `<list>\n${TOM.replace('>tom<', '>other<')}${TOM}</list>`;
    writeFileSync(join(cwd, 'all.xml'), harvest);
    await reconcile('all.xml', '--apply', 'reviewed.csv', '-o', 'out');
    assert.ok(isKeptIn(read('out/all.xml'), harvest));
    assert.deepEqual(
      read('out/all.xml')
        .split('</eac>')
        .map((part) => part.includes('Q22')),
      [false, true, false],
    );

    writeFileSync(join(cwd, 'all.xml.gz'), gzipSync(harvest));
    await reconcile('all.xml.gz', '--apply', 'reviewed.csv', '-o', 'unpacked');
    assert.deepEqual(readdirSync(join(cwd, 'unpacked')), ['other.xml', 'tom.xml']);
    assert.match(read('unpacked/tom.xml'), /entity\/Q22/);
  });

  it('links files where they are when the folder is its own output', async () => {
    await reconcile('in', '--apply', 'reviewed.csv', '-o', 'in');
    assert.deepEqual([readdirSync(join(cwd, 'in')), read('in/orme.xml').includes('Q22')], [['a', 'orme.xml'], true]);
  });

  it('writes QuickStatements from the reviewed file alone', async () => {
    await reconcile('--apply', 'reviewed.csv', '--quickstatements', 'qs.txt', '--id-property', 'P9', '--archive', 'Q8');
    assert.deepEqual([read('qs.txt'), standIn.requests], ['Q22\tP9\t"tom"\nQ22\tP485\tQ8\n', []]);
  });

  for (const [call, advice] of [
    ['in -o links.csv', /--contact/],
    ['in --apply reviewed.csv', /add -o/],
    ['in --apply reviewed.csv -o in/out', /inside the input/],
  ]) {
    it(`refuses the call "${call}"`, async () => {
      const { status, stderr } = await reconcile(...call.split(' '));
      assert.deepEqual([status, standIn.requests], [2, []]);
      assert.match(stderr, advice);
    });
  }
});
