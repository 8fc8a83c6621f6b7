// The W3C's query and update suites, through our endpoint. Where bare Oxigraph fails a test, ours must answer as it does.
import assert from 'node:assert/strict';
import { DataFactory, Writer } from 'n3';
import oxigraph from 'oxigraph';
import { BASE, closeAll, serve, storeOf } from '../support/store.js';
import {
  canonical,
  expectedAt,
  quadsIn,
  readAnswer,
  rowsOfGraph,
  SUITE,
  testsOf,
  textAt,
  triplesAt,
} from '../support/w3c-suite.js';

const UNION = 'the default graph is the union of the named ones, and the test needs it apart from them';
const SKOLEM = 'the store gives each blank node an IRI, and the test asks what kind of term it is';

const SKIPPED = Object.fromEntries(
  Object.entries({
    [UNION]: `add/add07 copy/copy01 copy/copy06 move/move01 basic-update/insert-where-04 basic-update/insert-using-01
      clear/dawg-clear-default-01 clear/dawg-clear-named-01 drop/dawg-drop-default-01 drop/dawg-drop-named-01
      delete-data/dawg-delete-data-05 delete-where/dawg-delete-where-05 delete/dawg-delete-05 delete/dawg-delete-using-01`,
    [SKOLEM]: 'expr-builtin/dawg-isBlank-1 expr-builtin/dawg-isURI-1 expr-builtin/dawg-isIRI-1 sort/dawg-sort-8',
  }).flatMap(([reason, ids]) => ids.split(/\s+/).map((id) => [id, reason])),
);

const MANIFESTS = [
  'sparql10/manifest',
  ...['query', 'results', 'update'].map((name) => `sparql11/manifest-sparql11-${name}`),
];
const JSON_RESULTS = 'application/sparql-results+json';
const LOOSE = `${BASE}graph/other`;
const REFUSED = 'refused';

/** The refusals of valid SPARQL that the manual lists. */
const LISTED =
  /^(SERVICE is not supported|LOAD is not supported|the function <\S+> is not supported|there is no graph)/;

describe("the W3C's SPARQL suites", () => {
  let url;
  before(async () => {
    url = `${await serve(await storeOf(''), { token: 'secret' })}sparql`;
  });
  after(closeAll);

  async function send(parameters, accept = `${JSON_RESULTS}, application/n-triples`) {
    const headers = { accept, authorization: 'Bearer secret' };
    const response = await fetch(url, { method: 'POST', headers, body: new URLSearchParams(parameters) });
    assert.ok(response.status < 500, `status ${response.status}`);
    return { ok: response.ok, type: response.headers.get('content-type'), text: await response.text() };
  }

  /** Puts the same graphs in our store, in place of all that it had, and in a bare Oxigraph. */
  async function fill({ data, graphs }) {
    const bare = new oxigraph.Store();
    const blocks = [...data.map((file) => ({ file })), ...graphs].map(({ name, file }) => {
      const triples = new Writer({ format: 'N-Triples' }).quadsToString(triplesAt(file));
      bare.load(triples, { format: 'nt', lenient: true, to_graph_name: name && oxigraph.namedNode(name) });
      return `GRAPH <${name ?? LOOSE}> { ${triples} }`;
    });
    const { ok, text } = await send({ update: `DROP ALL ; INSERT DATA { ${blocks.join('\n')} }` });
    assert.ok(ok, text);
    return bare;
  }

  const textOf = (file) => `BASE <${file}> ${textAt(file)}`;
  const datasetOf = ({ graphs }, prefix, own) => [[own, LOOSE], ...graphs.map(({ name }) => [prefix, name])];

  function orRefused(action) {
    try {
      return action();
    } catch {
      return REFUSED;
    }
  }

  function judge({ ours, bare, expected, isOrdered }) {
    const [a, b, right] = [ours, bare, expected].map((answer) => canonical(answer, isOrdered));
    const isRight = (answer) => JSON.stringify(answer) === JSON.stringify(right);
    if (!isRight(a)) assert.deepEqual(a, isRight(b) ? right : b);
  }

  async function syntax({ type, file }) {
    const { ok, text } = await send({ [file.endsWith('.ru') ? 'update' : 'query']: textOf(file) });
    if (type.startsWith('Positive')) assert.ok(ok || LISTED.test(text), text);
    else if (ok) new oxigraph.Store()[file.endsWith('.ru') ? 'update' : 'query'](textOf(file));
  }

  async function query({ file, before, result }) {
    const text = textOf(file);
    const from = Array.from(text.matchAll(/^\s*FROM\s+(?:NAMED\s+)?<(.*?)>/gim), ([, iri]) => new URL(iri, file).href);
    const bare = await fill(
      from.length > 0 ? { data: [], graphs: [...new Set(from)].map((name) => ({ name, file: name })) } : before,
    );
    const needsDataset = from.length === 0 && (before.graphs.length > 0 || /\bGRAPH\b/i.test(text));
    const parameters = [
      ['query', text],
      ...(needsDataset ? datasetOf(before, 'named-graph-uri', 'default-graph-uri') : []),
    ];
    const table = { csv: 'text/csv', tsv: 'text/tab-separated-values' }[result.split('.').at(-1)];
    const reply = await send(parameters, table);
    if (table) {
      const unlabelled = (answer) => answer.replace(/_:\w+|<?http:\S+\/genid\/\w+>?/g, '_:b');
      return assert.equal(unlabelled(reply.text), unlabelled(bare.query(text, { results_format: table })));
    }
    const isGraph = /\b(CONSTRUCT|DESCRIBE)\b/i.test(text.replace(/#.*|<.*?>/g, ''));
    const [format, results_format] = isGraph ? ['nt', 'nt'] : ['srj', JSON_RESULTS];
    judge({
      ours: reply.ok ? readAnswer(reply.text, format) : REFUSED,
      bare: orRefused(() => readAnswer(bare.query(text, { results_format }), format)),
      expected: expectedAt(result),
      isOrdered: /ORDER BY[^}]*$/i.test(text) && !isGraph,
    });
  }

  async function update({ file, before, result }) {
    const text = textOf(file);
    const expected = rowsOfGraph(quadsIn(await fill(result)));
    const bare = await fill(before);
    const needsDataset = !/\b(USING|WITH)\b/i.test(text) && before.graphs.length > 0 && before.data.length > 0;
    const dataset = needsDataset ? datasetOf(before, 'using-named-graph-uri', 'using-graph-uri') : [];
    const { ok } = await send([['update', text], ...dataset]);
    const quads = readAnswer((await send({ query: 'SELECT * { GRAPH ?g { ?s ?p ?o } }' })).text, 'srj');
    judge({
      ours: ok
        ? quads.map((row) => (row.g.value === LOOSE ? { ...row, g: DataFactory.defaultGraph() } : row))
        : REFUSED,
      bare: orRefused(() => bare.update(text) ?? rowsOfGraph(quadsIn(bare))),
      expected,
    });
  }

  for (const test of MANIFESTS.flatMap((name) => testsOf(`${SUITE}${name}.ttl`))) {
    const run = test.type.includes('Syntax') ? syntax : test.type.startsWith('Update') ? update : query;
    const reason = SKIPPED[test.id.replace(/^sparql1.\//, '')];
    if (reason) it.skip(`${test.id}: ${reason}`);
    else it(test.id, () => run(test));
  }
});
