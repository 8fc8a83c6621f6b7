import assert from 'node:assert/strict';
import { join } from 'node:path';
import fc from 'fast-check';
import { LayoutError, readLayout } from '../../dist/export/engine/layout-reader.js';
import { loadMappings } from '../../dist/mapping/load-mappings.js';
import { PathError, parsePath } from '../../dist/mapping/rules/path.js';
import { folderWith } from '../support/cli.js';
import { assertSameXml, assertValid, eac2010, Records, replaceText } from '../support/engine.js';

const load = (text) => loadMappings({ files: [join(folderWith({ 'ours.yaml': text }), 'ours.yaml')] });

describe("A mapping file of the user's own", () => {
  const mappings = load(`format: 2
prefixes: { ours: 'https://archive.example/ns#' }
groups:
  description:
    localDescription[@localType=motto]/term: <https://archive.example/ns#motto>
    hobby: ours:hobby
    biogHist/text(): null
`);
  const motto = (text) =>
    eac2010({ description: `<localDescription localType="motto"><term>${text}</term></localDescription>` });
  const MOTTO = '<https://archive.example/ns#motto>';

  it('adds a rule that reads', () =>
    assert.deepEqual(new Records(motto('Onward'), { mappings }).values(`agent:R1 ${MOTTO} ?x`), ['Onward']));

  it('adds a rule that shows an edit', () => {
    assertSameXml(
      new Records(motto('Onward'), { mappings }).update(replaceText(MOTTO, 'On', 'Up')).export().xml.R1,
      motto('Upward'),
    );
  });

  it('adds a rule that writes a new statement', () => {
    assertSameXml(
      new Records(eac2010(), { mappings }).update(`INSERT DATA { agent:R1 ${MOTTO} "Onward" }`).export().xml.R1,
      motto('Onward'),
    );
  });

  it('adds a rule that writes with no layout', () => {
    const { R1 } = new Records(motto('Onward'), { mappings, layout: false }).export().xml;
    assertValid(R1);
    assert.match(R1, /<localDescription localType="motto">\s*<term>Onward</);
  });

  it('reads and writes an element that no standard has', () => {
    const hobbies = (...names) => eac2010({ description: names.map((name) => `<hobby>${name}</hobby>`).join('') });
    const records = new Records(hobbies('Chess'), { mappings }).update(
      'INSERT DATA { agent:R1 <https://archive.example/ns#hobby> "Bees" }',
    );
    assertSameXml(records.export().xml.R1, hobbies('Chess', 'Bees'));
  });

  it('takes a rule away, and the layout then keeps its element', () => {
    const xml = eac2010({ description: '<biogHist><p>Pilot.</p></biogHist>' });
    const records = new Records(xml, { mappings });
    assert.deepEqual(records.values('?a rico:history ?x'), []);
    assertSameXml(records.export().xml.R1, xml);
  });

  it('is not needed to export what it converted', () => {
    const records = new Records(motto('Onward'), { mappings });
    assertSameXml(records.export({ mappings: loadMappings() }).xml.R1, motto('Onward'));
  });
});

describe('A derived statement', () => {
  const derived = (rules, xml) =>
    new Records(xml, {
      mappings: load(`format: 2\ntables: { trades: { pilot: '<urn:trade:7>' } }\nderived:\n  ${rules}`),
    });
  const pilot = eac2010({ description: '<occupation><term>Pilot, 1901</term></occupation>' });

  it('takes its values through a regular expression, and the codecs and tables of rules', () => {
    const records = derived(
      `eac:Occupation:
    skos:closeMatch: { from: rico:name, replace: [',.*', ''], as: trades }
    schema:startDate: { from: rico:name, replace: ['.*, ', ''], as: date }`,
      pilot,
    );
    assert.ok(records.ask('?o skos:closeMatch <urn:trade:7>; schema:startDate "1901"^^xsd:gYear'));
  });

  it('is not exported when a rule states its property too', () => {
    const records = derived('rico:Person: { rico:history: rico:performsOrPerformed/rico:name }', pilot);
    assert.deepEqual(records.values('agent:R1 rico:history ?x'), ['Pilot, 1901']);
    assertSameXml(records.export({ mappings: loadMappings() }).xml.R1, pilot);
  });
});

