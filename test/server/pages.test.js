import assert from 'node:assert/strict';
import { Graph } from '../../dist/rdf/graph.js';
import { readRdf } from '../../dist/rdf/read-rdf.js';
import { rdfs } from '../../dist/rdf/vocabulary.js';
import { createServer } from '../../dist/server/server.js';
import { closeAll, closeLater, storeOf } from '../support/store.js';

const BASE = 'https://archive.example.org/data/';
const range = (count, write) => Array.from({ length: count }, (_, i) => write(i + 1)).join('\n');
const described = (id, rest) =>
  `<record/${id}> { <record/${id}> a rico:Record ; rico:describesOrDescribed <agent/${id}> . <agent/${id}> a rico:Person ; ${rest} }`;

const DATA = `
  ${described(
    'ada',
    `rdfs:label "Marsh, Ada" ; rico:beginningDate "1850"^^xsd:gYear ; owl:sameAs <http://viaf.org/viaf/5678> ;
    rico:isAgentAssociatedWithAgent <agent/pell>, ${range(300, (n) => `<agent/friend-${n}>,`)} <agent/é%204> ; rico:hasChild <agent/v1.ttl> ;
    rico:performsOrPerformed [ a rico:Activity ; rico:hasActivityType [ rdfs:label "Dredging" ] ] .
    <agent/pell> rico:name "Pell, Barnaby" . <relation/1> a rico:SiblingRelation ; rico:relationConnects <agent/ada>, <agent/é%204> .`,
  )}
  ${described('é%204', 'rdfs:label "سميرة"@ar ; rico:hasSibling <http://viaf.org/viaf/5678> .')}
  ${described('v1.ttl', 'rdfs:label "Suffix" .')}
  ${described(
    'odd',
    `rdfs:label "</script><b id='x'>Odd" ; owl:sameAs <javascript:x()> ; rdfs:seeAlso <data:text/html,x> ;
    schema:description "</script><script>x()" ; rico:history "<p onclick='x()'>Kept<script>x()</script></p>"^^rdf:HTML .`,
  )}
  <record/f> { <record/f> rico:describesOrDescribed <resource/f> . <resource/f> a rico:RecordSet ; rico:title "Ferry papers" ; rico:hasOrganicProvenance <agent/ada> .
    ${range(120, (n) => `<resource/f> rico:directlyIncludes <resource/f/c${n}> . <resource/f/c${n}> a rico:RecordSet ; rico:title "Log ${121 - n}" ; rico:rankInSequence ${121 - n} .`)}
    <resource/f/c1> rico:hasDirectPart <resource/f/a>, <resource/f/b> . <resource/f/a> a rico:Record ; rico:title "Back" .
    <resource/f/b> a rico:Record ; rico:title "Front" ; rico:directlyPrecedesInSequence <resource/f/a> . }
  <places> { <place/quay> a rico:Place ; rdfs:label "North Quay" .
    <https://other.example.org/agent/7> a rico:Family ; rico:hasOrHadAgentName [ rico:textualValue "Lark family" ] ; rico:hasOrHadLocation <place/quay> . }`;

async function siteOf(trig, site) {
  const app = closeLater(await createServer(await storeOf(trig, { base: BASE }), { site }));
  return (url, accept = 'text/html', headers = {}) => app.inject({ url, headers: { accept, ...headers } });
}

async function parsed({ rawPayload }, format) {
  const graph = new Graph();
  await readRdf([rawPayload], format, { file: 'reply', base: BASE }, (s, p, o) => graph.add(s, p, o));
  return graph;
}

