import { hash } from 'node:crypto';
import { type Entry, entriesOf, yearsOf } from '../../model/entries.js';
import { notesOf, plainText } from '../../model/entry-text.js';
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
}

const BEYOND_ASCII = /[^\0-\x7f]/;
/** Of a name, as much as alphabetical order needs. */
const SORT_LENGTH = 200;

/** The rows for the agents and units of a graph. */
export function entryRows(graph: Graph, name: string): EntryRow[] {
  return entriesOf(graph, name).map((entry) => {
    const { iri, type, parent, rank, label } = entry;
    const names = entry.names.map(plainText);
    const folded = foldName(plainText(label).slice(0, type === 'component' ? 20 : SORT_LENGTH));
    const isLatin = /^[a-z]/.test(folded);
    const initial = isLatin ? folded.charAt(0).toUpperCase() : '#';
    const sort = type === 'component' ? null : `${isLatin ? 0 : 1}${folded}`;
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
      write(entry),
    ]);
    const texts = JSON.stringify([searchable(names), searchable(notesOf(graph, entry))]);
    const words = type === 'component' ? undefined : [...new Set(nameUnits(names.flatMap(nameWords)))];
    return { digest: hash('sha1', columns + texts, 'base64url').slice(0, 12), columns, texts, words };
  });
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
