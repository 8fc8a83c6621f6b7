import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { validate } from '../../dist/index.js';
import { folderWith, run } from '../support/cli.js';
import { agentRecord } from '../support/valid-records.js';

async function problemsOf(files, { checks, ...options } = {}) {
  const folder = folderWith(files);
  const checkFiles = checks === undefined ? [] : [join(folderWith({ 'own.yaml': checks }), 'own.yaml')];
  const found = [];
  for await (const problem of validate(folder, { checkFiles, ...options })) found.push(problem);
  return found.map(({ file, line, severity, message }) =>
    `${file}:${line}: ${severity}: ${message}`.replaceAll(`${folder}/`, ''),
  );
}

const related = (id, ...relations) =>
  agentRecord({
    id,
    type: 'corporateBody',
    relations: relations
      .map(([type, href, from]) => {
        const dates = from ? `<dateRange><fromDate standardDate="${from}"/></dateRange>` : '';
        return `<cpfRelation cpfRelationType="${type}" xlink:href="${href}">${dates}</cpfRelation>`;
      })
      .join('\n'),
  });

describe('validating records', () => {
  it('warns of dates that the schema allows and nobody could mean', async () => {
    const impossible = agentRecord().replace(' standardDate="1851">1851', '>30 February 1851');
    const reversed = agentRecord().replace('present', '1700');
    assert.match((await problemsOf({ 'a.xml': impossible })).join('\n'), /^a.xml:16: warning: .*30 February 1851.*$/);
    assert.match((await problemsOf({ 'a.xml': reversed })).join('\n'), /^a.xml:16: warning: .*1700.*$/);
  });

  it('reports a date that the schema refuses once', async () => {
    const problems = await problemsOf({ 'a.xml': agentRecord().replace('"1851"', '"1851-02-30"') });
    assert.match(problems.join('\n'), /^a.xml:16: error: standardDate on <fromDate> cannot be "1851-02-30".*$/);
  });

  it('counts as an error what conversion mends and a parser refuses', async () => {
    const problems = await problemsOf({ 'a.xml': agentRecord().replace(/ xmlns:xlink="[^"]*"/, '') });
    assert.match(problems.join('\n'), /^a.xml:20: error: the prefix of xlink:\w+ is not declared.*$/);
  });

  it('reports the faults of each of two files that are the same', async () => {
    const xml = related('A').replace('>new<', '>old<');
    const errors = (await problemsOf({ 'a.xml': xml, 'b.xml': xml })).filter((line) => line.includes(': error: '));
    assert.deepEqual(
      errors.map((line) => line.slice(0, 5)),
      ['a.xml', 'b.xml'],
    );
  });
});

describe('validating records against each other', () => {
  it('finds nothing where both ends of a relation agree, or only one states it', async () => {
    const files = {
      'a.xml': related(
        'A',
        ['temporal-later', 'B', '1900'],
        ['associative', 'C.xml'],
        ['associative', 'https://example.org/x'],
      ),
      'b.xml': related('B', ['temporal-earlier', '#A', '1900-05']),
      'c.xml': related('C'),
    };
    assert.deepEqual(await problemsOf(files), []);
  });

  it('warns of a link to a missing record, but not for one record alone', async () => {
    const xml = related('A', ['associative', 'B'], ['associative', 'Z']);
    assert.deepEqual(await problemsOf({ 'a.xml': xml, 'b.xml': related('B') }), [
      'a.xml:21: warning: this links to the record "Z", which is not among those checked',
    ]);
    assert.deepEqual(await problemsOf({ 'a.xml': xml }), []);
  });

  it('warns when each claims to come before the other', async () => {
    const files = { 'a.xml': related('A', ['temporal-later', 'B']), 'b.xml': related('B', ['temporal-later', 'A']) };
    assert.deepEqual(await problemsOf(files), [
      'a.xml:20: warning: this says that "A" has successor "B", but "B" (b.xml:20) says the reverse',
    ]);
  });

  it('warns when the two ends date a relation differently', async () => {
    const files = {
      'a.xml': related('A', ['hierarchical-parent', 'B', '1900']),
      'b.xml': related('B', ['hierarchical-child', 'A', '1910']),
    };
    assert.deepEqual(await problemsOf(files), [
      'a.xml:20: warning: this relation begins in 1900, but "B" (b.xml:20) says 1910',
    ]);
  });

  it('warns of a repeated identifier, naming both files', async () => {
    const problems = await problemsOf({ 'a.xml': related('A'), 'b.xml': agentRecord({ id: 'A' }) });
    assert.match(problems.join('\n'), /^b.xml:1: warning: .*"A".*different record in a.xml:1$/);
  });
});

describe('the house rules of Tufts', () => {
  const breaches = (xml) => problemsOf({ 'a.xml': xml }, { profile: 'tufts' });
  const abstractOf = (words) => agentRecord().replace('A surveyor.', 'word '.repeat(words));

  it('pass a record that keeps them, with an abstract of 100 words', async () => {
    assert.deepEqual(await breaches(abstractOf(100)), []);
  });

  const second = '<nameEntry><part>N. Q.</part><authorizedForm>NAF</authorizedForm></nameEntry></identity>';
  const without = (name) => agentRecord().replace(new RegExp(`<${name}[ >].*</${name}>`), '');
  const described = (type, xml) => agentRecord({ type }).replace('<biogHist>', `${xml}<biogHist>`);
  const cases = [
    [agentRecord({ id: 'RCR001' }), '<recordId> is "RCR001": an identifier is RCR and five digits'],
    [without('sources'), '<control> lacks <source> in <sources>'],
    [without('existDates'), '<cpfDescription> lacks <existDates> in <description>'],
    [without('biogHist'), '<cpfDescription> lacks <biogHist> in <description>'],
    [without('abstract'), '<biogHist> lacks <abstract>'],
    [abstractOf(101), '<abstract> has 101 words, and may have 100'],
    [agentRecord().replace('</biogHist>', '<citation/></biogHist>'), '<citation> is not allowed in this <biogHist>'],
    [without('authorizedForm'), '<identity> lacks <nameEntry> or <nameEntryParallel> with authorizedForm'],
    [
      agentRecord().replace('</identity>', second),
      '<identity> has 2 of <nameEntry> or <nameEntryParallel> with authorizedForm',
    ],
    [without('cpfRelation'), '<cpfDescription> lacks <cpfRelation> in <relations>'],
    [without('resourceRelation'), '<cpfDescription> lacks <resourceRelation> in <relations>'],
    [
      described('person', '<functions><function><term>Teaching</term></function></functions>'),
      '<functions> is not allowed',
    ],
    [
      described('family', '<occupations><occupation><term>Miller</term></occupation></occupations>'),
      '<occupations> is not allowed',
    ],
  ];
  for (const [xml, message] of cases) {
    it(`say: ${message}`, async () => {
      const [first, ...others] = await breaches(xml);
      assert.ok(first?.includes(`: error: ${message}`), first);
      assert.deepEqual(others, []);
    });
  }
});

describe('house rules of your own', () => {
  const file = (check) => `format: 1\ntitle: Town\nchecks:\n  - in: fromDate/@standardDate\n    ${check}\n`;
  const check = (line) => problemsOf({ 'a.xml': agentRecord() }, { checks: file(line) });

  it('are checked', async () => {
    assert.deepEqual(await check('values: ["1900"]'), [
      'a.xml:16: error: standardDate on <fromDate> must be 1900, not "1851" (rule of Town)',
    ]);
  });

  const mistakes = {
    'requires: a': /own.yaml:5: "requires" is not a key here; did you mean "require"\?/,
    'severity: fatal': /own.yaml:5: "severity" must be error or warning/,
    'pattern: "("': /own.yaml:4: Invalid regular expression/,
    'forbid: a[b': /own.yaml:4: the brackets/,
    'forbid: @a': /own.yaml:5: this is not valid YAML/,
  };
  for (const [line, message] of Object.entries(mistakes)) {
    it(`are refused, with the line, for "${line}"`, () => assert.rejects(check(line), { name: 'UsageError', message }));
  }

  it('are sound as the manual shows them', async () => {
    const [, checks] = /```yaml\n(.*?)```/s.exec(readFileSync('docs/validation.md', 'utf8'));
    assert.deepEqual(await problemsOf({ 'a.xml': agentRecord() }, { checks }), []);
  });
});

describe('eac-rdf validate', () => {
  const cwd = folderWith({
    'good.xml': related('A'),
    'doubtful.xml': related('B').replace('present', '1700'),
    'bad.xml': related('C').replace('<part>', '  <prat>').replace('</part>', '</prat>'),
    'cut.xml': related('D').slice(0, 200),
  });

  it('prints each problem with its file, line and column, goes on after a broken file, and ends with 1', async () => {
    const { status, stdout, stderr } = await run(['validate', 'cut.xml', 'bad.xml', 'good.xml'], { cwd });
    assert.match(stdout, /^cut.xml:\d+:\d+: error: .*\nbad.xml:13:14: error: <prat> .* did you mean <part>\?\n$/);
    assert.match(stderr, /^Checked 2 records: 1 is invalid; 2 errors/);
    assert.equal(status, 1);
  });

  it('counts the problems by kind with --summary, errors first, and still ends with 1', async () => {
    const doubtful = (id) => related(id).replace('present', '1700');
    const folder = folderWith({
      'a.xml': doubtful('A'),
      'b.xml': doubtful('B'),
      'cut.xml': related('D').slice(0, 200),
    });
    const { status, stdout } = await run(['validate', '.', '--summary'], { cwd: folder });
    assert.match(
      stdout,
      /^\S+: 1 error in 1 file\n {4}cut.xml:.*\n\S+: 2 warnings in 2 files\n {4}a.xml:16:.* \(and 1 like it\)\n$/,
    );
    assert.equal(status, 1);
  });

  it('ends with 0 on warnings, unless it is strict', async () => {
    const [lenient, strict] = await Promise.all(
      [[], ['--strict', '--errors-only']].map((flags) => run(['validate', 'doubtful.xml', ...flags], { cwd })),
    );
    assert.deepEqual([lenient.status, strict.status, strict.stdout], [0, 1, '']);
    assert.match(lenient.stdout, /^doubtful.xml:16:\d+: warning: /);
  });

  it('ends with 2 for a profile or a schema that does not exist', async () => {
    for (const flag of ['--profile', '--schema']) {
      const { status, stderr } = await run(['validate', 'good.xml', flag, 'nowhere'], { cwd });
      assert.equal(status, 2);
      assert.match(stderr, /there is no .*nowhere/);
    }
  });
});
