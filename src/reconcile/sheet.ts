import { existsSync, readFileSync, statSync } from 'node:fs';
import { type Info, parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { decodeText } from '../input/encoding.js';
import { InputError } from '../problem.js';

/** A CSV file for review, with whatever columns a reviewer has added. */
export interface Sheet {
  file: string;
  /** As they were typed. */
  columns: string[];
  delimiter: string;
  rows: Row[];
}

/** A row of a sheet. */
export class Row {
  constructor(
    /** The names of the columns, in lower case. */
    private readonly columns: string[],
    readonly cells: string[],
    readonly line: number,
  ) {}

  /** The text in a column, without what was put there to keep it from being a formula. */
  get(column: string): string {
    return (this.cells[this.columns.indexOf(column)] ?? '').trim().replace(GUARD, '$1');
  }

  get status(): string {
    return this.get('status').toLowerCase();
  }
}

const NEEDED = ['agent', 'item', 'status'];
/** A spreadsheet that splits at semicolons starts a cell after each, inside quotes too. */
const FORMULA_START = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;
const GUARD = /(^|;)'(?=[\s"]*[=+\-@＝＋－＠])/g;

/** A text as a cell of one line that no spreadsheet takes for a formula. */
export function inert(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ').replace(FORMULA_START, "$1'");
}

/** Rows as CSV. Its byte-order mark is what tells a spreadsheet that it is UTF-8. */
export function csvOf(rows: string[][], delimiter = ','): string {
  return stringify(rows, { bom: true, delimiter, record_delimiter: 'windows', quoted_match: /[;\r\n]/ });
}

/** Reads the sheet in a file. */
export function openSheet(file: string): Sheet {
  return readSheet(decodeText(readFileSync(file), file), file);
}

/** The sheet that is about to be written over, if there is one. One that cannot be read is an error, since it may hold decisions. */
export function earlierSheet(file: string | undefined): Sheet | undefined {
  if (file === undefined || !existsSync(file) || !statSync(file).isFile()) return undefined;
  const start = readFileSync(file).toString('latin1', 0, 2000).replaceAll('\0', '');
  const words = new Set(start.toLowerCase().split(/\W+/));
  return start.startsWith('PK') || NEEDED.filter((name) => words.has(name)).length > 1 ? openSheet(file) : undefined;
}

/** Reads a sheet as any spreadsheet may have saved it. */
export function readSheet(text: string, file: string): Sheet {
  const lines = text.replace(/^\ufeff/, '').split(/\r\n|\r|\n/);
  // Some spreadsheets write `sep=;` or the table's name above the header.
  for (const [index, header] of lines.slice(0, 5).entries()) {
    for (const delimiter of [',', ';', '\t']) {
      const loose = header.split(delimiter).map((name) => name.replaceAll('"', '').trim().toLowerCase());
      if (!NEEDED.every((name) => loose.includes(name))) continue;
      const [first, ...rest] = parseRows(lines.join('\n'), delimiter, index + 1, file);
      const columns = first?.record.map((name) => name.trim()) ?? [];
      const names = columns.map((name) => name.toLowerCase());
      const filled = rest.filter(({ record }) => record.some((cell) => cell.trim()));
      return { file, columns, delimiter, rows: filled.map(({ record, info }) => new Row(names, record, info.lines)) };
    }
  }
  const message = text.startsWith('PK')
    ? 'this is a workbook; save it as CSV'
    : `the first row must name the columns ${NEEDED.join(', ')}, as in the file that reconcile or link writes`;
  throw new InputError({ code: 'faulty-csv', message, file, line: 1 });
}

function parseRows(text: string, delimiter: string, from: number, file: string): { record: string[]; info: Info }[] {
  try {
    const options = { delimiter, from_line: from, info: true, relax_column_count: true, relax_quotes: true };
    return parse(text, options) as unknown as { record: string[]; info: Info }[];
  } catch (error) {
    const { message, lines: line } = error as Error & { lines?: number };
    throw new InputError({ code: 'faulty-csv', message: `this is not well-formed CSV (${message})`, file, line });
  }
}
