import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadMappings } from '../../dist/mapping/load-mappings.js';
import { MARK, reference } from '../../scripts/reference/page.js';
import { folderWith } from '../support/cli.js';
import { assertSameXml, BASE, eac2010, MAPPINGS, Records, replaceText } from '../support/engine.js';

const page = (name) => readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8').replaceAll('\r\n', '\n');
const block = (text, language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(text)?.[1];

function assertStates(records, turtle) {
  assert.ok(records.ask(turtle.replaceAll('<agent/', `<${BASE}agent/`)), turtle);
}

describe('docs/mapping.md', () => {
  const [introduction, generated] = page('mapping.md').split(MARK);

  it('is as the rules would write it now', function () {
    this.timeout(120000);
    assert.ok(generated === `\n${reference(MAPPINGS)}`, 'docs/mapping.md is stale; run `npm run docs:mapping`');
  });

  it('opens with an example that is true', () => {
    assertStates(new Records(eac2010({ description: block(introduction, 'xml') })), block(introduction, 'turtle'));
  });
});

describe('the overlays in docs/profiles.md', () => {
  const sections = page('profiles.md').split('\n### ');
  const examples = Object.fromEntries(
    sections.filter((text) => block(text, 'yaml')).map((text) => [text.slice(0, text.indexOf('\n')), text]),
  );

  function prepare(text) {
    const file = join(folderWith({ 'ours.yaml': block(text, 'yaml') }), 'ours.yaml');
    const [, section, content] = /^<(\w+)>(.*)<\/\1>\s*$/s.exec(block(text, 'xml'));
    return { xml: eac2010({ [section]: content }), mappings: loadMappings({ files: [file] }) };
  }

  for (const [title, text] of Object.entries(examples)) {
    it(`${title.toLowerCase()}, and lose nothing`, () => {
      const { xml, mappings } = prepare(text);
      const records = new Records(xml, { mappings });
      assertStates(new Records(xml, { mappings, includeInternal: false }), block(text, 'turtle'));
      assertSameXml(records.export().xml.R1, xml);
      assertSameXml(records.export({ mappings: MAPPINGS }).xml.R1, xml);
    });
  }

  it('show an edit of a statement that one of their rules made', () => {
    const { xml, mappings } = prepare(examples['Give a local type a property of its own']);
    const records = new Records(xml, { mappings }).update(
      replaceText('<https://archive.example.org/ns#motto>', 'fast', 'on'),
    );
    assertSameXml(records.export().xml.R1, xml.replace('Hold fast', 'Hold on'));
  });

  it('withhold the note that one of them names', () => {
    const { xml, mappings } = prepare(examples['Keep something for the staff']);
    const holdsNote = (includeInternal) =>
      new Records(xml, { mappings, includeInternal }).ask('?s ?p ?o FILTER(CONTAINS(STR(?o), "Unconfirmed"))');
    assert.deepEqual([holdsNote(false), holdsNote(true)], [false, true]);
  });
});
