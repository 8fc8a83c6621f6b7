/** When things were. */
import { lexical, type Resource } from '../rdf/graph.js';
import { eac, rico } from '../rdf/vocabulary.js';
import { linked, type Nodes, texts } from './labels.js';

/** A beginning and an end, as lexical dates. Either may be unknown. */
export interface Period {
  begin?: string;
  end?: string;
}

/** A date as a record states it: its value, its words, and what it says of its doubts. */
export interface StatedDate {
  value?: string;
  written?: string;
  qualifiers: string[];
}

/** A single date, or a range. */
export type Dating = { on: StatedDate } | { from?: StatedDate; to?: StatedDate };

const BEGINNINGS = ['beginningDate', 'birthDate', 'usedFromDate'].map(rico);
const ENDINGS = ['endDate', 'deathDate', 'usedToDate'].map(rico);
const DATE = rico('date');

/** The properties that {@link datingsOf} speaks for. */
export const DATE_PROPERTIES = [
  ...BEGINNINGS,
  ...ENDINGS,
  ...['date', 'hasBeginningDate', 'hasEndDate', 'isAssociatedWithDate'].map(rico),
  eac('hasDateSet'),
];

/** Orders lexical dates of any precision and era. */
export function compareDates(a: string, b: string): number {
  const [x, y] = [Number.parseInt(a, 10) || 0, Number.parseInt(b, 10) || 0];
  return x - y || (a < b ? -1 : Number(a > b));
}

/** From its earliest beginning to its latest end. */
export function periodOf(resource: Resource): Period {
  const sorted = (predicates: string[]) =>
    texts(resource, ...predicates)
      .map(lexical)
      .sort(compareDates);
  const [begin, end] = [sorted(BEGINNINGS)[0], sorted(ENDINGS).at(-1)];
  const [date] = texts(resource, DATE).filter(({ datatype }) => datatype);
  return begin || end ? { begin, end } : { begin: date?.text, end: date?.text };
}

/** The dates of a unit in the archivist's words. */
export function writtenDatesOf(unit: Resource) {
  return texts(unit, DATE).filter(({ datatype }) => !datatype);
}

/** All the dates of something: its sets of dates or else its range, or else its single dates. */
export function datingsOf(nodes: Nodes, resource: Resource, inSet = false): Dating[] {
  const sets = inSet ? [] : linked(nodes, resource, eac('hasDateSet'));
  if (sets.length) {
    const members = sets.flatMap((set) => [set, ...linked(nodes, set, rico('hasOrHadPart'))]);
    return members.flatMap((each) => datingsOf(nodes, each, true));
  }
  const { begin, end } = texts(resource, ...BEGINNINGS, ...ENDINGS).length ? periodOf(resource) : {};
  const from = stated(begin, linked(nodes, resource, rico('hasBeginningDate'))[0]);
  const to = stated(end, linked(nodes, resource, rico('hasEndDate'))[0]);
  if (from || to) return [{ from, to }];
  const singles = linked(nodes, resource, rico('isAssociatedWithDate'));
  const noted = new Map(singles.map((node) => [texts(node, rico('normalizedDateValue'))[0]?.text, node]));
  const dated = texts(resource, DATE).map(({ text }) => stated(text, noted.get(text)));
  return (dated.length ? dated : singles.map((node) => stated(undefined, node))).flatMap((on) => (on ? { on } : []));
}

function stated(value: string | undefined, node: Resource | undefined): StatedDate | undefined {
  const [written] = node ? texts(node, rico('expressedDate')).map(lexical) : [];
  const qualifiers = node ? texts(node, rico('dateQualifier')).map(lexical) : [];
  return value || written ? { value, written, qualifiers } : undefined;
}
