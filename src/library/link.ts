import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { FileNames } from '../exchange/file-names.js';
import { mappingsFor } from '../exchange/graphs.js';
import { replaceFile } from '../files/atomic-file.js';
import { UsageError } from '../problem.js';
import { type Heading, isCreator } from '../reconcile/heading.js';
import { createRecords } from '../reconcile/link/create.js';
import { findDuplicates } from '../reconcile/link/duplicates.js';
import { RecordFinder } from '../reconcile/link/record-finder.js';
import { type Finding, isDecided } from '../reconcile/sheet-findings.js';
import { counted } from '../values/counts.js';
import { encodeId } from '../values/iri.js';
import { type AuthorityOptions, readHoldings, readXmlInto, type Sources } from './read-holdings.js';
import { sheetToKeep } from './sheets.js';
import { tell } from './tell-problems.js';

/** How names are linked, and records made. */
export interface LinkOptions extends AuthorityOptions {
  /** The path of an earlier sheet, whose decisions tell which creators have no record. */
  sheet?: string;
  /** A folder in which to write a record for each creator that has none. Records that it holds already count. */
  create?: string;
  /** The dialect of those records. Default: `eac2`. */
  to?: 'eac2' | 'eac2010';
  /** The archive that maintains them. Default: the holder that the finding aid names. */
  agency?: string;
  /** Whom their maintenance event names. */
  reviewer?: string;
}

/** What {@link link} found and made. */
export interface LinkResult {
  /** One for each distinct heading, the most used first. */
  findings: Finding[];
  /** The authority records that seem to repeat another, which is their `item`. */
  duplicates: Finding[];
  /** The paths of the records that were written. */
  created: string[];
}

/** Finds the archive's own authority record for each person, family and body that its finding aids name. */
export async function link(inputs: Sources, options: LinkOptions = {}): Promise<LinkResult> {
  const { create } = options;
  if (create !== undefined && options.includeInternal) {
    throw new UsageError('new records are public, so they cannot be made with --include-internal');
  }
  const rows = sheetToKeep(options.sheet, 'records')?.rows ?? [];
  const holdings = await readHoldings(inputs, options, { headings: true, histories: create !== undefined });
  if (create !== undefined && existsSync(create) && readdirSync(create).some((name) => /\.xml$/i.test(name))) {
    await readXmlInto(holdings, create, options, { headings: true, histories: true });
  }
  const finder = new RecordFinder(holdings);
  const findings = new Map([...finder.headings].map(([iri, heading]) => [iri, finder.finding(heading)]));
  const duplicates = [...findDuplicates(finder.file)];
  if (create === undefined) return { findings: [...findings.values()], duplicates, created: [] };

  const decided = new Map(rows.filter(isDecided).map((row) => [row.get('agent'), row.status]));
  const withStatus = (status: string): Heading[] =>
    [...finder.headings.values()].filter(({ iri }) => (decided.get(iri) ?? findings.get(iri)?.status) === status);
  const waiting = withStatus('review').filter(isCreator);
  if (waiting.length > 0) {
    options.onNote?.(
      `${counted(waiting.length, 'creator')} may have a record already; to have one made, reject the row and run this again.`,
    );
  }
  const hasRecord = (id: string): boolean => finder.file.get(`${holdings.base}agent/${encodeId(id)}`) !== undefined;
  const created = writeRecords(withStatus('none'), findings, { ...options, create, base: holdings.base, hasRecord });
  return { findings: [...findings.values()], duplicates, created };
}

/** Writes the new records, never over a file, and makes their headings' findings matches. */
function writeRecords(
  headings: Heading[],
  findings: Map<string, Finding>,
  options: LinkOptions & { create: string; base: string; hasRecord(id: string): boolean },
): string[] {
  const { create: folder, to: dialect = 'eac2', base, agency, reviewer } = options;
  const names = new FileNames();
  const isTaken = (id: string): boolean => options.hasRecord(id) || existsSync(join(folder, `${id}.xml`));
  const creation = { base, mappings: mappingsFor({ ...options, to: dialect }), dialect, agency, reviewer, isTaken };
  const paths: string[] = [];
  for (const { id, agent, label, xml, notes, ...made } of createRecords(headings, creation)) {
    let file: string;
    do file = join(folder, names.nameFor(id));
    while (existsSync(file));
    mkdirSync(folder, { recursive: true });
    replaceFile(file, xml);
    paths.push(file);
    tell(
      options,
      notes.map((note) => ({ ...note, file })),
    );
    for (const { iri, name, count } of made.headings) {
      const evidence = 'The record was made from this heading.';
      findings.set(iri, {
        agent: iri,
        name,
        item: agent,
        label,
        score: 100,
        status: 'match',
        evidence,
        uses: count,
        isCreated: true,
      });
    }
  }
  return paths;
}
