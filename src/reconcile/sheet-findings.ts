import { tellsOfNothing } from './evidence.js';
import { wordsIri } from './heading.js';
import { csvOf, inert, type Row, type Sheet } from './sheet.js';

/** One row of a sheet: what was found for one agent or heading. */
export interface Finding {
  /** The IRI of the agent or the heading. */
  agent: string;
  name: string;
  /** The id of a Wikidata item, or the IRI of an agent. */
  item?: string;
  label?: string;
  score?: number;
  /** `failed` says nothing about the agent: the service gave no answer. */
  status: 'match' | 'review' | 'none' | 'failed';
  evidence: string;
  /** How often a heading is used. */
  uses?: number;
  /** The item is a record that this run made for the heading. */
  isCreated?: boolean;
}

const COLUMNS = ['agent', 'name', 'item', 'label', 'score', 'status', 'evidence'];

/** Whether a row holds a decision. A `match` counts as one, since a reviewer accepts it by leaving it alone. */
export function isDecided(row: Row): boolean {
  if (row.status === 'none') return Boolean(row.get('item')) || !tellsOfNothing(row.get('evidence'));
  return !['review', 'failed', ''].includes(row.status);
}

/**
 * Findings as CSV. Of an `earlier` sheet, the order, the added columns and every decision stay; an open row takes its
 * new finding, and new rows come last.
 */
export function sheetOf(findings: Finding[], earlier?: Sheet): string {
  const own = findings.some(({ uses }) => uses !== undefined) ? [...COLUMNS, 'uses'] : COLUMNS;
  const typed = earlier?.columns ?? [];
  const header = [...typed, ...own.filter((name) => !typed.some((each) => each.toLowerCase() === name))];
  const names = header.map((name) => name.toLowerCase());
  const cellsOf = (row: Row | undefined, fresh: Partial<Finding> | undefined, columns = own): string[] => [
    ...names.map((name, i) => {
      if (fresh && columns.includes(name)) return inert(String(fresh[name as keyof Finding] ?? ''));
      return (i < typed.length && row?.cells[i]) || '';
    }),
    ...(row?.cells.slice(typed.length) ?? []),
  ];
  const byAgent = new Map(findings.map((finding) => [finding.agent, finding]));
  const old = earlier?.rows ?? [];
  const rows = old.map((row) => {
    const finding = byAgent.get(row.get('agent'));
    const isReplaced = finding && finding.status !== 'failed' && (finding.isCreated || !isDecided(row));
    return isReplaced ? cellsOf(row, finding) : cellsOf(row, finding, finding?.uses ? ['uses'] : []);
  });
  const listed = new Set(old.map((row) => row.get('agent')));
  // A heading has another IRI once its link is applied, and is no news for that.
  const gone = old.filter((row) => row.status === 'match' && !byAgent.has(row.get('agent')));
  const applied = new Set(gone.map((row) => outcomeOf(row.get('agent'), row.get('item'))));
  const isNew = ({ agent, item }: Finding): boolean => !listed.has(agent) && !applied.has(outcomeOf(agent, item));
  const added = findings.filter(isNew).map((finding) => cellsOf(undefined, finding));
  return csvOf([header, ...rows, ...added], earlier?.delimiter);
}

function outcomeOf(agent: string, item = ''): string {
  return `${wordsIri(agent) ?? agent} ${item}`;
}
