import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { applySheet, link, openStore, writeSheet } from '../../../dist/index.js';
import { folderWith } from '../../support/cli.js';
import { agentRecord, findingAid, heading } from '../../support/headings.js';

const person = (name, attributes) => heading('persname', name, attributes);
const IVO = 'Marl, Ivo, 1790-1862';
const AGENTS = {
  'in/ivo.xml': agentRecord('ivo', IVO),
  'in/bo.xml': agentRecord('bo', 'Quill, Bo, 1900-1980', { ids: ['http://viaf.org/viaf/77'] }),
};
const EAD3 = `<ead xmlns="http://ead3.archivists.org/schema/">
  <control><recordid>M</recordid></control>
  <archdesc level="fonds">
    <did><origination><persname><part>Marl</part><part>Ivo</part><part>1790-1862</part></persname></origination></did>
  </archdesc>
</ead>
`;
const squeezed = (xml) => xml.replace(/<\?xml.*\?>/, '').replace(/\s*(<|>)\s*/g, '$1');

/** An archive of one finding aid, in files and in a store, with the sheet that `link` writes for it. */
async function archive(xml) {
  const folder = folderWith({ ...AGENTS, 'in/M.xml': xml });
  const [input, store, sheet, output] = ['in', 'store', 'names.csv', 'out'].map((name) => join(folder, name));
  writeSheet(sheet, (await link(input, { jobs: 1 })).findings);
  const problems = [];
  const onProblem = ({ code }) => problems.push(code);
  const inStore = async (work) => {
    const opened = await openStore({ folder: store, includeInternal: true });
    return work(opened).finally(() => opened.close());
  };
  const ways = {
    async files(options) {
      const totals = await applySheet(sheet, input, { output, onProblem, jobs: 1, ...options });
      return { ...totals, xml: readFileSync(join(output, 'M.xml'), 'utf8') };
    },
    async store(options) {
      await inStore((opened) => opened.load(input));
      const totals = await applySheet(sheet, [], { store, onProblem, ...options });
      return { ...totals, xml: (await inStore((opened) => opened.exportRecord('M'))).xml };
    },
  };
  const edit = (from, to) => writeFileSync(sheet, readFileSync(sheet, 'utf8').replace(from, to));
  return { ...ways, edit, problems, paths: { input, store, sheet, output }, inStore };
}

/** A finding aid, what in it is to be replaced and by what, the options and the warnings. */
const CASES = {
  'a creator, and the same heading again in internal content': [
    findingAid('M', {
      creators: person(IVO),
      subjects: person(`${IVO}.`, 'audience="internal"') + person('Marl, Ivo'),
    }),
    /(<persname[^>]*)(>Marl, Ivo, )/g,
    '$1 authfilenumber="ivo"$2',
  ],
  'a name in parts, in EAD3': [EAD3, '<persname>', '<persname identifier="ivo">'],
  "a heading whose source would make a short identifier that file's": [
    findingAid('M', { subjects: person(IVO, 'source="lcnaf"') }),
    'source="lcnaf"',
    '$& authfilenumber="http://localhost:7878/agent/ivo"',
    {},
    ['local-base'],
  ],
  'a creator in plain words': [findingAid('M', { creators: IVO }), IVO, '<name authfilenumber="ivo">$&</name>'],
  'another identifier, with force': [
    findingAid('M', { subjects: person(IVO, 'authfilenumber="88" source="viaf"') }),
    'authfilenumber="88" source="viaf"',
    'authfilenumber="ivo"',
    { force: true },
  ],
};

describe('applying the links of headings', () => {
  for (const way of ['files', 'store']) {
    for (const [name, [xml, from, to, options, warnings = []]] of Object.entries(CASES)) {
      it(`to ${way} changes just the heading of ${name}`, async () => {
        const made = await archive(xml);
        const result = await made[way](options);
        assert.equal(squeezed(result.xml), squeezed(xml.replace(from, to)));
        assert.deepEqual([result.added, made.problems], [1, warnings]);
      });
    }

    it(`to ${way} keeps an identifier, and says so unless the record has it too`, async () => {
      const subjects =
        person(IVO, 'authfilenumber="88" source="viaf"') + person('Quill, Bo', 'authfilenumber="77" source="viaf"');
      const xml = findingAid('M', { subjects });
      const made = await archive(xml);
      const result = await made[way]();
      assert.equal(squeezed(result.xml), squeezed(xml));
      assert.deepEqual([result.added, result.present, made.problems], [0, 1, ['other-identifier']]);
    });
  }

  it("keeps a file's name and every other byte", async () => {
    const xml = `<?xml version='1.0'?>\n${findingAid('MS 7', { creators: person(IVO, "role='cre'") })}`.replaceAll(
      '\n',
      '\r\n',
    );
    const made = await archive(xml);
    assert.equal((await made.files()).xml.replace(/ authfilenumber=["']ivo["']/, ''), xml);
    assert.notEqual(readFileSync(join(made.paths.output, 'M.xml'), 'utf8'), xml);
  });

  it('adds nothing the second time, and finds nothing new for the sheet', async () => {
    const { files, paths } = await archive(findingAid('M', { creators: person(IVO) }));
    await files();
    const before = readFileSync(paths.sheet, 'utf8');
    const again = await applySheet(paths.sheet, paths.output, { output: paths.output });
    writeSheet(paths.sheet, (await link(paths.output)).findings);
    assert.deepEqual([again.added, again.present, readFileSync(paths.sheet, 'utf8')], [0, 1, before]);
  });

  it("takes a record's identifier for an item, and warns of one that no record has", async () => {
    const made = await archive(findingAid('M', { creators: person(IVO) }));
    made.edit('http://localhost:7878/agent/ivo', 'ivvo');
    assert.match((await made.files()).xml, /authfilenumber="ivvo"/);
    assert.deepEqual(made.problems, ['unknown-record']);
  });

  it('reports a heading that is gone', async () => {
    const made = await archive(findingAid('M', { creators: person(IVO) }));
    writeFileSync(join(made.paths.input, 'M.xml'), findingAid('M'));
    await made.files();
    assert.deepEqual(made.problems, ['unknown-agent']);
  });

  it('names the reviewer in an event', async () => {
    const made = await archive(EAD3);
    assert.match((await made.files({ reviewer: 'Zoe' })).xml, /<agent>Zoe<.*Linked 1 heading/s);
  });

  it('makes a store link the unit to the agent, and remember a rejection', async () => {
    const made = await archive(findingAid('M', { creators: person(IVO), subjects: person('Quill, Bo') }));
    made.edit(',review,', ',none,');
    await made.store();
    const creators = await made.inStore((store) =>
      store.select('SELECT ?who { <resource/M> rico:hasOrganicProvenance ?who }'),
    );
    assert.deepEqual(
      creators.map(({ who }) => who.value),
      ['http://localhost:7878/agent/ivo'],
    );
    const { findings } = await link([], { store: made.paths.store });
    assert.deepEqual(findings.map(({ status, evidence }) => `${status}: ${evidence.split('.')[0]}`).sort(), [
      'match: The heading already links to this record',
      'none: Every candidate was rejected in review',
    ]);
  });
});
