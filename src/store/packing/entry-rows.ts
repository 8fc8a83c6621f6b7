import { hash } from 'node:crypto';
import { type Entry, entriesOf, yearsOf } from '../../model/entries.js';
import { notesOf, plainText, referencesOf } from '../../model/entry-text.js';
import { ALL_FACETS, type FacetValue, facetValuesOf } from '../../model/facets.js';
import { type Graph, literal } from '../../rdf/graph.js';
import { foldName, nameUnits, nameWords } from '../../values/name-matching.js';
import { keyOf } from './node-keys.js';

/** An entry as SQLite takes it. A worker makes it, so that the one thread that writes has little to do. */
export interface EntryRow {
  /** Of the other fields. An entry that is the same in both views, or after an edit, keeps its row. */
  digest: string;
  /** As JSON: the columns of `entries` from `key` on. */
  columns: string;
  /** As JSON: the columns of `texts`. */
  texts: string;
  /** The words of its names, unless it is a component. */
  words?: string[];
  /** The digest of its set of facet values, and those as JSON, unless an earlier row of the view has that set. */
  facets?: [digest: string, values: string];
}

const BEYOND_ASCII = /[^\0-\x7f]/;
/** Of a name, as much as alphabetical order needs. */
const SORT_LENGTH = 200;

/** The rows for the agents and units of a graph, or for some of them and those above them. */
export function entryRows(graph: Graph, name: string, only?: ReadonlySet<string>): EntryRow[] {
  return rowsFor(graph, entriesOf(graph, name, only));
}

/** The rows for some entries of a graph, of which each unit must stand before those below it. */
export function rowsFor(graph: Graph, entries: Entry[]): EntryRow[] {
  const sets = facetValuesOf(graph, entries);
  const digests = new Map<FacetValue[], string>();
  return entries.map((entry, i) => {
    const set = sets[i] ?? [];
    const facets = digests.has(set) ? undefined : facetRow(set);
    if (facets) digests.set(set, facets[0]);
    const { iri, type, parent, rank, label } = entry;
    const names = entry.names.map(plainText);
    const key = sortKey(plainText(label), type === 'component' ? 20 : SORT_LENGTH);
    const initial = key.startsWith('0') ? key.charAt(1).toUpperCase() : '#';
    const sort = type === 'component' ? null : key;
    const [from, to] = yearsOf(entry) ?? [];
    const columns = JSON.stringify([
      keyOf(iri),
      type,
      initial,
      sort,
      parent && keyOf(parent),
      rank,
      from,
      to,
      digests.get(set),
      write(entry),
    ]);
    const texts = JSON.stringify([
      searchable([...names, ...referencesOf(graph, entry)]),
      searchable(notesOf(graph, entry)),
    ]);
    const words = type === 'component' ? undefined : [...new Set(nameUnits(names.flatMap(nameWords)))];
    return { digest: digestOf(columns + texts), columns, texts, words, facets };
  });
}

export function iriOfRow({ columns }: EntryRow): string {
  return JSON.parse(columns).at(-1)[0];
}

function facetRow(set: FacetValue[]): NonNullable<EntryRow['facets']> {
  const values = JSON.stringify(set.map((value) => [...value, sortKey(value[2], SORT_LENGTH), codeOf(value)]));
  return [digestOf(values), values];
}

/** One number for a value in a facet, whatever its label. Its last hexadecimal digit tells the facet. */
function codeOf([facet, value]: FacetValue): number {
  return Number.parseInt(hash('sha1', value, 'hex').slice(0, 12), 16) * 16 + ALL_FACETS.indexOf(facet);
}

/** Orders names from A to Z, and then those that begin with a digit or in another script. */
function sortKey(name: string, length: number): string {
  const folded = foldName(name.slice(0, length));
  return `${/^[a-z]/.test(folded) ? 0 : 1}${folded}`;
}

function digestOf(text: string): string {
  return hash('sha1', text, 'base64url').slice(0, 12);
}

/** Reads the column `entry`. */
export function readEntry(json: string): Entry {
  const [iri, type, written, begin, end, record, parent, rank, parts] = JSON.parse(json).map(
    (value: unknown) => value ?? undefined,
  );
  const forms = (written as Parameters<typeof literal>[]).map((form) => literal(...form));
  return { iri, type, label: forms[0] ?? literal(iri), names: forms, begin, end, record, parent, rank, parts };
}

function write({ iri, type, label, names, begin, end, record, parent, rank, parts }: Entry): unknown[] {
  const forms = (names.length > 0 ? names : [label]).map(({ text, language, datatype }) =>
    language || datatype ? [text, language, datatype] : [text],
  );
  return [iri, type, forms, begin, end, record, parent, rank, parts];
}

/** FTS5 splits and folds ASCII. Any other text is folded here, in the way that a query's words are. */
function searchable(texts: string[]): string {
  return texts.map((text) => (BEYOND_ASCII.test(text) ? nameUnits(nameWords(text)).join(' ') : text)).join('\n');
}
