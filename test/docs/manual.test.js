import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadMappings } from '../../dist/mapping/load-mappings.js';
import { CODECS } from '../../dist/mapping/rules/codecs.js';
import { TRANSFORMS } from '../../dist/mapping/rules/transforms.js';
import { compareRecords } from '../../dist/xml/compare.js';
import { parseXml } from '../../dist/xml/parse.js';
import { BIN, folderWith } from '../support/cli.js';
import { eac2, MAPPINGS, Records } from '../support/engine.js';

const read = (path) => readFileSync(path, 'utf8');
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map(([, code]) => code);

/** Runs a page's shell examples one after another, beside a copy of the examples, and gives the folder. */
function follow(page) {
  const cwd = folderWith();
  cpSync('examples', join(cwd, 'examples'), { recursive: true });
  const commands = blocks(page, 'sh').filter((code) => !code.includes('npm '));
  assert.ok(commands.length > 0);
  const script = commands.join('').replace(/^(?:npx )?eac-rdf/gm, '"$NODE" "$BIN"');
  const { status, stderr } = spawnSync('sh', ['-ec', script], {
    cwd,
    env: { ...process.env, NODE: process.execPath, BIN },
    encoding: 'utf8',
  });
  assert.equal(status, 0, stderr);
  return cwd;
}

describe('The manual', () => {
  it('changes a date of birth as the page on editing says', () => {
    assert.match(
      read(join(follow('docs/editing.md'), 'edited-xml/nora-verrill.xml')),
      /<fromDate standardDate="1859">1859</,
    );
  });

  it('has commands in the README that run', () =>
    assert.match(read(join(follow('README.md'), 'new/ada-verrill.xml')), /<eac /));

  it('shows an edit that changes one name and adds one identifier', () => {
    const cwd = follow('docs/round-trip.md');
    const [source, edited] = ['examples/agents', 'edited'].map((folder) =>
      parseXml(read(join(cwd, folder, 'ada-verrill.xml'))),
    );
    const found = compareRecords(source, edited, MAPPINGS.dialect('eac2').model).map((difference) => difference.found);
    assert.deepEqual(found, ['"Ada M. V."', '<identityId>']);
  });

  it('shows an edit in place that changes nothing else', () => {
    const cwd = follow('docs/in-place.md');
    const [source, master] = ['examples/agents', 'masters'].map((folder) => read(join(cwd, folder, 'ada-verrill.xml')));
    assert.equal(master, source.replace('>A. M. V.<', '>Ada M. V.<'));
  });

  it('shows rules that work', () => {
    const mappings = loadMappings({
      files: [join(folderWith({ 'ours.yaml': blocks('docs/rules.md', 'yaml')[0] }), 'ours.yaml')],
    });
    const description = `<localDescriptions><localDescription localType="motto"><term>Onward</term></localDescription>
      <localDescription localType="award"><term>Gold medal</term><date>1900</date></localDescription></localDescriptions>`;
    assert.ok(
      new Records(eac2({ description }), { mappings }).ask(`agent:R1 <https://archive.example.org/ns#motto> "Onward";
      <https://archive.example.org/ns#award> [ rico:name "Gold medal"; rico:date "1900"^^xsd:gYear ]`),
    );
  });

  it('names every key, codec and transform of the rule language', () => {
    const { properties, definitions } = JSON.parse(read('mappings/mapping.schema.json'));
    const keys = [
      properties,
      definitions.rule.properties,
      definitions.derivation.then.properties,
      definitions.relation.properties,
    ].flatMap(Object.keys);
    const page = read('docs/rules.md');
    assert.deepEqual(
      [...keys, ...CODECS.keys(), ...TRANSFORMS.keys()].filter((key) => !new RegExp(`\`${key}[\`:]`).test(page)),
      [],
    );
  });
});
