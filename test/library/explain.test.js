import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { convert, explain } from '../../dist/index.js';
import { shorten } from '../../dist/rdf/vocabulary.js';
import { folderWith, run } from '../support/cli.js';

const RECORD = `<eac xmlns="https://archivists.org/ns/eac/v2">
<control><recordId>R1</recordId></control>
<cpfDescription>
<identity><entityType value="person"/><nameEntry><part>Quill, Ida</part></nameEntry></identity>
<description>
<existDates><dateRange>
<fromDate standardDate="1850"/>
<toDate/>
</dateRange></existDates>
<hobby><kind>Bees</kind></hobby>
<generalContext audience="internal"><p>Unconfirmed</p></generalContext>
<biogHist>
<p>A pilot,
and a rower.</p>
</biogHist>
</description>
<relations>
<relation><targetEntity targetType="person" valueURI="R2"><part>Quill, Jo</part></targetEntity><targetRole>spouse</targetRole></relation>
</relations>
</cpfDescription>
</eac>`;

const explained = (options, input = { xml: RECORD }) => Readable.from(explain(input, options)).toArray();
const nameOf = ({ path }) => path.split('/').at(-1);
const properties = (elements) =>
  elements.flatMap(({ statements }) => statements.map(({ statement }) => shorten(statement.predicate.value)));
const lineAt = (place) => readFileSync(place.replace(/:\d+$/, ''), 'utf8').split('\n')[place.split(':').at(-1) - 1];

describe('explain', () => {
  it('names the file and line of the rule for an element, and of each derived statement', async () => {
    const [element, ...others] = await explained({ line: 7 });
    assert.deepEqual(
      [nameOf(element), element.fate, element.rule.group, others],
      ['fromDate', 'read', 'dateRange', []],
    );
    assert.match(lineAt(element.rule.place), /^\s+fromDate/);
    const of = (name) => element.statements.find(({ statement }) => shorten(statement.predicate.value) === name);
    assert.deepEqual([of('rico:beginningDate').derived, of('schema:birthDate').derived], [false, true]);
    assert.equal(of('schema:birthDate').statement.object.value, '1850');
    assert.match(lineAt(of('schema:birthDate').rule), /schema:birthDate/);
  });

  it('puts what follows from a relation under that relation', async () => {
    const found = properties(await explained({ line: 18 }));
    assert.equal(found.filter((each) => each === 'rico:hasOrHadSpouse').length, 2);
    assert.ok(found.includes('rico:relationConnects'));
  });

  it('says what became of an element that no rule took, and shows nothing that is withheld', async () => {
    const elements = await explained();
    const fates = Object.fromEntries(elements.map((each) => [nameOf(each), each.fate]));
    assert.deepEqual(
      [fates.toDate, fates.hobby, fates.kind, fates.generalContext, fates.p],
      ['empty', 'unread', 'unread', 'withheld', 'inside'],
    );
    assert.doesNotMatch(JSON.stringify(elements), /Unconfirmed/);
  });

  it('gives a line inside prose with the element that holds the prose', async () => {
    const elements = await explained({ line: 14 });
    assert.deepEqual(elements.map(nameOf), ['biogHist', 'p']);
    assert.ok(properties(elements).includes('rico:history'));
  });

  it('finds a line in the second record of a file', async () => {
    const xml = `<all>${RECORD}\n${RECORD.replace('>R1<', '>R3<')}</all>`;
    assert.deepEqual(
      (await explained({ line: 28 }, { xml })).map((each) => [each.record, nameOf(each)]),
      [['R3', 'fromDate']],
    );
  });

  it('lists each statement of convert once', async () => {
    const key = ({ subject, predicate, object }) => [subject, predicate, object].map(({ value }) => value).join(' ');
    const listed = (await explained({}, 'examples')).flatMap(({ statements }) =>
      statements.map(({ statement }) => key(statement)),
    );
    assert.deepEqual(listed.sort(), (await convert('examples', { layout: false }).toArray()).map(key).sort());
  });

  it("is a command, which names an overlay's rule", async () => {
    const cwd = folderWith({
      'a.xml': RECORD,
      'ours.yaml': 'format: 2\nextensions: [hobby]\ngroups:\n  description:\n    hobby: schema:knowsAbout\n',
    });
    const { stdout, status } = await run(['explain', 'a.xml', '--line', '10', '--mapping', 'ours.yaml'], { cwd });
    assert.match(
      stdout,
      /^a.xml:10: <hobby> is taken by \S*ours.yaml:5; in group description\n {4}<agent\/R1> schema:knowsAbout "Bees" \.\na.xml:10: <kind> is part of/,
    );
    assert.equal(status, 0);
  });
});
