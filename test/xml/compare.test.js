import assert from 'node:assert/strict';
import { compareRecords } from '../../dist/xml/compare.js';
import { parseXml } from '../../dist/xml/parse.js';

const options = { isElementOnly: ({ name }) => name === 'list' };
const compare = (a, b) =>
  compareRecords(parseXml(a), parseXml(b), options).map(
    ({ path, line, expected, found }) => `${path} ${line}: ${expected} | ${found}`,
  );

describe('compareRecords', () => {
  const SAME = [
    ['indentation', '<list>\n  <p/>\n</list>', '<list><p/></list>'],
    ['runs of white space', '<p n=" a  b"> a\n  b <!-- c --></p>', '<p n="a b">a b <!-- c  --></p>'],
    ['prefixes and the order of attributes', '<p xmlns="u" a="1" b="2"/>', '<x:p xmlns:x="u" b="2" a="1"/>'],
    ['CDATA and references', '<p><![CDATA[<]]>é</p>', '<p>&lt;&#233;</p>'],
  ];
  for (const [title, a, b] of SAME) it(`overlooks ${title}`, () => assert.deepEqual(compare(a, b), []));

  const DIFFERENT = [
    ['a changed text', '<list><p/>\n<p>a</p></list>', '<list><p/><p>b</p></list>', '/list/p[2] 2: "a" | "b"'],
    ['a no-break space', '<p>a b</p>', '<p>a\u00a0b</p>', '/p 1: "a b" | "a\u00a0b"'],
    ['a lost space between inline elements', '<p><b/> <b/></p>', '<p><b/><b/></p>', '/p 1: " " | nothing'],
    ['a lost space at the edge of an inline element', '<p>a<b> c</b></p>', '<p>a<b>c</b></p>', '/p/b 1: " c" | "c"'],
    ['stray text', '<list><p/></list>', '<list>a<p/></list>', '/list 1: nothing | "a"'],
    ['a changed attribute', '<p n="1"/>', '<p n="2"/>', '/p/@n 1: "1" | "2"'],
    ['a lost empty attribute', '<p n=""/>', '<p/>', '/p/@n 1: "" | nothing'],
    ['an added attribute', '<p/>', '<p n="2"/>', '/p/@n 1: nothing | "2"'],
    ['another namespace', '<p xmlns="u"><b/></p>', '<p><b/></p>', '/p 1: namespace u | no namespace'],
    ['another element', '<list><a/></list>', '<list><b/></list>', '/list/a 1: <a> | <b>'],
    ['a lost element', '<list><a/><b/><c/></list>', '<list><a/><c/></list>', '/list/b 1: <b> | nothing'],
    [
      'one lost of a run',
      '<list><p>1</p><p>2</p><p>3</p></list>',
      '<list><p>2</p><p>3</p></list>',
      '/list/p[1] 1: <p> | nothing',
    ],
    ['a lost comment before the root', '<!--c--><p/>', '<p/>', '/ 1: <!--c--> | nothing'],
    ['a changed instruction', '<p><?a b?></p>', '<p><?a c?></p>', '/p 1: <?a b?> | <?a c?>'],
  ];
  for (const [title, a, b, difference] of DIFFERENT)
    it(`finds ${title}, once`, () => assert.deepEqual(compare(a, b), [difference]));

  it('finds a change of order', () => {
    assert.equal(compare('<list><a/><b/></list>', '<list><b/><a/></list>').length, 2);
  });

  it('shows a long text from where it starts to differ', () => {
    const [difference] = compare(`<p>${'x'.repeat(500)} old</p>`, `<p>${'x'.repeat(500)} new</p>`);
    assert.match(difference, /^\/p 1: "…x{29} old" \| "…x{29} new"$/);
  });
});
