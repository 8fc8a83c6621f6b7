import { type LifeDate, marginOf } from '../../values/lifetime.js';

/** What reconciliation needs of a Wikidata item. The cache holds items in this form. */
export interface Item {
  id: string;
  /** By language. */
  labels: Record<string, string>;
  descriptions: Record<string, string>;
  /** Labels and aliases in every language, `mul` included. */
  names: string[];
  /** What it is an instance of. */
  classes: string[];
  /** Whether it has an author, a publication date or the like. */
  isWork: boolean;
  begin: LifeDate[];
  end: LifeDate[];
  /** By property. */
  identifiers: Record<string, string[]>;
}

interface Snak {
  datatype?: string;
  datavalue?: { value: unknown };
}

interface Claim {
  rank?: string;
  mainsnak?: Snak;
  qualifiers?: Record<string, Snak[]>;
}

/** An entity as `wbgetentities` gives it. */
export interface Entity {
  id?: string;
  missing?: unknown;
  redirects?: { from: string; to: string };
  labels?: Record<string, { value: string }>;
  descriptions?: Record<string, { value: string }>;
  aliases?: Record<string, { value: string }[]>;
  claims?: Record<string, Claim[]>;
}

const INSTANCE_OF = 'P31';
const BORN_OR_FOUNDED = ['P569', 'P571'];
const DIED_OR_DISSOLVED = ['P570', 'P576'];
/** Author, director, publication date, published in. */
const OF_WORKS = ['P50', 'P57', 'P577', 'P1433'];
/** Sourcing circumstances ("circa"), earliest date, latest date. */
const OF_UNSURE_DATES = ['P1480', 'P1319', 'P1326'];
const JULIAN = 'Q1985786';

/** Reads an entity, without its deprecated claims. */
export function readItem(id: string, entity: Entity): Item {
  const claims = (property: string): Claim[] =>
    (entity.claims?.[property] ?? []).filter((claim) => claim.rank !== 'deprecated' && claim.mainsnak?.datavalue);
  const labels = texts(entity.labels);
  const aliases = Object.values(entity.aliases ?? {}).flatMap((list) => list.map((alias) => alias.value));
  const identifiers: Record<string, string[]> = {};
  for (const property of Object.keys(entity.claims ?? {})) {
    const values = claims(property).map(valueOfClaim);
    const strings = values.filter((value) => typeof value === 'string');
    if (strings.length > 0) identifiers[property] = strings;
  }
  return {
    id,
    labels,
    descriptions: texts(entity.descriptions),
    names: [...new Set([...Object.values(labels), ...aliases])],
    classes: claims(INSTANCE_OF).map(itemOfClaim),
    isWork: OF_WORKS.some((property) => claims(property).length > 0),
    begin: BORN_OR_FOUNDED.flatMap(claims).flatMap(dateOfClaim),
    end: DIED_OR_DISSOLVED.flatMap(claims).flatMap(dateOfClaim),
    identifiers,
  };
}

/** The label or description in the first of these languages that has one, else in `mul`, English or any. */
export function inLanguage(byLanguage: Record<string, string>, languages: string[]): string {
  const language = [...languages, 'mul', 'en'].find((each) => Object.hasOwn(byLanguage, each));
  return (language ? byLanguage[language] : Object.values(byLanguage)[0]) ?? '';
}

function texts(byLanguage: Record<string, { value: string }> = {}): Record<string, string> {
  return Object.fromEntries(Object.entries(byLanguage).map(([language, { value }]) => [language, value]));
}

function valueOfClaim(claim: Claim): unknown {
  return claim.mainsnak?.datavalue?.value;
}

function itemOfClaim(claim: Claim): string {
  const value = valueOfClaim(claim) as { id?: string; 'numeric-id'?: number };
  return value.id ?? `Q${value['numeric-id']}`;
}

function dateOfClaim(claim: Claim): LifeDate[] {
  const value = valueOfClaim(claim) as { time?: string; precision?: number; calendarmodel?: string };
  const [, sign, digits, month, day] = /^([+-]?)(\d+)-(\d\d)-(\d\d)/.exec(value.time ?? '') ?? [];
  if (!digits) return [];
  const { precision = 9 } = value;
  const year = `${sign === '-' ? '-' : ''}${String(Number(digits)).padStart(4, '0')}`;
  // A decade is 8, a century 7: any year of the period may stand for it.
  if (precision < 9) return [{ value: year, margin: 10 ** (9 - precision) }];
  if (OF_UNSURE_DATES.some((property) => claim.qualifiers?.[property]))
    return [{ value: year, margin: marginOf('circa') }];
  // Records seldom say which calendar they use, so of a Julian date only the year can be compared.
  if (precision === 9 || month === '00' || value.calendarmodel?.endsWith(JULIAN)) return [{ value: year }];
  return [{ value: precision === 10 || day === '00' ? `${year}-${month}` : `${year}-${month}-${day}` }];
}
