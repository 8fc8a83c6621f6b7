import assert from 'node:assert/strict';
import fc from 'fast-check';
import { compareDates, readDate, readDateTime, readStandardDate } from '../../dist/values/date.js';
import { datesOf, inOxigraph, sketch } from '../support/dates.js';

/** Each line is what was typed, `=>`, and its reading. Spellings of one reading are divided by `|`. */
const CASES = {
  'ISO 8601, whole or compact': `
    1955 | 1955. | (1955) | 19550000 | 1955-00-00 | 1955-XX | 1955-XX-XX | １９５５ => 1955
    1785/03/17 | 17850317 | 1785-3-17 | 1785.03.17 | 1785-03-17Z | 1785-03-17+01:00 => 1785-03-17
    1785-03-17T10:00:00-05:00 | 1785-03-17 15:22:47 -0800 | 1785-03-17 21:28:UTC => 1785-03-17
    178503 | 1785-03 | 1785/03 | 17850300 | 1785-03-uu => 1785-03
    950 | 0950 | AD 950 | 950 CE => 0950
    2000-02-29 => 2000-02-29
    1910-11 => 1910-11`,
  'ranges and lists': `
    20000000/20140000 | 2000 – 2014 | 2000--2014 | from 2000 to 2014 | 2000..2014 | 2000~2014 | 2000-14 => 2000/2014
    158506/158612 | 1585-06/1586-12 | 1585-06-1586-12 | 1585/06-1586/12 => 1585-06/1586-12
    1960;1968 | 1960, 1968 | 1960 and 1968 | {1960,1968} | 1960, 1968, undated => 1960; 1968
    (1890) 1920-1930 (1950) => 1890; 1920/1930; 1950
    1920 r. | 1920 г. => 1920
    1914/1914 => 1914/1914
    1920-21 => 1920/1921
    1576-11/15781001 => 1576-11/1578-10-01
    1977-01-01 / 2009-12-31 | 1977-01-01-2009-12-31 => 1977-01-01/2009-12-31
    2020-01-01T10:00:00/2020-02-01T10:00:00 => 2020-01-01/2020-02-01
    1940, 1979-1987 => 1940; 1979/1987
    1950-1990 (bulk 1960-1970) | 1950-1990, bulk 1960-1970 => 1950/1990; 1960/1970
    1790-.... | 1790- | 1790/.. | 1790/ | 1790.. | 1790-present | 1790-? | since 1790 | b. 1790 | 1790/9999 | 1790/2099-12-31 | 1790-18.. => 1790/
    ../1950 | /1950 | -1950 | ?-1950 | until 1950 | d. 1950 | 0000/1950 | ....-1950 | jusqu'en 1950 | unknown-1950 => /1950
    avril - juillet 1882 | 1882, April-July | Apr.-July 1882 | 1882 april-juli => 1882-04/1882-07
    1er-15 avril 1848 | 1848, April 1-15 | Apr. 1-15, 1848 | du 1er au 15 avril 1848 | 1.-15. April 1848 => 1848-04-01/1848-04-15
    1961, June 30-July 4 | 30 June - 4 July 1961 | June 30-July 4, 1961 | 30 June 1961-4 July 1961 => 1961-06-30/1961-07-04
    1917-2 August 1918 => 1917/1918-08-02
    3 and 5 May 1920 | May 3, 5, 1920 => 1920-05-03; 1920-05-05
    March 1950, April 1951 => 1950-03; 1951-04
    18/09/1942-02/06/1943 => 1942-09-18/1943-06-02`,
  'dates typed by hand': `
    24 décembre 2006 | December 24th, 2006 | 24. Dezember 2006 | 2006 december 24 | 24 de diciembre de 2006 => 2006-12-24
    24 dicembre 2006 | 24 de dezembro de 2006 | dimanche 24 déc. 2006 | 2006, Dec. 24 | the 24th of December 2006 => 2006-12-24
    24/12/2006 | 12/24/2006 | 24.12.2006 | 24-12-2006 | 24-Dec-2006 | 24.XII.2006 | 24. 12. 2006 13:06 => 2006-12-24
    03.04.1920 => 1920-04-03
    07/07/2014 => 2014-07-07
    8/1990 | août 1990 | Aug-1990 | 1990, August => 1990-08
    1977 Spring | été 1977 | (c) 1977 | late 1977 => 1977
    2001-21 => 2001`,
  'Chinese and Japanese': `
    1920年3月 | 一九二〇年三月 | 民國9年3月 | 大正九年三月 | １９２０年０３月 => 1920-03
    昭和20年8月15日 | 一九四五年八月十五日 | 中華民國三十四年八月十五日 => 1945-08-15
    令和元年 => 2019
    1920年至1930年 | 1920～1930年 | 民國9-19年 | 大正9年から昭和5年まで => 1920/1930
    1920年3月至5月 | 1920年3-5月 => 1920-03/1920-05
    約1920年 | 1920年頃 => 1920 (approximate)
    1920年至今 => 1920/
    公元前551年 => -0550
    不詳 | 生年不明 => open`,
  doubt: `
    1920? | [1920?] | probably 1920 | 1920 (?) => 1920 (uncertain)
    1920~ | ca. 1920 | 1920, ca. | c1920 | circa 1920 | [vers 1920] | um 1920 | hacia 1920 | cerca de 1920 | ±1920 => 1920 (approximate)
    1920% | ca. 1920? => 1920 (approximate, uncertain)
    2004-?06-11 | 2004?-06-11 => 2004-06-11 (uncertain)
    [1959] => 1959 (inferred)
    [1920]-1938 => 1920 (inferred)/1938
    1920~/1930? => 1920 (approximate)/1930 (uncertain)
    before 1920 | avant 1920 | vor 1920 => 1920 (before)
    not before 1920 => 1920 (not before)
    après 1920 | post-1920 => 1920 (after)
    fl. 1920-1930 => 1920 (active)/1930 (active)
    1920 or 1921 | 1920 ou 21 => 1920 (uncertain); 1921 (uncertain)
    between 1920 and 1925 | entre 1920 et 1925 => 1920 (approximate)/1925 (approximate)`,
  'decades and centuries': `
    1920s | 1920's | 192X | 192u | [192-] | années 1920 | 1920er Jahre | 1920年代 | mid-1920s => 1920 (approximate)/1929 (approximate)
    1850s-1939 => 1850 (approximate)/1939
    19XX | 19-- | 19.. | 1900s => 1900 (approximate)/1999 (approximate)
    19th century | 2. Hälfte 19. Jh. | première moitié du XIXe s. | XIXe siècle | 19. Jh. | 19e eeuw | siglo XIX | sec. XIX | 十九世紀 => 1801 (approximate)/1900 (approximate)
    17.-19. Jh. | XVIIe-XIXe siècles | siglos XVII-XIX => 1601 (approximate)/1900 (approximate)`,
  'years before the common era': `
    -0043 | 44 BC | 44 B.C.E. | 44 av. J.-C. | 44 v. Chr. | 44 a.C. => -0043
    -0043-03-15 | 15 March 44 BC => -0043-03-15
    -0383/-0321 | 384-322 BC => -0383/-0321
    -2500/-2000 => -2500/-2000
    63 BC - AD 14 | -0062/0014 => -0062/0014
    5th century BC | 5. Jh. v. Chr. | Ve siècle av. J.-C. => -0499 (approximate)/-0400 (approximate)`,
  'no date': `
    present | ongoing | unknown | n.d. | undated. | s.d. | sans date | o.J. | z.d. | ? | - | ../.. => open
    reign of Victoria | January | box 12 | an II => words`,
  'impossible or ambiguous dates': `
    0000/0000 | 0/9999 | 0000 | 9999 | 9999-12-31 | 5680 | 19141918 | 1961967 => invalid
    1999-02-30 | 1900-02-29 | 1999-13 | 1999-13-01 | 31 June 1848 | 1920年13月 => invalid
    03/04/1920 | 3-4-1920 | 1910/11 | 1731/2 | 3 May 45 | 79 | 1/2/03 | June 30 | 1950, March 3, 1951 => invalid
    1957-1956 | 1948, May-March | 1920-1930-1940 | 1959, Jume | b. c. 1920 | 明治3年5月 => invalid`,
};

