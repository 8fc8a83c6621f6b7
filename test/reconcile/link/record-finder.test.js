import assert from 'node:assert/strict';
import { link } from '../../../dist/index.js';
import { agentRecord, findingAid, heading } from '../../support/headings.js';

const LIFE = { from: '1790', to: '1862' };
const IVO = agentRecord('ivo', 'Marl, Ivo, 1790-1862', LIFE);
const SON = agentRecord('son', 'Marl, Ivo, 1821-1890', { from: '1821', to: '1890' });
const VIAF = 'http://viaf.org/viaf/77';
const person = (name, attributes) => heading('persname', name, attributes);
const body = (name) => heading('corpname', name);
const bodyRecord = (id, name, rest) => agentRecord(id, name, { kind: 'corporateBody', ...rest });
const linked = (...records) =>
  link(
    records.map((xml) => ({ xml })),
    { jobs: 1 },
  );
const outcome = ({ status, item = '' }) => `${status} ${item.replace(/.*\//, '')}`.trim();

/** A heading, the authority records, then the status, record and evidence that must come of them. */
const CASES = {
  'a name with its dates': [person('Marl, Ivo, 1790-1862.'), [IVO], 'match ivo', /birth dates agree/],
  'direct order, and dates in brackets': [person('Ivo Marl (1790-1862)'), [IVO], 'match ivo', /Same name/],
  'one year': [person('Marl, Ivo, d. 1862'), [IVO, SON], 'match ivo', /death dates agree/],
  'a father beside his son': [person('Marl, Ivo, 1821-1890'), [IVO, SON], 'match son', /agree/],
  'a son with no record': [person('Marl, Ivo, 1821-1890'), [IVO], 'none', /ruled out.*agent\/ivo/],
  'a bare name': [person('Marl, Ivo'), [IVO], 'review ivo', /Only the name agrees/],
  'a bare name that is the preferred one': [person('Marl, Ivo'), [agentRecord('a', 'Marl, Ivo')], 'review a', /Only/],
  namesakes: [person('Marl, Ivo'), [IVO, SON], 'review ivo', /could also be .*agent\/son/],
  'namesakes with the same dates': [
    person('Marl, Ivo, 1790-1862'),
    [IVO, IVO.replace('>ivo<', '>twin<')],
    'review ivo',
    /twin/,
  ],
  'approximate dates': [person('Marl, Ivo, ca. 1791-'), [IVO], 'review ivo', /are close/],
  'a date that is one year out': [person('Marl, Ivo, 1790-1863'), [IVO], 'review ivo', /death dates conflict/],
  'a variant name': [
    person('Quill, Bo, 1790-1862'),
    [agentRecord('a', 'Marl, Ivo', { ...LIFE, variants: ['Quill, Bo'] })],
    'match a',
    /Quill/,
  ],
  'the normal form': [person('old Ivo', 'normal="Marl, Ivo, 1790-1862"'), [IVO], 'match ivo', /agree/],
  'a middle name more': [person('Marl, Ivo Peter, 1790-1862'), [IVO], 'match ivo', /parts left out/],
  'another middle name': [
    person('Marl, Ivo Peter, 1790-1862'),
    [agentRecord('a', 'Marl, Ivo James', LIFE)],
    'none',
    /No record/,
  ],
  initials: [person('Marl, I., 1790-1862'), [IVO], 'review ivo', /only alike/],
  'a misspelling': [person('Marle, Ivo, 1790-1862'), [IVO], 'review ivo', /only alike/],
  'a wife under his name': [person('Marl, Ivo, Mrs., 1790-'), [IVO], 'review ivo', /only alike/],
  'surname and forename exchanged': [person('Ivo, Marl, 1790-1862'), [IVO], 'none', /No record/],
  'a name in Chinese': [
    person('林海雲, 1880-1950'),
    [agentRecord('a', '林海雲', { from: '1880', to: '1950' })],
    'match a',
    /agree/,
  ],
  'another kind': [body('Marl, Ivo, 1790-1862'), [IVO], 'none', /ruled out/],
  'a name of no kind': [heading('name', 'Ivo Marl, 1790-1862'), [IVO], 'match ivo', /agree/],
  'a subdivided heading': [person('Marl, Ivo, 1790-1862--Portraits'), [IVO], 'review ivo', /goes on after the name/],
  'a shared identifier': [
    person('Marl, I.', `authfilenumber="77" source="viaf"`),
    [IVO, agentRecord('a', 'Quill, Bo', { ids: [VIAF] })],
    'match a',
    /Same VIAF/,
  ],
  'another identifier': [
    person('Marl, Ivo, 1790-1862', `authfilenumber="${VIAF}7"`),
    [agentRecord('a', 'Marl, Ivo', { ...LIFE, ids: [VIAF] })],
    'review a',
    /Another VIAF/,
  ],
  'a house number': [
    person('Marl, Ivo', 'authfilenumber="12" source="house"'),
    [agentRecord('12', 'Marl, Ivo')],
    'match 12',
    /local identifier|already links/,
  ],
  'a zero for an identifier': [person('Marl, Ivo, 1790-1862', 'authfilenumber="0"'), [IVO], 'match ivo', /agree/],
  'a link that holds': [person('Marl, Ivo', 'authfilenumber="son"'), [IVO, SON], 'match son', /already links/],
  'a link to no record': [
    person('Marl, Ivo, 1790-1862', 'authfilenumber="gone"'),
    [IVO],
    'review ivo',
    /agent\/gone, which no record/,
  ],
  'a record that names the finding aid': [
    person('Marl, Ivo'),
    [agentRecord('a', 'Marl, Ivo', { relations: [['M', 'His papers']] })],
    'match a',
    /names the finding aid/,
  ],
  'namesakes of which one names the finding aid': [
    person('Marl, Ivo'),
    [IVO, agentRecord('z', 'Marl, Ivo', { relations: [['M', 'His papers']] })],
    'review z',
    /could also be/,
  ],
  'a name that other records give to someone else': [
    body('Port Board'),
    [bodyRecord('a', 'Port Board'), bodyRecord('b', 'Pilots', { relations: [['gone', 'Port Board']] })],
    'review a',
    /agent\/gone/,
  ],
  "a body's preferred name": [
    body('Fen University. Dept. of Law.'),
    [bodyRecord('a', 'Fen University. Department of Law')],
    'match a',
    /word for word/,
  ],
  'a body and its successor': [
    body('Port Board'),
    [bodyRecord('a', 'Port Board'), bodyRecord('b', 'Port Board (1901-1950)')],
    'review a',
    /could also be/,
  ],
  'the same department of another body': [
    body('Moor College. Department of Law'),
    [bodyRecord('a', 'Fen University. Department of Law')],
    'none',
    /No record/,
  ],
  'a department without its parent': [
    body('Department of Law'),
    [bodyRecord('a', 'Fen University. Department of Law')],
    'review a',
    /Only the name/,
  ],
  'the same church in another town': [
    body('First Church (Fen, Kent)'),
    [bodyRecord('a', 'First Church (Moor, Kent)')],
    'none',
    /No record/,
  ],
  'a family': [
    heading('famname', 'Marl family'),
    [agentRecord('a', 'Marl (Family)', { kind: 'family' })],
    'review a',
    /Same name/,
  ],
};

