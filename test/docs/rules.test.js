import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadMappings } from '../../dist/mapping/load-mappings.js';
import { CODECS } from '../../dist/mapping/rules/codecs.js';
import { TRANSFORMS } from '../../dist/mapping/rules/transforms.js';
import { folderWith } from '../support/cli.js';
import { eac2, Records } from '../support/engine.js';

const read = (path) => readFileSync(path, 'utf8');
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map(([, code]) => code);

describe('docs/rules.md', () => {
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
