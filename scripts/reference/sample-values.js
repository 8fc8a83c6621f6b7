// The values that stand in the sample records of rules.
import { DEFAULT_BASE } from '../../dist/rdf/vocabulary.js';

export const CONTEXT = { base: DEFAULT_BASE, record: `${DEFAULT_BASE}record/R1` };

const BY_CODEC = {
  date: ['1923-04-05'],
  dateTime: ['2021-06-07T08:09:10'],
  beginning: ['1923/1931'],
  end: ['1923/1931'],
  number: ['12'],
  link: ['https://example.org/page'],
  authority: ['https://viaf.org/viaf/5678'],
  agent: ['R7'],
  resource: ['F2'],
  activity: ['dredging'],
  reference: ['ref1'],
  prose: ['Kept the harbour accounts.'],
};

/** By a word in the name of the element or attribute, or of its property. */
const BY_WORD = [
  [/^(xml:)?id /i, ['n1']],
  [/^(parent|target) /, ['n0']],
  [/scriptCode|scriptOf|:script$/i, ['Cyrl']],
  [/scriptName/, ['Cyrillic']],
  [/lang\w*code/i, ['bre']],
  [/^lang/i, ['Breton']],
  [/country/i, ['NZ']],
  [/latitude|longitude|altitude/i, ['48.39']],
  [/coordinates/i, ['48.39, -4.49']],
  [/coordinateSystem/i, ['WGS84']],
  [/standardDateTime/, ['2021-06-07T08:09:10+00:00']],
  [/standardDate/, ['1923-04-05Z', '19230405']],
  [/expressedDate/, ['about 1923', '1923-04-05']],
  [/transliteration/, ['ISO-9']],
  [/Binary/, ['UGlsb3Q=']],
  [/heading|label/i, ['Summary']],
  [/calendar/i, ['julian']],
  [/certainty/i, ['approximate']],
  [/^era /i, ['ce']],
  [/unit /i, ['page']],
  [/range/i, ['12-14']],
  [/role/i, ['residence']],
  [/^(place|geog)/i, ['Port Averil']],
  [/line/i, ['3 Quay Street']],
  [/^(part|pers\w*|agent|relationEntry) /i, ['Verrill, Ada']],
  [/^(agency|corp)name/i, ['Harbour Board']],
  [/under$|vocabulary|source /i, ['local']],
  [/type/i, ['former']],
  [/code|id |identifier/i, ['GB-123']],
  [/title|citation/i, ['Harbour register']],
];

const OTHERS = ['pilotage', '1923-04-05', '7', 'true', 'https://example.org/page', 'NZ', 'bre', 'Cyrl', 'UGlsb3Q='];

/** A value that a rule can read and the schema allows, for an attribute or text of this name and type. It is none of `taken`. */
export function sampleValue(name, type, rule, mapping, taken = []) {
  const { codec, property } = rule;
  const table = Object.keys(mapping.source.tables?.[codec.name] ?? {});
  const worded = BY_WORD.filter(([pattern]) => pattern.test(`${name} ${property}`)).flatMap(([, values]) => values);
  // The last of a closed list is seldom the default, which would stand in for a deleted value.
  const listed = (type?.values ?? []).filter((value) => !/^(unknown|internal|other)/.test(value)).toReversed();
  return [
    ...table.toSpliced(0, 1),
    ...table,
    ...(BY_CODEC[codec.name] ?? []),
    ...listed,
    ...worded,
    ...OTHERS,
    ...(type?.values ?? []),
  ].find(
    (value) => !taken.includes(value) && (type?.accepts(value) ?? true) && codec.read(value, CONTEXT) !== undefined,
  );
}