describe('finding the authority records of headings', () => {
  for (const [name, [subjects, records, expected, evidence]] of Object.entries(CASES)) {
    it(`gives "${expected}" for ${name}`, async () => {
      const [finding] = (await linked(findingAid('M', { subjects }), ...records)).findings;
      assert.equal(outcome(finding), expected, finding.evidence);
      assert.match(finding.evidence, evidence);
    });
  }

  it('has one row for each distinct heading, the most used first', async () => {
    const { findings } = await linked(
      findingAid('M', {
        subjects: person('Quill, Bo') + person('Marl, Ivo') + person('MARL,  Ivo.') + body('Marl, Ivo'),
      }),
      findingAid('N', {
        creators: person('Marl, Ivo'),
        subjects: person('Marl, Ivo', 'normal="Marl, Ivo, d. 1862"') + heading('subject', 'Peat'),
      }),
    );
    assert.deepEqual(
      findings.map(({ name, uses }) => `${uses} ${name}`),
      ['3 Marl, Ivo', '1 Quill, Bo', '1 Marl, Ivo', '1 Marl, Ivo'],
    );
  });

  it("takes a relation to the finding aid's creator as proof, but only for that finding aid", async () => {
    const records = [IVO, agentRecord('bo', 'Quill, Bo', { relations: [['ivo', 'Marl, Ivo']] })];
    const his = findingAid('M', { creators: person('Marl, Ivo, 1790-1862'), subjects: person('Quill, Bo') });
    const quill = async (...aids) =>
      (await linked(...aids, ...records)).findings.find(({ name }) => name === 'Quill, Bo');
    assert.equal(outcome(await quill(his)), 'match bo');
    assert.equal(outcome(await quill(his, findingAid('N', { subjects: person('Quill, Bo') }))), 'review bo');
  });

  it('does not match a person who was born after the papers end', async () => {
    const aid = findingAid('M', {
      creators: person('Marl, Ivo'),
      did: '<unitdate normal="1700/1750">1700-1750</unitdate>',
    });
    const [finding] = (await linked(aid, agentRecord('a', 'Marl, Ivo', { ...LIFE, relations: [['M', 'Papers']] })))
      .findings;
    assert.equal(outcome(finding), 'review a');
    assert.match(finding.evidence, /before this person's birth \(1750\)/);
  });

  it('finds a dated name among hundreds of namesakes, and matches no undated one', async () => {
    const records = Array.from({ length: 200 }, (_, i) =>
      agentRecord(`p${i}`, 'Marl, Ivo', { from: `${1600 + i}`, to: `${1660 + i}` }),
    );
    const aid = findingAid('M', { subjects: person('Marl, Ivo, 1790-1850') + person('Marl, Ivo') });
    assert.deepEqual((await linked(aid, `<all>${records.join('')}</all>`)).findings.map(outcome), [
      'match p190',
      'review p0',
    ]);
  });

  it('leaves internal headings out, unless they are asked for', async () => {
    const xml = findingAid('M', { subjects: person('Marl, Ivo', 'audience="internal"') });
    assert.equal((await link({ xml })).findings.length, 0);
    assert.equal((await link({ xml }, { includeInternal: true })).findings.length, 1);
  });
});

describe('duplicates among authority records', () => {
  for (const [name, records, expected] of [
    ['one name and dates in two forms', [IVO, agentRecord('b', 'Ivo Marl', LIFE)], 1],
    [
      'one identifier under two names',
      ['Marl, Ivo', 'Quill, Bo'].map((each, i) => agentRecord(`p${i}`, each, { ids: [VIAF] })),
      1,
    ],
    ['one name, of which one record has no dates', [IVO, agentRecord('b', 'Marl, Ivo')], 1],
    ['a father and a son', [IVO, SON], 0],
    [
      'two that state their relation',
      [bodyRecord('a', 'Port Board'), bodyRecord('b', 'Port Board', { relations: [['a', 'Port Board']] })],
      0,
    ],
    [
      'sister departments',
      ['Law', 'Art'].map((each) => bodyRecord(each, `Fen University. ${each} School. Library`, LIFE)),
      0,
    ],
  ]) {
    it(`are ${expected} for ${name}`, async () => assert.equal((await linked(...records)).duplicates.length, expected));
  }
});
