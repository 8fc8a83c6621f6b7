/** Expressions that make an engine compare a year or a month as its first day. Each takes and gives SPARQL text. */
import { xsd } from '../../rdf/vocabulary.js';
import { DATE_TYPES } from './dated.js';

/** An expression that may give a date. A constant's `date` is known beforehand. */
export interface Operand {
  text: string;
  date?: { year: string; month: string; day: string; zone: string };
}

/** How dates are compared on one kind of engine. */
export interface DateRules {
  compare(left: Operand, operator: string, right: Operand): string;
  /** What stands for a value in IN and NOT IN. Other values than dates stay as they are. */
  key(operand: Operand): string;
  sortKeys(operand: Operand): string[];
  /** YEAR, MONTH or DAY. */
  part(name: string, text: string): string;
}

const DATE = /^(-?\d{4,})(?:-(\d\d)(?:-(\d\d))?)?(Z|[+-]\d\d:\d\d)?$/;
const PARTS_OF_TYPE = new Map([...DATE_TYPES].map((type, index) => [type, index + 1]));

/** The first day of a literal, if it is a well-formed date. */
export function firstDayOf(text: string, datatype: string): Operand['date'] {
  const [, year, month, day, zone = ''] = DATE.exec(text) ?? [];
  const isOfType = [year, month, day].filter(Boolean).length === PARTS_OF_TYPE.get(datatype);
  return year && isOfType ? { year, month: month ?? '01', day: day ?? '01', zone } : undefined;
}

const type = (name: string) => `<${xsd(name)}>`;
const isDate = (text: string) => `COALESCE(DATATYPE(${text}) IN (${[...DATE_TYPES].map((iri) => `<${iri}>`)}), false)`;

/** An error, which is what a comparison of a date with something else must give. */
const ERROR = `${type('integer')}("x")`;

/** Oxigraph compares two of `xsd:date` rightly, time zones too, so the others are made into that. */
export const AS_DAYS: DateRules = {
  compare: (left, operator, right) => `${AS_DAYS.key(left)} ${operator} ${AS_DAYS.key(right)}`,
  key({ text, date }) {
    if (date) return `"${date.year}-${date.month}-${date.day}${date.zone}"^^${type('date')}`;
    const day = (start: string, rest: string) => `${type('date')}(REPLACE(STR(${text}), "^${start}", "$0${rest}"))`;
    const ifOfType = (name: string, then: string, or: string) =>
      `IF(DATATYPE(${text}) = ${type(name)}, ${then}, ${or})`;
    const ofMonth = ifOfType('gYearMonth', day('-?[0-9]+-..', '-01'), ERROR);
    return `COALESCE(${ifOfType('gYear', day('-?[0-9]+', '-01-01'), ofMonth)}, ${text})`;
  },
  sortKeys: (operand) => [AS_DAYS.key(operand)],
  part: (name, text) => `${name}(${text})`,
};

/**
 * For any other engine a date becomes a number, such as 18010101, read from its text; its time zone is ignored.
 * Virtuoso's own comparison is no use: it puts the years before 1 after all others.
 */
export const AS_NUMBERS: DateRules = {
  compare(left, operator, right) {
    const known = [left, right].filter(({ date }) => !date).map(({ text }) => isDate(text));
    const asDates = `${dayNumber(left)} ${operator} ${dayNumber(right)}`;
    if (known.length === 0) return asDates;
    const asWritten = `${left.text} ${operator} ${right.text}`;
    const bound = [left, right].map(({ text }) => `ISLITERAL(${text})`).join(' = ');
    const unlike = { '=': `IF(${bound}, false, false)`, '!=': `IF(${bound}, true, true)` }[operator] ?? ERROR;
    const otherwise = known.length === 1 ? unlike : `IF(${known.join(' || ')}, ${unlike}, ${asWritten})`;
    return `IF(${known.join(' && ')}, ${asDates}, ${otherwise})`;
  },
  key(operand) {
    const day = `CONCAT("eac-rdf day ", STR(${dayNumber(operand)}))`;
    return operand.date ? day : `IF(${isDate(operand.text)}, ${day}, ${operand.text})`;
  },
  sortKeys(operand) {
    const test = isDate(operand.text);
    return [`IF(${test}, ${dayNumber(operand)}, ${ERROR})`, `IF(${test}, 0, ${operand.text})`];
  },
  // Virtuoso fails the whole query when one of these meets a year before 1, or a value that is not a date.
  part(name, text) {
    const types = [...[...DATE_TYPES].slice(FIELDS.indexOf(name)), xsd('dateTime')].map((iri) => `<${iri}>`);
    const before = name === 'YEAR' ? '(-?[0-9]+)' : `-?[0-9]+${name === 'DAY' ? '-..' : ''}-(..)`;
    return `IF(DATATYPE(${text}) IN (${types}), ${integer(`REPLACE(STR(${text}), "^${before}.*$", "$1")`)}, ${ERROR})`;
  },
};

/** The functions that {@link DateRules.part} takes. */
export const FIELDS = ['YEAR', 'MONTH', 'DAY'];

const integer = (text: string) => `${type('integer')}(${text})`;

function dayNumber({ text, date }: Operand): string {
  if (date) return `(${BigInt(date.year) * 10_000n + BigInt(date.month + date.day)})`;
  const padded = `CONCAT(REPLACE(STR(${text}), "(Z|[+-][0-9]+:[0-9]+)$", ""), "-01-01")`;
  const monthAndDay = integer(`REPLACE(${padded}, "^-?[0-9]+-([0-9]+)-([0-9]+).*$", "$1$2")`);
  return `((${integer(`REPLACE(STR(${text}), "^(-?[0-9]+).*$", "$1")`)} * 10000) + ${monthAndDay})`;
}

/** MIN or MAX. The value must come back as it is, so it is packed in a text that sorts by day, and unpacked again. */
export function extreme(name: string, text: string, rules: DateRules): string {
  const year = `STR(${rules.part('YEAR', text)} + 5000000000)`;
  const packed = `${name}(IF(${isDate(text)}, CONCAT(${year}, STR(${text}), " ", STR(DATATYPE(${text}))), ${ERROR}))`;
  const unpacked = `STRDT(SUBSTR(STRBEFORE(${packed}, " "), 11), IRI(STRAFTER(${packed}, " ")))`;
  return `COALESCE(${unpacked}, ${name}(${text}))`;
}
