import { UnreadableDate } from './calendar.js';

const DIGITS = '〇一二三四五六七八九';
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** The first year of each era that counts Gregorian years. */
const ERAS: Record<string, number> = {
  明治: 1868,
  大正: 1912,
  昭和: 1926,
  平成: 1989,
  令和: 2019,
  民國: 1912,
  民国: 1912,
};
const ERA_OR_YEAR = new RegExp(`(?:中[華华])?(${Object.keys(ERAS).join('|')})? ?(\\d+) ?(年|(?=[-~〜]))`, 'g');
/** Japan's months were lunar until this year. */
const FIRST_GREGORIAN_YEAR = 1873;

const PHRASES: [RegExp, string][] = [
  [/(?:公元|西元|紀元|纪元)?前 ?(\d+) ?(?:年|(世[紀纪]))/g, ' $1 $2 bce '],
  [/(\d)年代/g, '$1s '],
  [/世[紀纪]/g, ' century '],
  [/至今|迄今/g, ' - '],
  [/[~〜至到]|から/g, ' - '],
  [/大?[約约]|頃|ごろ|ころ|左右|前[後后]/g, ' circa '],
  [/[以之]前/g, ' before '],
  [/[以之][後后降]/g, ' after '],
  [/[、及和]/g, ' and '],
  [/(?:年代|日期|年月日|生年|没年|卒年)?(?:不[詳详明]|未[詳详知])|[現现]在|[無无]日期/g, ' '],
  [/公元|西元|西暦|まで|[春夏秋冬]季?|[初末][期頭]?|中[期葉叶]|[年日号號。]/g, ' '],
];

/** 一九二〇 is 1920, and 二十五 is 25. */
function arabic(numeral: string): string {
  const spelt = numeral.replace(/[零○]/g, '〇').replace('廿', '二十').replace('卅', '三十');
  const digits = (run: string): string => [...run].map((digit) => DIGITS.indexOf(digit)).join('');
  const [tens = '', units] = spelt.split('十');
  return units === undefined ? digits(tens) : (digits(tens) || '1') + (digits(units) || '0');
}

/** Rewrites a Chinese or Japanese date in the English words that the tokeniser knows. */
export function fromCjk(text: string): string {
  let era: number | undefined;
  const gregorian = text
    .replace(/[〇○零一二三四五六七八九十廿卅]+/g, arabic)
    .replace(/(?<![公西紀纪])元(?=[年月])/g, '1')
    .replace(ERA_OR_YEAR, (whole, name: string | undefined, number: string, unit: string, at: number, all: string) => {
      if (name) era = ERAS[name];
      // The second year of a range does not repeat its era.
      if (era === undefined || (!name && (!unit || number.length > 3))) return whole;
      const year = era + Number(number) - 1;
      if (year < FIRST_GREGORIAN_YEAR && /^ ?\d+月/.test(all.slice(at + whole.length))) {
        throw new UnreadableDate('its month is one of the lunar calendar');
      }
      return ` ${year}${unit}`;
    })
    .replace(/(\d{1,2}) ?[-~〜至] ?(?=\d{1,2} ?月)/g, (whole, month, at, all) =>
      all[at - 1] === '年' ? `${month}月-` : whole,
    )
    .replace(/(\d+) ?月/g, (whole, month: string) => ` ${MONTHS[Number(month) - 1] ?? whole} `);
  return PHRASES.reduce((rewritten, [phrase, words]) => rewritten.replace(phrase, words), gregorian);
}
