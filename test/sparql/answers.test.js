import assert from 'node:assert/strict';
import { Parser } from 'n3';
import { readResults } from '../../dist/sparql/results.js';
import { ARITHMETIC, BIRTHS, DATES, day, shown, year } from '../support/answers.js';
import { BASE, closeAll, serve, storeOf } from '../support/store.js';

const SYNTAX = {
  'SELECT ?x { VALUES ?x {1 2 3} FILTER((?x=1 || ?x=2) IN (false)) }': '3',
  'SELECT ?x { VALUES ?x {1 2 3} } GROUP BY ?x HAVING (?x>1) (?x<3)': '2',
  'SELECT ?x { <record/R1> ^(^rico:identifier) ?x }': 'R1',
  'SELECT (STRAFTER(STR(rico:a\\-b), "#") AS ?x) {}': 'a-b',
  'SELECT (STRAFTER(STR(rico:a.b.c), "#") AS ?x) {}': 'a.b.c',
  'SELECT ?x { GRAPH <./record/R1> { ?r rico:identifier ?x } }': 'R1',
  'SELECT ?x FROM <x/../record/R1> { ?r rico:identifier ?x }': 'R1',
  'SELECT ?\\u0078 { GRAPH <record/\\u00521> { ?r rico:identifier ?x } }': 'R1',
  'SELECT ("\\\\u0041\\u0022" AS ?x) {} # \\u000A LIMIT 0': String.raw`\u0041"`,
  'BASE <record/> PREFIX r: <../record/> SELECT ?x { r:R1 rico:identifier ?x . <R1> ?p ?x }': 'R1',
  'SELECT ?x { <record/R1> !() ?x FILTER(isLiteral(?x) = TRUE) }': 'R1',
  'SELECT ?y { VALUES ?x { 1 1 } } GROUP BY (?x AS ?y)': '1',
  'SELECT ?b { SELECT (COUNT(?x) AS ?a) (?a*2 AS ?b) { VALUES ?x { 1 2 } } }': '4',
  'SELECT (COUNT(?x)*2 AS ?a) (BOUND(?a) AS ?b) { VALUES ?x { 1 2 } }': '4',
  'SELECT ?x { { ?r rico:identifier ?i MINUS { ?r rico:title ?x } } BIND(1 AS ?x) }': '1',
  'SELECT ?x { VALUES ?x { 1 } SERVICE SILENT <urn:x:elsewhere> { ?x ?p ?o } }': '1',
  'SELECT ("10-3-2 # < (" AS ?x) {}': '10-3-2 # < (',
  [`SELECT ?x { VALUES ?x { ${year('1801Z')} } FILTER(?x = ${day('1801-01-01Z')}) }`]: '1801Z',
};

describe('the answers of the endpoint', () => {
  let url;
  before(async () => {
    url = `${await serve(await storeOf(BIRTHS), { token: 'secret' })}sparql`;
  });
  after(closeAll);

  async function send(parameters, accept = '*/*') {
    const headers = { accept, authorization: 'Bearer secret' };
    const response = await fetch(url, { method: 'POST', headers, body: new URLSearchParams(parameters) });
    const body = Buffer.from(await response.arrayBuffer());
    assert.ok(response.ok, body.toString());
    return { body, hint: response.headers.get('query-hint') };
  }
  const values = async (query) => shown(readResults((await send({ query })).body).rows);

  for (const [query, expected] of Object.entries({ ...ARITHMETIC, ...SYNTAX, ...DATES })) {
    it(`${query} gives ${expected}`, async () => {
      // The endpoint puts a LIMIT of its own in each of these.
      const endings = query.includes('LIMIT') ? [''] : ['', '\nLIMIT 99999999999999999999', '\nVALUES ?unused { 1 }'];
      for (const ending of endings) assert.equal(await values(query + ending), expected, ending);
    });
  }

  for (const [query, expected] of Object.entries({ ...ARITHMETIC, ...SYNTAX, ...DATES })) {
    if (/^BASE|FROM|LIMIT/.test(query)) continue;
    it(`an update finds the same for ${query}`, async () => {
      const [, name] = /^SELECT (?:\(.*? AS )?(\?\S+?)\)? /.exec(query);
      const insert = `INSERT { GRAPH <graph/found> { <found> <text> ?text } } WHERE { { ${query} } BIND(STR(${name}) AS ?text) }`;
      await send({ update: insert });
      const found = await values('SELECT ?t { <found> <text> ?t }');
      await send({ update: 'DROP SILENT GRAPH <graph/found>' });
      assert.deepEqual(found.split(' ').sort(), expected.split(' ').sort());
    });
  }

  it('keep the datatype of a date', async () => {
    const { body } = await send(
      { query: 'SELECT (MAX(?d) AS ?x) { ?p rico:birthDate ?d }' },
      'text/tab-separated-values',
    );
    assert.match(body.toString(), /"1900"\^\^<.*#gYear>/);
  });

  it('compare dates of a property that an update has given its first date', async () => {
    await send({ update: `INSERT DATA { GRAPH <graph/new> { <new> rdfs:comment ${year(1700)} } }` });
    assert.equal(await values(`SELECT ?s { ?s rdfs:comment ?d FILTER(?d < ${day('1700-01-02')}) }`), 'new');
  });

  it('show an insertion on an IRI with a dot segment in its record', async () => {
    await send({ update: 'INSERT DATA { <./agent/R1> owl:sameAs <urn:x:1> }' });
    assert.equal(await values('SELECT ?g { GRAPH ?g { <agent/R1> owl:sameAs <urn:x:1> } }'), 'record/R1');
  });

  it('have one statement for a blank node that stands alone in a template', async () => {
    const { body } = await send({ query: 'CONSTRUCT { [ rdfs:label "a" ] } {}' });
    assert.equal(new Parser().parse(body.toString()).length, 1);
    await send({ update: 'INSERT DATA { [ rdfs:label "b" ] . (7) } ; INSERT { [ rdfs:label "c" ] } WHERE {}' });
    const objects = 'SELECT ?o { GRAPH <graph/other> { ?s ?p ?o } FILTER(?p != rdf:rest) } ORDER BY STR(?o)';
    assert.equal(await values(objects), '7 b c');
  });

  it('show the first statement of a graph that WITH names', async () => {
    await send({ update: 'WITH <graph/fresh> INSERT { <s> <p> 1 } WHERE { FILTER NOT EXISTS { ?s ?p ?o } }' });
    assert.equal(await values('SELECT ?g { GRAPH ?g { <s> <p> 1 } }'), 'graph/fresh');
  });

  it('name a term that does not exist when they are empty, in every format', async () => {
    const hint = 'rico:birthdate is not a term of RiC-O 1.1; did you mean rico:birthDate?';
    const forms = {
      'json xml csv tsv': ['SELECT *', 'ASK', 'SELECT (COUNT(*) AS ?n)'],
      'ttl nt jsonld rdfxml': ['CONSTRUCT { ?s rico:date ?d }'],
    };
    for (const [formats, heads] of Object.entries(forms)) {
      for (const [format, head] of formats.split(' ').flatMap((each) => heads.map((start) => [each, start]))) {
        const hintOf = async (where) => (await send({ query: `${head} { ${where} }`, format })).hint;
        assert.equal(await hintOf('?s rico:birthdate ?d'), hint, `${head} as ${format}`);
        assert.equal(await hintOf('?s rico:deathDate|rico:birthdate ?d'), null, `${head} as ${format}`);
        assert.equal(await hintOf(`<${BASE}nobody> rico:birthDate ?d`), null);
      }
    }
  });
});
