// Our graph of the `anf` records beside the RiC-O that the Archives nationales de France published for them.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import oxigraph from 'oxigraph';
import { loadMappings } from '../../dist/mapping/load-mappings.js';
import { PREFIXES } from '../../dist/rdf/vocabulary.js';
import { BASE, Records } from '../support/engine.js';

const filesOf = (folder) => {
  const url = new URL(`../../../shared/corpus/${folder}/`, import.meta.url);
  return readdirSync(url).map((file) => readFileSync(new URL(file, url), 'utf8'));
};

const DESCRIBED = '?record rico:describesOrDescribed ?a .';
const ANY_AGENT = 'FILTER(CONTAINS(STR(?c), "/agent/"))';
const END = 'rico:relationConnects|rico:relationHasSource|rico:relationHasTarget';
const DATES = 'rico:beginningDate rico:endDate rico:birthDate rico:deathDate';

/** The properties must be the same, and the ends. Each pattern binds the agent `?a`, a property or class `?b`, and what is said in `?c` and `?d`. */
const KINDS = {
  types: `${DESCRIBED} ?a a ?b`,
  labels: `${DESCRIBED} ?a rdfs:label ?c`,
  names: `${DESCRIBED} ?a rico:hasOrHadAgentName/rico:textualValue ?c`,
  dates: `${DESCRIBED} VALUES ?b { ${DATES} } ?a ?b ?c`,
  'dates of names': `${DESCRIBED} ?a rico:hasOrHadAgentName [ rico:textualValue ?d ; ?b ?c ]
    FILTER(?b IN (rico:usedFromDate, rico:usedToDate))`,
  'owl:sameAs links': `${DESCRIBED} ?a owl:sameAs ?c`,
  'agent relations': `${DESCRIBED} ?a ?b ?c FILTER(isIRI(?c) && !CONTAINS(STR(?c), "#")) ${ANY_AGENT}`,
  'relation nodes, by their ends and beginning': `[] ${END} ?a, ?c ; rico:beginningDate ?d . ${DESCRIBED}
    FILTER(STR(?a) < STR(?c)) ${ANY_AGENT} FILTER(!CONTAINS(STR(?c), "#"))`,
  provenance: `${DESCRIBED} ?a rico:isOrganicProvenanceOf ?c`,
};

/** How many we lack, for the reasons that docs/profiles.md gives. */
const LACKING = { 'owl:sameAs links': 1, 'agent relations': 12 };

/** The rows of a pattern, each as one text, with their IRIs spelled as ours are. Language and datatype count. */
function rows(store, pattern) {
  const prologue = ['rico', 'rdfs', 'owl'].map((prefix) => `PREFIX ${prefix}: <${PREFIXES[prefix]}>`).join('\n');
  const found = store.query(`${prologue} SELECT ?a ?b ?c ?d { ${pattern} }`);
  const spell = (term) =>
    String(term ?? '')
      .replace(/https:\/\/rdf\.archives-nationales[^/]*\/agent\//, `${BASE}agent/FRAN_NP_`)
      .replace(/https:\/\/rdf\.archives-nationales[^/]*\/recordResource\/top-/, `${BASE}resource/FRAN_IR_`)
      .replace(/https:\/\/rdf\.archives-nationales[^/]*\/recordResource\/(\d+)-/, `${BASE}resource/FRAN_IR_$1/`)
      .replace(/\s+/g, ' ');
  return new Set(found.map((row) => ['a', 'b', 'c', 'd'].map((name) => spell(row.get(name))).join(' ')));
}

describe('the profile anf, beside what the archive published', () => {
  const theirs = new oxigraph.Store();
  let ours;

  before(() => {
    for (const text of filesOf('rico/anf-agents')) theirs.load(text, { format: 'application/rdf+xml' });
    ours = new Records(filesOf('eac2010/anf'), { mappings: loadMappings({ profile: 'anf' }), layout: false });
  });

  for (const [kind, pattern] of Object.entries(KINDS)) {
    it(`has their ${kind}`, () => {
      const [wanted, found] = [rows(theirs, pattern), rows(ours.store, pattern)];
      const missing = [...wanted].filter((row) => !found.has(row));
      console.log(`      ${wanted.size - missing.length} of ${wanted.size} ${kind}`);
      for (const row of missing) console.log(`        only theirs: ${row}`);
      assert.ok(wanted.size >= 90);
      assert.ok(missing.length <= (LACKING[kind] ?? 0));
    });
  }

  it('has every one of their agent relations, once a subdivision may be a subordinate', () => {
    const found = rows(ours.store, KINDS['agent relations']);
    const broader = (row) => row.replace('SubdivisionOf>', 'SubordinateTo>').replace('Subdivision>', 'Subordinate>');
    const missing = [...rows(theirs, KINDS['agent relations'])].filter(
      (row) => !found.has(row) && !found.has(broader(row)),
    );
    assert.deepEqual(missing, []);
  });

  it('counts as many persons, corporate bodies and families as they do', () => {
    for (const type of ['Person', 'CorporateBody', 'Family'])
      assert.deepEqual(rows(ours.store, `?a a rico:${type}`), rows(theirs, `?a a rico:${type}`));
  });
});
