import type { DescribedAgent } from '../../model/described-agents.js';
import type { Evidence } from '../evidence.js';
import type { Heading } from '../heading.js';
import { kindOfSheet, readItem, type SheetKind } from '../review.js';
import type { Sheet } from '../sheet.js';
import type { Finding } from '../sheet-findings.js';

/** A proposed link that waits for a decision. */
export type Proposal = Pick<Finding, 'agent' | 'name' | 'item' | 'label' | 'status' | 'evidence'>;

/** The proposals of one sheet, in its order. What was decided of them is in the store. */
export interface Pile {
  title: string;
  kind: SheetKind;
  rows: Proposal[];
}

/** Where a proposal stands. `absent` is for one whose agent or heading the store does not have. */
export type Standing = 'open' | 'accepted' | 'rejected' | 'absent';

/** One of the things that an agent or a heading may be. */
export interface Choice extends Pick<Evidence, 'pro' | 'contra' | 'description'> {
  item: string;
  label: string;
  /** For an authority record of the store. */
  agent?: DescribedAgent;
}

/** All that a reviewer needs to see of one proposal. */
export interface Dossier {
  row: Proposal;
  standing: Standing;
  agent?: DescribedAgent;
  heading?: Heading;
  choices: Choice[];
  /** Remarks that concern no single choice. */
  notes: string[];
}

/** The rows of a sheet that propose something. */
export function pileOf(sheet: Sheet): Pile {
  const kind = kindOfSheet(sheet) ?? 'records';
  const rows = sheet.rows.flatMap((row): Proposal[] => {
    const { status } = row;
    if (status !== 'match' && status !== 'review') return [];
    const [agent = '', name = '', label, evidence = ''] = ['agent', 'name', 'label', 'evidence'].map((each) =>
      row.get(each),
    );
    return [{ agent, name, item: readItem(row.get('item'), agent, kind), label, status, evidence }];
  });
  return { title: sheet.file, kind, rows };
}
