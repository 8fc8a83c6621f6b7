import { type Info, parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { InputError, type Problem } from '../problem.js';
import { itemId } from './item-id.js';

/** One row of the review file: what was found for one agent. */
export interface Finding {
  agent: string;
  name: string;
  item?: string;
  label?: string;
  score?: number;
  /** `failed` says nothing about the agent: the service gave no answer. */
  status: 'match' | 'review' | 'none' | 'failed';
  evidence: string;
}

/** A link that the archivist accepted, and where she did. */
export interface Link {
  agent: string;
  name: string;
  item: string;
  file: string;
  line: number;
}

/** What a reviewed file asks for. */
export interface Review {
  links: Link[];
  /** The number of rows that still say `review`. */
  undecided: number;
  problems: Problem[];
}

const COLUMNS = ['agent', 'name', 'item', 'label', 'score', 'status', 'evidence'] as const;
const NEEDED = ['agent', 'item', 'status'];
const NOT_ACCEPTED = ['review', 'none', 'failed', ''];
/** A spreadsheet that splits at semicolons starts a cell after each, inside quotes too. */
const FORMULA_START = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

/** The review file. Its byte-order mark is what tells a spreadsheet that it is UTF-8. */
export function writeReview(findings: Finding[]): string {
  const rows = findings.map((finding) => COLUMNS.map((column) => inert(String(finding[column] ?? ''))));
  return stringify([[...COLUMNS], ...rows], { bom: true, record_delimiter: 'windows', quoted_match: ';' });
}

function inert(cell: string): string {
  return cell.replace(/\p{Cc}+/gu, ' ').replace(FORMULA_START, "$1'");
}

/** Reads a review file as any spreadsheet may have saved it. A faulty row is reported and costs no other. */
export function readReview(text: string, file: string): Review {
  const { columns, rows } = readTable(text, file);
  const review: Review = { links: [], undecided: 0, problems: [] };
  for (const { record, info } of rows) {
    const cell = (column: string): string => record[columns.indexOf(column)]?.trim() ?? '';
    const place = { file, line: info.lines };
    const status = cell('status').toLowerCase();
    if (status === 'review') review.undecided++;
    if (NOT_ACCEPTED.includes(status)) continue;
    const [agent, item] = [cell('agent'), itemId(cell('item'))];
    if (status === 'match' && agent && item) {
      review.links.push({ agent, item, name: cell('name').replace(/(^|;)'/g, '$1'), ...place });
    } else {
      const message = fault(status, agent, cell('item'));
      review.problems.push({ severity: 'error', code: 'faulty-row', message, ...place });
    }
  }
  return withoutContradictions(review);
}

function fault(status: string, agent: string, item: string): string {
  if (status !== 'match') return `the status "${status}" is not known; write match, review or none`;
  if (!agent) return 'the row is a match but names no agent';
  return `the row is a match but ${item ? `"${item}" is not an item` : 'has no item'}; give one such as Q42`;
}

function withoutContradictions(review: Review): Review {
  const byAgent = new Map<string, Link[]>();
  for (const link of review.links) byAgent.set(link.agent, [...(byAgent.get(link.agent) ?? []), link]);
  const links: Link[] = [];
  for (const [first, ...rest] of byAgent.values() as Iterable<[Link, ...Link[]]>) {
    const other = rest.find((link) => link.item !== first.item);
    if (!other) links.push(first);
    else {
      const message = `${first.agent} is matched to ${other.item} here and to ${first.item} on line ${first.line}; keep one`;
      review.problems.push({ severity: 'error', code: 'two-items', message, file: other.file, line: other.line });
    }
  }
  return { ...review, links };
}

function readTable(text: string, file: string): { columns: string[]; rows: { record: string[]; info: Info }[] } {
  const lines = text.replace(/^\ufeff/, '').split(/\r\n|\r|\n/);
  // Some spreadsheets write `sep=;` or the table's name above the header.
  for (const [index, header] of lines.slice(0, 5).entries()) {
    for (const delimiter of [',', ';', '\t']) {
      const columns = header.split(delimiter).map((name) => name.replaceAll('"', '').trim().toLowerCase());
      if (!NEEDED.every((name) => columns.includes(name))) continue;
      try {
        const options = { delimiter, from_line: index + 2, info: true, relax_column_count: true, relax_quotes: true };
        return { columns, rows: parse(lines.join('\n'), options) as unknown as { record: string[]; info: Info }[] };
      } catch (error) {
        const { message, lines: line } = error as Error & { lines?: number };
        throw new InputError({ code: 'faulty-csv', message: `this is not well-formed CSV (${message})`, file, line });
      }
    }
  }
  const message = text.startsWith('PK')
    ? 'this is a workbook; save it as CSV'
    : `the first row must name the columns ${NEEDED.join(', ')}, as in the file that reconcile writes`;
  throw new InputError({ code: 'faulty-csv', message, file, line: 1 });
}
