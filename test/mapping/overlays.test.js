import assert from 'node:assert/strict';
import { join } from 'node:path';
import { exportFiles } from '../../dist/exchange/export-files.js';
import { convert, exportRecords, validate } from '../../dist/index.js';
import { builtIn } from '../../dist/mapping/files/built-in-mappings.js';
import { loadMappings } from '../../dist/mapping/load-mappings.js';
import { checkOverlays } from '../../dist/mapping/overlays/check-overlays.js';
import { folderWith } from '../support/cli.js';
import { assertSameXml, assertValid, eac2, eac2010, Records } from '../support/engine.js';

const fileWith = (text) => join(folderWith({ 'ours.yaml': text }), 'ours.yaml');
const load = (text) => loadMappings({ files: [fileWith(text)] });
const inDescription = (rules) => `groups:\n  description:\n    ${rules}\n`;
const all = async (items) => {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
};

describe('A slip in an overlay', () => {
  const slips = {
    'an element': [
      inDescription('localDescripton/term: rico:name'),
      5,
      /<localDescripton> in <description>; did you mean localDescription\?/,
    ],
    'an attribute': [inDescription('occupation/@localtype: rico:type'), 5, /did you mean @localType\?/],
    'a name in a condition': [inDescription('occupation[trem=x]/term: rico:name'), 5, /did you mean term\?/],
    'a place to look in': [
      inDescription('occupation[@localType=x]: { property: rico:name, from: trem }'),
      5,
      /<trem> in <occupation>; did you mean term\?/,
    ],
    'a rule inside a rule': [
      inDescription('occupation[@localType=x]:\n      rules:\n        trem: rico:name'),
      7,
      /term\?/,
    ],
    'a step that is missing': [inDescription('chronList/chronItem: rico:name'), 5, /did you mean \w+\/chronList\?/],
    'an element in the wrong group': [inDescription('entityType: rico:name'), 5, /entityType belongs in <identity>/],
    'a rule that is taken away': [inDescription('biogHsit/text(): null'), 5, /did you mean biogHist\?/],
    'what is withheld': ['withhold: [ocupation/descriptiveNote]\n', 3, /no <ocupation>; did you mean occupation\?/],
    'a property': [inDescription('occupation/term: rico:nmae'), 5, /did you mean rico:name\?/],
    'a term in a path through the graph': [
      'derived:\n  rico:Person:\n    schema:jobTitle: rico:performsOrPerformed[a=eac:Ocupation]/rico:name\n',
      5,
      /did you mean eac:Occupation\?/,
    ],
    'a term in a table': ['tables:\n  roles: { sonOf: rico:isChlidOf }\n', 3, /did you mean rico:isChildOf\?/],
    'the name of a table': ['tables:\n  rolse: { sonOf: rico:isChildOf }\n', 3, /did you mean "roles"\?/],
  };
  for (const [title, [text, line, message]] of Object.entries(slips)) {
    it(`stops a run of format 2, and is a warning in format 1: ${title}`, () => {
      const [warning, ...others] = checkOverlays(load(`format: 1\nfor: eac2010\n${text}`));
      assert.deepEqual([warning.severity, warning.line, others], ['warning', line, []]);
      assert.match(warning.message, message);
      assert.throws(
        () => checkOverlays(load(`format: 2\nfor: eac2010\n${text}`)),
        (error) => error.name === 'UsageError' && error.message.endsWith(`ours.yaml:${line}: ${warning.message}`),
      );
    });
  }

  it('in a term of schema.org is only a warning', () => {
    const [{ message }] = checkOverlays(
      load(`format: 2\nfor: eac2010\n${inDescription('occupation/term: schema:jobTitel')}`),
    );
    assert.match(message, /did you mean schema:jobTitle\?/);
  });

  it('reaches those who convert or validate', async () => {
    const mappingFiles = [fileWith(`format: 1\n${inDescription('ocupation/term: rico:name')}`)];
    const problems = [];
    await convert({ xml: eac2010() }, { mappingFiles, onProblem: (problem) => problems.push(problem) }).toArray();
    assert.deepEqual(
      problems.map(({ code, line }) => [code, line]),
      [['unknown-name', 4]],
    );
    assert.deepEqual(await all(validate({ xml: eac2010() }, { mappingFiles })), problems);
  });
});

