// What the rules make of the real authority records: how much they say, and whether it is good RiC-O.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadMappings } from '../../dist/mapping/load-mappings.js';
import { PREFIXES } from '../../dist/rdf/vocabulary.js';
import { folderWith, run } from '../support/cli.js';
import { MAPPINGS, Records } from '../support/engine.js';
import { ontologyFile, violations } from '../support/shapes.js';

const CORPUS = '../shared/corpus';
const PROFILES = { anf: 'anf', 'ehri-atom': 'atom', snac: 'snac', tufts: 'tufts' };
const FOLDERS = ['eac2010', 'eac2'].flatMap((dialect) =>
  readdirSync(join(CORPUS, dialect)).map((name) => ({ folder: `${dialect}/${name}`, profile: PROFILES[name] })),
);

const filesOf = (folder) => readdirSync(join(CORPUS, folder)).map((file) => join(CORPUS, folder, file));
const read = (file) => readFileSync(file, 'utf8');
const tool = (name, ...args) => spawnSync('python3', ['-B', `../shared/tools/${name}`, ...args], { encoding: 'utf8' });

/** Converts a folder with the command, and gives the N-Triples file and the report. */
async function convert(folder, ...flags) {
  const out = folderWith();
  const [file, report] = [join(out, 'all.nt'), join(out, 'report.json')];
  const { status, stderr } = await run(['convert', join(CORPUS, folder), '-o', file, '--report', report, ...flags]);
  assert.equal(status, 0, stderr);
  return { file, report: JSON.parse(read(report)) };
}

for (const { folder, profile } of FOLDERS) {
  describe(`the meaning of ${folder}`, () => {
    let plain;
    before(async () => {
      plain = await convert(folder, '--no-layout', '--include-internal');
    });

    it('has at least 99.5% of the text values in statements', () => {
      const { values, inStatements } = plain.report.coverage;
      console.log(`      ${inStatements} of ${values} text values`);
      assert.ok(inStatements >= 0.995 * values);
    });

    it('has no unknown RiC-O term, and misuses no domain or range', () => {
      assert.match(tool('rico_check.py', plain.file).stdout, /^0 faults/);
    });

    it('keeps to the SHACL shapes', async () => {
      assert.deepEqual(await violations(read(plain.file)), []);
    });

    if (!profile) return;

    it(`is good RiC-O with the profile ${profile}, and comes back from one file to an export with none`, async () => {
      const { file } = await convert(folder, '--profile', profile, '--include-internal');
      assert.match(tool('rico_check.py', file).stdout, /^0 faults/);
      const out = join(folderWith(), 'xml');
      assert.equal((await run(['export', file, '-o', out])).status, 0);
      const { status, stdout } = tool('xml_same.py', join(CORPUS, folder), out);
      assert.equal(status, 0, stdout);
    });
  });
}

describe('the suggested profile', () => {
  it("is each archive's own for its records, and none for the others", () => {
    for (const { folder, profile } of FOLDERS) {
      for (const file of filesOf(folder)) {
        const text = read(file);
        const isTufts = /<recordId[^>]*>RCR\d/.test(text);
        assert.equal(MAPPINGS.suggestProfile(text), isTufts ? 'tufts' : profile, file);
      }
    }
  });
});

describe('the records that are there in both versions', () => {
  const ASKED = {
    types: '?a a ?x',
    labels: '?a rdfs:label ?v BIND(STR(?v) AS ?x)',
    names: '?a rico:hasOrHadAgentName/rico:textualValue ?x',
    ...Object.fromEntries(
      ['beginningDate', 'endDate', 'birthDate', 'deathDate', 'date'].map((name) => [name, `?a rico:${name} ?x`]),
    ),
  };
  const facts = (file) => {
    const records = new Records(read(file));
    const asked = Object.entries(ASKED);
    return Object.fromEntries(
      asked.map(([kind, pattern]) => [kind, records.values(`[] rico:describesOrDescribed ?a . ${pattern}`)]),
    );
  };
  const [earlier, later] = [filesOf('eac2010/ts-eas'), filesOf('eac2/ts-eas')];

  it('are 33', () => assert.deepEqual([earlier.length, later.length], [33, 33]));

  for (const [index, file] of earlier.entries()) {
    it(`have the same types, names and dates in ${file.split('/').at(-1)}`, () => {
      assert.deepEqual(facts(later[index]), facts(file));
    });
  }
});

describe('Tufts University, with the profile tufts', () => {
  it('succeeds Tufts College, has no end, and is the provenance of its three collections', () => {
    const mappings = loadMappings({ profile: 'tufts' });
    const records = new Records(read(join(CORPUS, 'eac2010/tufts/RCR00001.xml')), { mappings });
    assert.deepEqual(records.values('agent:RCR00001 rico:isSuccessorOf ?x'), ['agent/RCR00002']);
    assert.deepEqual(records.values('agent:RCR00001 rico:beginningDate|rico:endDate ?x'), ['1955^^xsd:gYear']);
    const collections = ['resource/UA001', 'resource/UA003', 'resource/UA037'];
    assert.deepEqual(records.values('agent:RCR00001 rico:isOrganicProvenanceOf ?x'), collections);
  });
});

describe('the terms of RiC-O', () => {
  it('include each one that the mappings, the ontology and the shapes name', () => {
    const ontology = read('../shared/standards/rico/RiC-O_1-1.rdf');
    const known = new Set([...ontology.matchAll(/rdf:about="[^"]*ontology#(\w+)"/g)].map(([, name]) => name));
    const inMappings = readdirSync('mappings', { recursive: true })
      .filter((file) => /^(shared|dialects|profiles).*yaml$/.test(file))
      .flatMap((file) => [...read(join('mappings', file)).matchAll(/\brico:(\w+)/g)].map(([, name]) => name));
    const inOntologies = ['eac-rdf.ttl', 'shapes.ttl']
      .flatMap(ontologyFile)
      .flatMap(({ object }) => object.value.split(PREFIXES.rico).slice(1));
    assert.deepEqual(
      [...new Set([...inMappings, ...inOntologies])].filter((name) => !known.has(name)),
      [],
    );
  });
});
