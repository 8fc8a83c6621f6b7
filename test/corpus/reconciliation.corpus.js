import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Ajv } from 'ajv';
import { iriOfServiceId } from '../../dist/server/reconciliation/ids.js';
import { run } from '../support/cli.js';
import { BASE, closeAll, serve, storeOfNQuads } from '../support/store.js';

const SHARED = fileURLToPath(new URL('../../../shared/', import.meta.url));
const SCHEMAS = join(SHARED, 'standards/reconciliation-0.2');
const AGENTS = `PREFIX rico: <https://www.ica.org/standards/RiC/ontology#>
  SELECT ?agent ?label ?isPerson {
    ?record rico:describesOrDescribed ?agent . ?agent <http://www.w3.org/2000/01/rdf-schema#label> ?label .
    BIND(EXISTS { ?agent a rico:Person } AS ?isPerson) } ORDER BY ?agent`;
const ABSENT = [
  'Victor Hugo',
  'Marie Curie',
  'Jean Moulin',
  'Hannah Smith',
  'Paul Favier',
  'Jean Pierre Favier',
  'Leopold Mozart',
].concat(
  ['Ministère de la Marine', 'Department of Chemistry', 'Harvard University', 'Bibliothèque nationale du Québec'],
  [
    'Archives nationales (Sénégal)',
    'Ministère',
    'Direction',
    'Bureau',
    'Bibliothèque',
    'France',
    'Department',
    'Club',
    'Jean',
  ],
);

/** A heading as someone types it. This shares no code with the product, so that it can judge it. */
function typed(heading, isPerson) {
  const bare = heading.replace(/\(.*?\)|\[.*?\]/g, '').replace(/,\s*(?:[bd]\. )?\d{4}[-\d. ]*$/, '');
  const [surname, forenames = ''] = bare.split(',');
  const plain = (isPerson ? `${forenames} ${surname}` : bare).normalize('NFD').replace(/\p{M}/gu, '');
  return plain
    .toLowerCase()
    .replace(/[\s.,]+/g, ' ')
    .trim();
}

describe('the reconciliation service over the corpus', () => {
  const ajv = new Ajv({ strict: false, validateSchema: false, validateFormats: false });
  let service;
  let agents;

  before(async () => {
    for (const name of readdirSync(SCHEMAS)) ajv.addSchema(JSON.parse(readFileSync(join(SCHEMAS, name), 'utf8')), name);
    const folders = ['eac2010', 'eac2'].map((name) => join(SHARED, 'corpus', name));
    const { stdout } = await run(['convert', ...folders, '--format', 'nq', '--no-layout']);
    const store = await storeOfNQuads(stdout);
    service = `${await serve(store)}reconcile`;
    agents = (await store.select(AGENTS)).map(({ agent, label, isPerson }) => ({
      iri: agent,
      name: typed(label.text, isPerson.text === 'true'),
    }));
    assert.ok(agents.length > 150);
  });
  after(closeAll);

  async function valid(schema, url, form) {
    const response = await fetch(url, form && { method: 'POST', body: new URLSearchParams(form) });
    const reply = await response.json();
    assert.ok(ajv.validate(`${schema}.json`, reply), ajv.errorsText());
    return reply;
  }

  async function reconcile(names) {
    const queries = JSON.stringify({ ...names.map((query) => ({ query })) });
    const reply = await valid('reconciliation-result-batch', service, { queries });
    return names.map((_, i) => reply[i].result);
  }

  it('puts the right agent first for every typed name, and never matches a wrong one', async () => {
    const results = await reconcile(agents.map(({ name }) => name));
    // Several agents may be typed alike, such as one record in two versions; no service can tell those apart.
    const nameOf = new Map(agents.map(({ iri, name }) => [iri, name]));
    const firsts = results.map(([first], i) => ({
      ...agents[i],
      found: first && iriOfServiceId(first.id, BASE),
      match: first?.match,
    }));
    const right = firsts.filter(({ name, found }) => nameOf.get(found) === name);
    const distinct = firsts.filter(({ name }) => agents.filter((other) => other.name === name).length === 1);
    const figures = {
      agents: agents.length,
      'first bears the typed name': right.length,
      'typed like no other': distinct.length,
      'of those, first': distinct.filter(({ iri, found }) => iri === found).length,
      'of those, matched': distinct.filter(({ match }) => match).length,
    };
    console.log(figures);
    assert.deepEqual([right.length, figures['of those, first']], [agents.length, distinct.length]);
    assert.ok(figures['of those, matched'] >= distinct.length - 2);
    assert.deepEqual(
      firsts.filter(({ iri, found, match }) => match && iri !== found),
      [],
    );
  });

  it('matches no absent name and no common word', async () => {
    const results = await reconcile(ABSENT);
    assert.deepEqual(
      ABSENT.filter((_, i) => results[i].some(({ match }) => match)),
      [],
    );
  });

  it('gives a manifest, suggestions and extensions that the schemas accept', async () => {
    const { suggest, extend } = await valid('manifest', service);
    const address = ({ service_url, service_path }, query) => `${service_url}${service_path}?${query}`;
    for (const [what, plural] of Object.entries({ entity: 'entities', property: 'properties', type: 'types' })) {
      const { result } = await valid(
        `suggest-${plural}-response`,
        address(suggest[what], what === 'property' ? 'prefix=date' : 'prefix=per'),
      );
      assert.ok(result.length > 0);
    }
    const { properties } = await valid(
      'data-extension-property-proposal',
      address(extend.propose_properties, 'type=Agent'),
    );
    const ids = (await reconcile(agents.map(({ name }) => name))).flatMap(([first]) => first?.id ?? []);
    const { rows } = await valid('data-extension-response', service, { extend: JSON.stringify({ ids, properties }) });
    const filled = properties
      .filter(({ id }) => Object.values(rows).some((row) => row[id].length > 0))
      .map(({ id }) => id);
    for (const id of [
      'birthDate',
      'endDate',
      'name',
      'identifier',
      'history',
      'hasOrHadOccupationOfType',
      'hasSuccessor',
      'isni',
    ]) {
      assert.ok(filled.includes(id), `no agent has ${id}`);
    }
  });
});