describe("An archive's own elements and terms", () => {
  const rules = `prefixes: { ours: 'urn:ours:' }\n${inDescription("hobby: { property: ours:nmae, annotation: { '@since': ours:since } }")}`;

  it('pass in format 1', () => assert.deepEqual(checkOverlays(load(`format: 1\n${rules}`)), []));

  it('pass in format 2 once they are declared', () => {
    assert.throws(() => checkOverlays(load(`format: 2\n${rules}`)), /add "hobby" to the list under "extensions"/);
    assert.deepEqual(checkOverlays(load(`format: 2\nextensions: [hobby]\n${rules}`)), []);
  });

  it("pass in the package's profiles", () => {
    for (const file of builtIn('profiles').values())
      assert.deepEqual(checkOverlays(loadMappings({ files: [file] })), []);
  });
});

const MOTTO = '<localDescription localType="motto"><term>Hold fast</term></localDescription>';
const WRAPPED = `<localDescriptions>${MOTTO}</localDescriptions>`;

describe('An overlay for an element that may stand in a plural wrapper', () => {
  for (const wrapper of ['', 'localDescriptions/']) {
    it(`reads both forms with the path ${wrapper}localDescription`, () => {
      const mappings = load(
        `format: 1\n${inDescription(`${wrapper}localDescription[@localType=motto]/term: schema:slogan`)}`,
      );
      for (const xml of [
        eac2010({ description: MOTTO }),
        eac2010({ description: WRAPPED }),
        eac2({ description: WRAPPED }),
      ]) {
        const records = new Records(xml, { mappings });
        assert.deepEqual(records.values('agent:R1 schema:slogan ?x'), ['Hold fast']);
        assertSameXml(records.export().xml.R1, xml);
      }
    });
  }

  it('writes a valid element for each new statement', () => {
    const mappings = load(`format: 2\n${inDescription('localDescription[@localType=motto]/term: schema:slogan')}`);
    for (const xml of [eac2010({ description: MOTTO }), eac2({ description: WRAPPED }), eac2()]) {
      const { R1 } = new Records(xml, { mappings })
        .update('INSERT DATA { agent:R1 schema:slogan "On", "Up" }')
        .export().xml;
      assertValid(R1);
      assert.deepEqual(new Records(R1, { mappings }).values('?a schema:slogan ?x').slice(-2), ['On', 'Up']);
    }
  });

  for (const parent of ['description', 'localDescriptions']) {
    it(`withholds both forms with the parent ${parent}`, () => {
      const mappings = load(`format: 2\nwithhold: ['${parent}/localDescription[@localType=motto]']\n`);
      for (const description of [MOTTO, WRAPPED]) {
        const holds = (includeInternal) =>
          new Records(eac2010({ description }), { mappings, includeInternal }).ask(
            '?s ?p ?o FILTER(CONTAINS(STR(?o), "Hold"))',
          );
        assert.deepEqual([holds(false), holds(true)], [false, true]);
      }
    });
  }
});

describe("An overlay's rule that states a term of schema.org", () => {
  const overlay = (dialects) =>
    fileWith(
      `format: 1\nfor: [${dialects}]\n${inDescription('localDescription[@localType=motto]/term: schema:slogan')}`,
    );
  const xml = eac2010({ description: MOTTO });
  const migrate = async (dialects) => {
    const files = [join(folderWith({ 'a.xml': xml }), 'a.xml')];
    const events = await all(exportFiles(files, { to: 'eac2', mappingFiles: [overlay(dialects)] }));
    return events.find(({ kind }) => kind === 'record').xml;
  };

  it('is the only schema.org that --vocab rico keeps, with a warning', async () => {
    const problems = [];
    const options = {
      mappingFiles: [overlay('eac2010')],
      vocabularies: ['rico'],
      onProblem: (each) => problems.push(each),
    };
    const quads = await convert({ xml }, options).toArray();
    const ofSchema = quads.filter(({ predicate, object }) =>
      `${predicate.value} ${object.termType === 'NamedNode' && object.value}`.includes('schema.org'),
    );
    assert.deepEqual(
      ofSchema.map(({ object }) => object.value),
      ['Hold fast'],
    );
    assert.deepEqual(
      problems.map(({ code, line }) => [code, line]),
      [['other-vocabulary', 5]],
    );
    assertSameXml((await all(exportRecords(quads)))[0].xml, xml);
  });

  it('is migrated by its rule for the new dialect', async () => {
    const migrated = await migrate('eac2010, eac2');
    assertValid(migrated);
    assert.match(migrated, /<localDescriptions>\s*<localDescription localType="motto">\s*<term>Hold fast</);
  });

  it('is migrated to a note where it has none', async () => {
    const migrated = await migrate('eac2010');
    assertValid(migrated);
    assert.match(migrated, /slogan.*Hold fast/i);
  });
});