describe('A mistake in a mapping file', () => {
  const rule = (text) => `format: 2\ngroups:\n  agent:\n    ${text}\n`;
  const mistakes = {
    'YAML that does not parse': [rule('a: [b'), /ours.yaml:\d+: this is not valid YAML/],
    'an attribute with no quotes': [rule('@a: rico:name'), /ours.yaml:4: .*put quotes around/],
    'no format': ['groups: {}\n', /ours.yaml:1: .*format/],
    'a later format': ['# ours\nformat: 3\n', /ours.yaml:2: format 3 needs a later release/],
    'a misspelt key': [
      rule('a:\n      property: rico:name\n      ass: date'),
      /ours.yaml:6: "ass" is not a key of "a"; use one of .*as,/,
    ],
    'a property that is no term': [rule('a: name'), /ours.yaml:4: "a" must be a term/],
    'a node with no link': [rule('a: { node: rico:Place }'), /ours.yaml:4: .*link/],
    'an unknown prefix': [rule('a: foaf:name'), /ours.yaml:4: the prefix of "foaf:name" is not known/],
    'an unknown codec': [
      rule('a: { property: rico:name, as: data }'),
      /ours.yaml:4: "data" is no codec or table; use one of .*date/,
    ],
    'a broken path': [rule('a[@b: rico:name'), /ours.yaml:4: the brackets/],
    'an unknown group': [rule('a: { rules: dats }'), /ours.yaml:4: there is no group "dats"/],
    'a group that nothing uses': [
      'format: 2\ngroups:\n  agnet:\n    a: rico:name\n',
      /ours.yaml:3: no rule uses the group "agnet"/,
    ],
    'a second property of the subject': [
      rule('a: { property: [rico:name, rico:title] }'),
      /ours.yaml:4: .*starts with \.\.\//,
    ],
    'a word for an IRI that is not last': [
      rule('a: { link: rico:hasOrHadType, node: rico:Type, iri: ["#a-{n}", "{base}a"] }'),
      /ours.yaml:4: "#a-\{n\}" must come last/,
    ],
    'a variable that has no value there': [
      rule('a: { link: rico:hasOrHadType, node: rico:Type, states: { rico:name: $subject } }'),
      /ours.yaml:4: "states" can have \$position and \$value here/,
    ],
    'an occasion for export in a derived statement': [
      'format: 2\nderived:\n  rico:Agent:\n    rico:name: { from: rdfs:label, when: new }\n',
      /ours.yaml:4: "new" can be used only under "fallbacks"/,
    ],
    'a key of format 1': [rule('a: { property: rico:name, outer: rico:name }'), /ours.yaml:4: "outer" is not a key/],
    'a wrong transform in format 1': [
      'format: 1\nderived:\n  rico:Agent:\n    rico:title: rico:name\n    rico:name: { from: rdfs:label, as: plane, reverse: true }\n',
      /ours.yaml:5: "plane" is not a way to derive/,
    ],
    'an unknown dialect': ['format: 2\nfor: eac3\n', /ours.yaml:1: there is no dialect "eac3"/],
    'a format in quotes': ['format: "2"\n', /ours.yaml:1: "format" must be 2, with no quotes/],
    'a key with no value': ['format: 2\nfor:\n', /ours.yaml:2: "for" has no value/],
    'an empty file': ['', /ours.yaml:1: the mapping file is empty/],
  };
  for (const [title, [text, message]] of Object.entries(mistakes)) {
    it(`is named with its line: ${title}`, () => assert.throws(() => load(text), { name: 'UsageError', message }));
  }

  it('is named when the file is not there', () =>
    assert.throws(() => loadMappings({ files: ['nowhere.yaml'] }), /nowhere.yaml: .*no such file/));
});

describe('On any string', () => {
  const refusesOrReads = (read, Refusal) => (text) => {
    try {
      read(text);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  };

  it('the reader of rule paths gives a path or its own error', () => {
    const text = fc
      .array(fc.constantFrom(...'a b @ / [ ] | = ~= not( ) text() { } :'.split(' '), ' '))
      .map((pieces) => pieces.join(''));
    fc.assert(fc.property(fc.oneof(text, fc.string({ unit: 'binary' })), refusesOrReads(parsePath, PathError)), {
      seed: 1,
      numRuns: 3000,
    });
  });

  it('the reader of layouts gives a layout or its own error', () => {
    const nearly = fc.record({
      version: fc.constant(1),
      dialect: fc.constant('x'),
      namespace: fc.constant(''),
      shapes: fc.array(fc.jsonValue()),
      tree: fc.jsonValue(),
    });
    fc.assert(
      fc.property(
        fc.oneof(fc.string(), fc.json(), nearly.map(JSON.stringify)),
        refusesOrReads(readLayout, LayoutError),
      ),
      { seed: 1, numRuns: 1500 },
    );
  });

  it('export survives a layout with one character changed', () => {
    const records = new Records(eac2010({ description: '<biogHist><p>A <span>b</span><!-- c --></p></biogHist>' }));
    const [layout] = records.values('record:R1 eac:layout ?x');
    const damaged = fc.property(fc.nat(layout.length - 1), fc.constantFrom(...'01a"[],>'), (at, character) => {
      const text = JSON.stringify(layout.slice(0, at) + character + layout.slice(at + 1));
      const { xml } = records
        .update(`DELETE WHERE { ?r eac:layout ?l }; INSERT DATA { record:R1 eac:layout ${text} }`)
        .export();
      assert.match(xml.R1, /Quill, Ida/, text);
    });
    fc.assert(damaged, { seed: 1, numRuns: 200, includeErrorInReport: true });
  });
});