describe('reading a date', () => {
  for (const [kind, lines] of Object.entries(CASES)) {
    it(`knows ${kind}`, () => {
      const rows = lines
        .trim()
        .split('\n')
        .map((line) => line.trim().split(' => '));
      const expected = rows.flatMap(([typed, reading]) => typed.split(' | ').map((text) => [text, reading]));
      const wrong = expected.filter(([text, reading]) => sketch(readDate(text)) !== reading);
      assert.deepEqual(
        wrong.map(([text]) => `${text} => ${sketch(readDate(text))}`),
        [],
      );
    });
  }

  it('ignores the space around it', () => {
    assert.deepEqual(readDate('\n 1785 '), { kind: 'date', date: { value: '1785', datatype: 'gYear' } });
    assert.deepEqual(readDate(' '), { kind: 'open' });
  });

  it('says why it is invalid', () => {
    assert.match(readDate('03/04/1920').reason, /could be the month/);
    assert.match(readDate('1999-02-30').reason, /no day 30/);
    assert.match(readDate('1957-1956').reason, /ends before it begins/);
  });

  it('takes a hyphen for a sign where the value is declared to be ISO 8601', () => {
    assert.deepEqual(
      ['-1950', '1950/1951'].map((text) => sketch(readStandardDate(text))),
      ['-1950', '1950/1951'],
    );
  });

  it('gives only dates that Oxigraph accepts and returns unchanged, whatever the text', () => {
    const pieces =
      '1920 0044 03 12 31 7 00 9999 19 - - / . , ; ? ~ [ ] X s May BC ca century 年 月 民國 十 to T : −'.split(' ');
    const typed = fc.array(fc.constantFrom(...pieces, ' '), { maxLength: 9 }).map((each) => each.join(''));
    const texts = fc.sample(fc.oneof({ arbitrary: typed, weight: 9 }, fc.string({ unit: 'binary' })), {
      seed: 1,
      numRuns: 20_000,
    });
    const dates = texts.flatMap((text) => [...datesOf(readDate(text)), readDateTime(text) ?? []].flat());
    assert.ok(dates.length > 500);
    assert.deepEqual(inOxigraph(dates), new Set(dates.map(({ value }) => value)));
  });

  it('reads back every calendar date that it is given', () => {
    const day = fc.date({ min: new Date('0001-01-01'), max: new Date('2999-12-31'), noInvalidDate: true });
    const property = fc.property(day, fc.constantFrom(4, 7, 10), (date, length) => {
      const value = date.toISOString().slice(0, length);
      assert.equal(sketch(readDate(value)), value);
      assert.equal(sketch(readDate(value.replaceAll('-', ''))), value);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it('comes to an end on a very long text', () => {
    for (const piece of ['1', ' ', '.', '1-', '一', '3/4/1920 ']) {
      for (const count of [200, 200_000]) assert.notEqual(readDate(piece.repeat(count)).kind, 'date');
    }
  });
});

describe('reading a timestamp', () => {
  const MOMENTS = {
    '2020-07-01T13:01:48': '2020-07-01T13:01:48',
    '2022-07-04T14:02:15.890250-04:00': '2022-07-04T14:02:15.89025-04:00',
    '2014-03-01T08:05:30.000+00:00': '2014-03-01T08:05:30Z',
    '2013-02-12T11:11-0500': '2013-02-12T11:11:00-05:00',
    '2024-02-01 5:22:47 -0800': '2024-02-01T05:22:47-08:00',
    '2009-10-01 21:28:UTC': '2009-10-01T21:28:00Z',
    '2014/07/07 17:12:52': '2014-07-07T17:12:52',
    '2020-07-01T25:00:00': '2020-07-01',
    '13 janvier 2012 08:16:05 PST': '2012-01-13',
    '2020-07': '2020-07',
  };

  it('gives the form that Oxigraph returns', () => {
    const moments = Object.keys(MOMENTS).map(readDateTime);
    assert.deepEqual(
      moments.map(({ value }) => value),
      Object.values(MOMENTS),
    );
    assert.deepEqual(inOxigraph(moments), new Set(Object.values(MOMENTS)));
  });

  it('gives nothing for what is not one exact moment or date', () => {
    for (const text of ['', 'ca. 2020', '2019-2020', '2021-02-30T10:00:00'])
      assert.equal(readDateTime(text), undefined);
  });
});

describe('comparing dates', () => {
  it('goes no finer than the coarser of the two', () => {
    const pairs = [
      ['1920', '1920-03-04'],
      ['1920-02', '1920-03-04'],
      ['-0043', '-0099'],
      ['1920-05:00', '1920-03'],
      ['x', '1920'],
    ];
    assert.deepEqual(
      pairs.map(([a, b]) => compareDates(a, b)),
      [0, -1, 1, 0, 0],
    );
  });
});