describe('the site', () => {
  let get;
  const page = async (url) => (await get(url)).body;

  before(async () => {
    get = await siteOf(DATA, {
      title: 'Ferry & Quay',
      publisher: 'Record Office',
      licence: 'https://creativecommons.org/licenses/by/4.0/',
    });
  });
  after(closeAll);

  for (const [format, extension, type] of [
    ['ttl', 'ttl', 'text/turtle'],
    ['nt', 'nt', 'application/n-triples'],
    ['jsonld', 'jsonld', 'application/ld+json'],
    ['rdfxml', 'rdf', 'application/rdf+xml'],
  ]) {
    it(`answers with ${type} by Accept and by suffix`, async () => {
      const reply = await get('/agent/ada', `text/html;q=0.5, ${type}`);
      assert.equal(reply.headers['content-type'].split(';')[0], type);
      assert.match(reply.headers.vary, /\bAccept\b(?!-)/);
      assert.equal((await parsed(reply, format)).get(`${BASE}agent/ada`).first(rdfs('label')).text, 'Marsh, Ada');
      assert.equal(await page(`/agent/ada.${extension}`), reply.body);
    });

    it(`offers the whole graph as ${type}, with what belongs to no record`, async () => {
      const graph = await parsed(await get(`/dump.${extension}`), format);
      for (const path of ['agent/ada', 'resource/f/c120', 'place/quay']) assert.ok(graph.get(BASE + path), path);
    });
  }

  it('answers 304 to the tag of the same format only', async () => {
    const held = { 'if-none-match': (await get('/agent/ada')).headers.etag };
    assert.equal((await get('/agent/ada', 'text/html', held)).statusCode, 304);
    assert.equal((await get('/agent/ada', 'text/turtle', held)).statusCode, 200);
  });

  for (const [url, status, accept] of [
    ['/agent/nobody', 404],
    ['/agent/nobody.ttl', 404],
    ['/agent/a%3E%20%22b', 404, 'text/turtle'],
    ['/describe?iri=a%3Eb', 404],
    ['/describe?iri=http://a:b/%25zz', 404],
    ['/agent/[a]%EF%BF%BD', 404],
    ['/assets/..%2Fsite.js', 404],
    ['/resource/f?page=4', 404],
    ['/sitemap-2.xml', 404],
    ['/agent/ada', 406, 'image/png'],
    ['/search?q=a&from=soon', 400],
    ['/search?q=a&type=ship', 400],
  ]) {
    it(`answers ${url} with ${status}`, async () => assert.equal((await get(url, accept)).statusCode, status));
  }

  it("keeps every link under the base's path, whether or not a proxy takes the path off", async () => {
    const body = await page('/data/agent/ada');
    assert.equal(body, await page('/agent/ada'));
    assert.deepEqual(body.match(/(href|action)="\/(?!data\/)[^"]*/g), null);
  });

  it('resolves identifiers that need encoding, or that end like a suffix', async () => {
    assert.match(await page('/agent/%C3%A9%204'), /<h1><bdi lang="ar">سميرة/);
    assert.match(await page('/agent/v1.ttl'), /<h1><bdi>Suffix/);
  });

  it('lists hundreds of relations in full, and draws a few of each kind', async () => {
    const [picture, list] = (await page('/agent/ada')).split('</figure>');
    assert.equal(list.match(/href="\/data\/agent\/friend-/g).length, 300);
    assert.match(picture, /<small>Child<.*shows 12 of 303/s);
  });

  it("shows an agent's blank nodes, and the archives that name it as their creator", async () => {
    assert.match(await page('/agent/ada'), /Dredging.*Creator of.*Ferry papers/s);
  });

  it('follows a relation to an authority file back to the agent that has that identifier', async () => {
    assert.doesNotMatch(await page('/agent/%C3%A9%204'), /viaf/);
  });

  it('lists only some of the archives of an agent that very many units name, and says so', async () => {
    const units = range(
      600,
      (n) =>
        `<resource/x> rico:directlyIncludes <resource/x/${n}> . <resource/x/${n}> a rico:RecordSet ; rico:title "Unit ${n}" ; rico:hasOrHadHolder <agent/x> .`,
    );
    const { body } = await (await siteOf(`${described('x', 'rdfs:label "Archive" .')} <record/y> { ${units} }`))(
      '/agent/x',
    );
    assert.match(body, /Holder of \(600\).*href="\/data\/search\?repository=[^"]+agent%2Fx"/s);
    assert.equal(body.match(/<bdi>Unit /g).length, 50);
  });

  it('says who mentions an agent that has no record', async () => {
    assert.match(await page('/agent/pell'), /Pell, Barnaby.*no record.*Mentioned by.*Marsh, Ada/s);
  });

  it("keeps a record's text as text", async () => {
    const { body, headers } = await get('/agent/odd');
    assert.doesNotMatch(body, /<b id|onclick|<script>|href="(javascript|data):/);
    assert.match(body, />Kept</);
    assert.equal(JSON.parse(body.match(/ld\+json">(.*?)<\/script>/s)[1]).name, "</script><b id='x'>Odd");
    assert.match(headers['content-security-policy'], /^default-src 'none'(?!.*script-src)/);
    assert.doesNotMatch(await page('/search?q="><b>odd'), /<b>/);
  });

  it("pages a finding aid's children in their order", async () => {
    const logs = async (url) => [...(await page(url)).matchAll(/<bdi>Log (\d+)/g)].map(([, n]) => Number(n));
    assert.deepEqual(
      await logs('/resource/f?page=2'),
      Array.from({ length: 50 }, (_, i) => 51 + i),
    );
    assert.match(await page('/resource/f/c1'), /<bdi>Front.*<bdi>Back/s);
    assert.match(await page('/resource/f/a'), /Breadcrumb.*Ferry papers.*Log 120.*<\/nav>/s);
  });

  it('has a page for a record, a relation, a place, and an agent under another base', async () => {
    assert.match(await page('/record/ada'), /<h1><bdi>Record of Marsh, Ada/);
    assert.match(await page('/relation/1'), /Sibling relation.*Marsh, Ada and /s);
    assert.match(await page('/place/quay'), /About this place.*href="\/data\/describe\?iri=https%3A%2F%2Fother/s);
    assert.match(await page('/describe?iri=https://other.example.org/agent/7'), /<h1><bdi>Lark family/);
  });

  it('searches, as a page and as JSON', async () => {
    assert.match(await page('/search?q=ada+marhs'), /1 result.*href="\/data\/agent\/ada"/s);
    const { total, results } = (await get('/search?q=marsh&type=person&to=1900', 'application/json')).json();
    assert.deepEqual([total, results[0].iri, results[0].begin], [1, `${BASE}agent/ada`, '1850']);
    assert.equal((await get('/search?q=marsh&to=1800&format=json')).json().total, 0);
  });

  it('shows its settings and holdings on the home page, and browses by letter', async () => {
    assert.match(await page('/'), /Ferry &amp; Quay.*<b>4<\/b> People.*Record Office.*CC BY 4.0/s);
    assert.match(await page('/browse?type=person&letter=m'), /1 entry.*Marsh, Ada/s);
  });

  it('describes the data set in VoID and DCAT', async () => {
    const dataset = (await parsed(await get('/.well-known/void', '*/*'), 'ttl')).get(`${BASE}#dataset`);
    assert.equal(dataset.first('http://rdfs.org/ns/void#sparqlEndpoint'), `${BASE}sparql`);
    assert.match(dataset.first('http://purl.org/dc/terms/license'), /by\/4.0/);
    for (const dump of dataset.links('http://rdfs.org/ns/void#dataDump'))
      assert.equal((await get(new URL(dump).pathname)).statusCode, 200);
  });

  it('gives a browser the editor at /sparql, and leaves queries to the endpoint', async () => {
    assert.match(await page('/sparql'), /id="editor"/);
    assert.equal((await get('/sparql?query=ASK{}', 'text/html,*/*;q=0.8')).json().boolean, true);
  });

  it('leads crawlers to a sitemap, which is split when it is large', async () => {
    assert.match(
      await page('/robots.txt'),
      /Disallow: \/data\/search\n.*Sitemap: https:\/\/archive.example.org\/data\/sitemap.xml/s,
    );
    assert.match(await page('/sitemap.xml'), /<loc>https:\/\/archive.example.org\/data\/agent\/%C3%A9%204<\/loc>/);
    const large = await siteOf(
      `<record/x> { ${range(10_000, (n) => `<resource/x> rico:directlyIncludes <resource/x/${n}> .`)} }`,
    );
    assert.match((await large('/sitemap.xml')).body, /<sitemapindex.*sitemap-2.xml/s);
    assert.equal((await large('/sitemap-2.xml')).body.match(/<loc>/g).length, 1);
  });
});
