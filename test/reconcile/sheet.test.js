import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import { reviewOf } from '../../dist/reconcile/review.js';
import { readSheet } from '../../dist/reconcile/sheet.js';
import { sheetOf } from '../../dist/reconcile/sheet-findings.js';

const readReview = (text, file) => reviewOf(readSheet(text, file), 'wikidata');

const finding = (name) => ({
  agent: 'urn:a',
  name,
  item: 'Q1',
  label: name,
  score: 95,
  status: 'match',
  evidence: 'So.',
});
const accepted = (text) => readReview(text, 'r.csv').links.map(({ agent, item }) => `${agent} ${item}`);

describe('a sheet', () => {
  it('has a byte-order mark, its seven columns, and one line for each agent', () => {
    assert.equal(
      sheetOf([finding('Orme, "Tom"\nJr')]),
      '\ufeffagent,name,item,label,score,status,evidence\r\nurn:a,"Orme, ""Tom"" Jr",Q1,"Orme, ""Tom"" Jr",95,match,So.\r\n',
    );
  });

  for (const name of ['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', ' =1', 'a;=1']) {
    it(`makes no formula of ${JSON.stringify(name)}, and reads the name back`, () => {
      const text = sheetOf([finding(name)]);
      const cells = parse(text, { bom: true })[1].flatMap((cell) => cell.split(';'));
      assert.deepEqual(
        cells.filter((cell) => /^\s*[=+@-]/.test(cell)),
        [],
      );
      assert.equal(readReview(text, 'r.csv').links[0].name.trim(), name.trim());
    });
  }

  for (const [how, text] of Object.entries({
    'semicolons and a byte-order mark': '\ufeffagent;name;item;status\r\nurn:a;Orme, Tom;Q1;match\r\n;;;\r\n',
    'tabs and carriage returns': 'agent\titem\tstatus\rurn:a\tQ1\tmatch\r',
    'a line that names the separator': 'sep=;\n"agent";"item";"status"\n"urn:a";"Q1";"match"',
    'columns moved, added and capitalised': 'Status,Notes,Item,Agent\n Match ,"two\nlines",q1 ,urn:a',
    'the address of a page pasted in': 'agent,item,status\nurn:a,https://www.wikidata.org/wiki/Q1#P31,match',
    'a row twice': 'agent,item,status\nurn:a,Q1,match\nurn:a,Q1,match',
  })) {
    it(`is read with ${how}`, () => assert.deepEqual(accepted(text), ['urn:a Q1']));
  }

  it('accepts only matches, and reports each faulty row by its line', () => {
    const rows = [
      'a,Q1,review',
      'b,Q2,none',
      'c,,failed',
      'd,Q4,mtach',
      'e,,match',
      'f,P31,match',
      'g,Q7,match',
      'g,Q8,match',
      'h,Q9,match',
    ];
    const text = ['agent,item,status', ...rows].join('\n');
    const { problems, undecided } = readReview(text, 'r.csv');
    assert.deepEqual([accepted(text), undecided], [['h Q9'], 1]);
    assert.deepEqual(
      problems.map(({ line }) => line),
      [5, 6, 7, 9],
    );
  });

  it("keeps an earlier one's decisions, order, separator and columns, and renews its open rows", () => {
    const earlier = [
      'Status;Notes;agent;item;evidence',
      'match;"two\nlines";urn:b;Q7;Typed in.',
      'none;=1+1;urn:c;Q3;Same name.',
      'review;ask Tom;urn:d;Q4;Old.',
      'none;;urn:e;;No item was found by name.',
      'match;;urn:gone;Q9;',
    ].join('\n');
    const findings = ['a', 'b', 'c', 'd', 'e'].map((id) => ({ ...finding(id), agent: `urn:${id}`, status: 'review' }));
    const rows = parse(sheetOf(findings, readSheet(earlier, 'r.csv')), { bom: true, delimiter: ';' });
    assert.deepEqual(
      rows.map((row) => row.slice(0, 6).join('|')),
      [
        'Status|Notes|agent|item|evidence|name',
        'match|two\nlines|urn:b|Q7|Typed in.|',
        'none|=1+1|urn:c|Q3|Same name.|',
        'review|ask Tom|urn:d|Q1|So.|d',
        'review||urn:e|Q1|So.|e',
        'match||urn:gone|Q9||',
        'review||urn:a|Q1|So.|a',
      ],
    );
  });

  it('says what is wrong with a file that is something else', () => {
    assert.throws(() => readReview('name,born\nAda,1851', 'r.csv'), /r\.csv:1: error: .*agent, item, status/);
    assert.throws(() => readReview('PK\u0003\u0004', 'r.xlsx'), /save it as CSV/);
    assert.throws(() => readReview('agent,item,status\n"a,Q1,match', 'r.csv'), /not well-formed CSV/);
  });
});
