import { approximate, respell } from '../export/conform/mend-values.js';
import type { SimpleType } from '../mapping/content-models/simple-type.js';
import { either } from '../values/counts.js';
import { readDate } from '../values/date.js';
import { nearMiss } from '../values/near-miss.js';
import { isBlank } from '../xml/tree.js';

const NAME = 'a name that starts with a letter or "_" and has no space, ":" or "/" in it';

const FORMS: Record<string, string> = {
  ID: NAME,
  IDREF: `the id of another element: ${NAME}`,
  IDREFS: 'ids of other elements, with spaces between them',
  ENTITY: 'the name of an entity',
  NMTOKEN: 'one word, of letters, digits and . - _ : only',
  anyURI: 'a web address or other URI, with "%", "[", "]" and a second "#" percent-encoded',
  boolean: 'true or false',
  language: 'a language tag such as en or zh-Hant',
  base64Binary: 'data in base 64',
};

/** The schemas' patterns in words, each known by a value that it takes and its rivals do not. */
const PATTERNS: [example: string, words: string][] = [
  ['1914/1918-11-11', 'a date such as 1914, 1914-07 or 1914-07-28, or two with "/" between them'],
  ['any text', 'some text'],
  ['US-DLC', 'an ISIL code such as US-DLC: a prefix, "-", and at most 11 more characters'],
  ['eng', 'a code of three small letters, such as eng'],
  ['Latn', 'a code of four letters, such as Latn'],
  ['US', 'a code in capitals, such as US'],
];

/** Ends a sentence about a value that a type refuses: what it must be, and what may have been meant. */
export function explainValue(value: string, type: SimpleType): string {
  const reading = type.isDate || type.accepts('1914/1918') ? readDate(value) : undefined;
  const reason = reading?.kind === 'invalid' && type.base !== 'anyURI' ? `${reading.reason}; ` : '';
  const guess = isBlank(value) ? undefined : (respell(value, type) ?? guessValue(value, type));
  return `${reason}it must be ${describe(type)}${guess ? `; did you mean "${guess}"?` : ''}`;
}

function describe(type: SimpleType): string {
  if (type.values) return `${type.values.length > 1 ? 'one of ' : ''}${either(type.values, 16)}`;
  if (type.isDate) {
    const time = type.accepts('1914-07-28T12:00:00') ? ', with or without a time (1914-07-28T12:00:00)' : '';
    return `a date such as 1914, 1914-07 or 1914-07-28${time}${type.accepts('2100') ? '' : ', before 2100'}`;
  }
  if (!type.patterns.length) return FORMS[type.base] ?? `of the type ${type.base}`;
  return PATTERNS.find(([example]) => type.accepts(example))?.[1] ?? `of the form ${either(type.patterns)}`;
}

function guessValue(value: string, type: SimpleType): string | undefined {
  if (type.values) return nearMiss(value, type.values);
  if (!type.isDate && !type.patterns.length)
    return value.length < 60 && !value.includes('/') ? approximate(value, type) : undefined;
  const reading = readDate(value);
  const [span, another] = reading.kind === 'spans' ? reading.spans : [];
  const range = span?.begin && span.end && !another ? `${span.begin.value}/${span.end.value}` : undefined;
  const guess = reading.kind === 'date' ? reading.date.value : range;
  return guess && type.accepts(guess) ? guess : undefined;
}
