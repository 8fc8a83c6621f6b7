import { daysIn } from '../../values/date/calendar.js';
import { tidy } from '../../xml/tree.js';

/** A built-in type of XML Schema by its name, a restriction of one, or a union. */
export type TypeData =
  string | { base: string; values?: string[]; pattern?: string; max?: string } | { anyOf: TypeData[] };

/** What an attribute's value, or an element's text, may be. */
export interface SimpleType {
  /** The built-in type that it restricts, such as `ID` or `anyURI`; of a union, its first member's. */
  readonly base: string;
  /** All that it allows, when that is a closed list. */
  readonly values?: readonly string[] | undefined;
  /** The patterns of which a value must match one, as the schema writes them. */
  readonly patterns: readonly string[];
  /** Whether it holds a date, with or without a time. */
  readonly isDate: boolean;
  /** Whether any text will do. */
  readonly isFree: boolean;
  accepts(value: string): boolean;
}

// Validators keep to the name characters of XML 1.0's fourth edition, which these classes follow closely.
const LETTER = '(?![ªµº\\u{10000}-\\u{10FFFF}])[\\p{Ll}\\p{Lu}\\p{Lo}\\p{Lt}\\p{Nl}_]';
const NAME_CHARACTER = `(?:${LETTER}|[\\p{Mn}\\p{Mc}\\p{Lm}\\p{Nd}.·-])`;
const NAME = `${LETTER}${NAME_CHARACTER}*`;

// RFC 3986, with every character that would be escaped before use counted as a letter.
const PLAIN = '(?:[^:/?#\\[\\]@%]|%[0-9A-Fa-f]{2})';
const SEGMENT = `(?:${PLAIN}|[:@])`;
const AUTHORITY = `//(?:(?:${PLAIN}|:)*@)?(?:\\[[^\\]]*\\]|${PLAIN}*)(?::\\d{1,9})?(?=[/?#]|$)`;
const SCHEME = '[A-Za-z][A-Za-z0-9+.-]*:';
const URI =
  `(?:${SCHEME}|(?![^/?#]*:))(?:${AUTHORITY}|(?!//))(?:${SEGMENT}|/)*` +
  `(?:\\?(?:${SEGMENT}|[/?])*)?(?:#(?:${SEGMENT}|[/?\\[\\]])*)?`;

const YEAR = '(-?(?!0000)(?:\\d{4}|[1-9]\\d{4,}))';
const MONTH = `${YEAR}-(0[1-9]|1[0-2])`;
const DAY = `${MONTH}-(0[1-9]|[12]\\d|3[01])`;
const TIME = '(?:(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00)';
const ZONE = '(?:Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?';

const DATES: Record<string, string> = {
  gYear: YEAR + ZONE,
  gYearMonth: MONTH + ZONE,
  date: DAY + ZONE,
  dateTime: `${DAY}T${TIME}${ZONE}`,
};

const FORMS: Record<string, string> = {
  ...DATES,
  NCName: NAME,
  ID: NAME,
  IDREF: NAME,
  IDREFS: `(?:${NAME}(?: ${NAME})*)?`,
  // It must name an unparsed entity of the DOCTYPE, which a record does not keep.
  ENTITY: NAME,
  NMTOKEN: `(?:${NAME_CHARACTER}|:)+`,
  anyURI: URI,
  boolean: 'true|false|1|0',
  language: '[a-zA-Z]{1,8}(?:-[a-zA-Z0-9]{1,8})*',
};

const forms = new Map<string, RegExp>();

/** Compiles a type. Its regular expressions are made when first used. */
export function compileType(data: TypeData): SimpleType {
  if (typeof data === 'string') return compileType({ base: data });
  if ('anyOf' in data) {
    const members = data.anyOf.map(compileType);
    return {
      base: members[0]?.base ?? 'string',
      patterns: members.flatMap((member) => member.patterns),
      isDate: members.some((member) => member.isDate),
      isFree: false,
      accepts: (value) => members.some((member) => member.accepts(value)),
    };
  }
  const { base, values, pattern, max } = data;
  const facet = pattern === undefined ? undefined : compilePattern(pattern);
  const isFree = !values && !facet && !(base in FORMS) && base !== 'base64Binary';
  const accepts = (typed: string): boolean => {
    if (isFree) return true;
    const value = base === 'string' ? typed : tidy(typed);
    if (values) return values.includes(value);
    if (facet && !facet.test(value)) return false;
    return hasForm(base, value) && (!max || Number.parseInt(value, 10) <= Number.parseInt(max, 10));
  };
  return { base, values, patterns: pattern ? [pattern] : [], isDate: base in DATES, isFree, accepts };
}

function compilePattern(pattern: string): RegExp {
  // "Something other than white space", as schemas write it, backtracks badly on a long text.
  if (pattern === '(.|\\n|\\r)*\\S(.|\\n|\\r)*') return /[^ \t\r\n]/;
  return new RegExp(`^(?:${pattern})$`);
}

function hasForm(base: string, value: string): boolean {
  if (base === 'base64Binary') return isBase64(value.replaceAll(' ', ''));
  const source = FORMS[base];
  if (source === undefined) return true;
  if (!forms.has(base)) forms.set(base, new RegExp(`^(?:${source})$`, 'u'));
  const match = forms.get(base)?.exec(value);
  if (!match) return false;
  const [, year, month, day] = match;
  return day === undefined || Number(day) <= daysIn(Number(year), Number(month));
}

function isBase64(text: string): boolean {
  return text.length % 4 === 0 && !/[^A-Za-z0-9+/]/.test(text.replace(/==?$/, ''));
}
