import { convertRecord } from '../convert/engine/convert-record.js';
import { Exporter } from '../exchange/exporter.js';
import { LAYOUT } from '../mapping/layout/layout.js';
import { hasInferred } from '../model/inference.js';
import { CONFORMS_TO } from '../model/record-terms.js';
import { entitiesIn } from '../model/references.js';
import { renamings } from '../model/renamings.js';
import { InputError, type Problem, problemOf } from '../problem.js';
import type { Graph, Resource, Statement, Term } from '../rdf/graph.js';
import { PREFIXES } from '../rdf/vocabulary.js';
import { replacing } from './loading/into-store.js';
import { type PackedRecord, packRecord, type Revisions } from './packing/pack-record.js';
import { graphOf } from './packing/packed.js';
import { mappingsWith } from './record-rules.js';
import type { Store } from './store.js';
import type { StoredRecord } from './stored-record.js';
import type { Act } from './tables/change-log.js';

/** What an upgrade did with a store's records. `skipped` are those that have no layout, or never were XML. */
export interface UpgradeTotals {
  upgraded: number;
  unchanged: number;
  skipped: number;
}

export interface UpgradeOptions {
  /** Adds what `infer` adds to a conversion. A record that has that keeps it anyway. */
  infer?: boolean;
  onProgress?(records: number): void;
}

const BATCH_STATEMENTS = 200_000;

/** Converts each record of a store again with today's mappings. It is one change in the history. */
export function upgradeRecords(
  store: Store,
  options: UpgradeOptions,
  onProblem: (problem: Problem) => void,
): Promise<UpgradeTotals> {
  return store.inTurn(async () => {
    const act: Act = { kind: 'upgrade', text: options.infer ? '--infer' : '' };
    const totals = { upgraded: 0, unchanged: 0, skipped: 0 };
    let [batch, statements, done]: [Revisions, number, number] = [new Map(), 0, 0];
    for (const iri of store.recordIris('whole')) {
      try {
        const stored = store.record(iri) as StoredRecord;
        const record = await reconverted(store, stored, options);
        const outcome = !record ? 'skipped' : blocksOf(record) === blocksOf(stored) ? 'unchanged' : 'upgraded';
        totals[outcome]++;
        if (record && outcome === 'upgraded') batch.set(iri, replacing(store, record, true));
        statements += stored.whole.statements;
      } catch (error) {
        const problem = problemOf(error, {});
        onProblem({ ...problem, message: `${iri} is left as it is: ${problem.message}` });
      }
      options.onProgress?.(++done);
      if (statements < BATCH_STATEMENTS) continue;
      store.commit(batch, act);
      [batch, statements] = [new Map(), 0];
    }
    store.commit(batch, act);
    return totals;
  });
}

function blocksOf({ whole, public: open }: StoredRecord): string {
  return [whole, open].map(({ blocks }) => blocks.map(({ digest }) => digest).join()).join(' ');
}

/** The record's XML, with its edits and its internal content, read by today's rules. */
async function reconverted(
  store: Store,
  stored: StoredRecord,
  { infer }: UpgradeOptions,
): Promise<PackedRecord | undefined> {
  const { whole: _, public: __, digest, ...facts } = stored;
  const { iri, edited } = facts;
  const old = graphOf(stored.whole);
  if (!old.get(iri)?.first(CONFORMS_TO) || !old.get(iri)?.first(LAYOUT)) return undefined;
  const mappings = await mappingsWith(store.settings.rules ?? stored.rules);
  const hasSchema = [...old.resources()].some(({ predicates }) =>
    predicates.some((each) => each.startsWith(PREFIXES.schema)),
  );
  const exporter = new Exporter(old.copy(), mappings, { includeInternal: true });
  const { id, dialect, profile, document, notes } = exporter.write(iri);
  const damage = notes.find(({ code }) => code === 'damaged-layout');
  if (damage) throw new InputError(damage);
  // Conversion takes its tree apart.
  const read = (includeInternal: boolean) =>
    convertRecord(
      { ...structuredClone(document), entities: entitiesIn(old) },
      mappings.withProfile(profile).dialect(dialect),
      {
        base: store.base,
        id,
        layout: true,
        includeInternal,
        vocabularies: hasSchema ? ['rico', 'schema'] : ['rico'],
        infer: infer || hasInferred(old),
      },
    );
  const { graph: open, withheld } = read(false);
  const whole = withheld > 0 ? read(true).graph : open;
  if (withheld === 0 && stored.public !== stored.whole)
    throw new InputError({
      code: 'internal-content',
      message: "today's rules would publish content that is now withheld",
    });

  const unplaced = exporter.unplaced();
  if (unplaced.size > 0) {
    const moved = renamings(old, whole, facts.entities, true);
    const loaded = edited ? store.asLoaded(iri) : undefined;
    const isKept = (subject: string, property: string, object: Term): boolean =>
      unplaced.has(property) &&
      (!property.startsWith(PREFIXES.schema) || (edited && !loaded?.get(subject)?.has(property, object)));
    carry(old, whole, moved, isKept);
    if (open !== whole) carry(graphOf(stored.public), open, moved, isKept);
  }
  // An edited record is still told from its file by the digest of what was loaded.
  return packRecord({
    ...facts,
    entities: undefined,
    ...(edited && { digest }),
    withheld,
    whole,
    public: withheld > 0 ? open : undefined,
  });
}

/** Takes over the statements that XML has no place for, with all about the nodes that only they lead to. */
function carry(old: Graph, now: Graph, moved: Map<string, string>, isKept: (...statement: Statement) => boolean): void {
  const name = <T extends Term>(term: T): T | string => (typeof term === 'string' && moved.get(term)) || term;
  const strangers = new Set<Resource>();
  const add = (subject: string, property: string, object: Term): void => {
    const node = now.get(name(object)) ? undefined : old.get(object);
    if (node) strangers.add(node);
    now.add(name(subject), property, name(object));
  };
  for (const resource of old.resources()) {
    const kept = [...resource.statements()].filter((statement) => isKept(resource.iri, ...statement));
    if (kept.length > 0 && !now.get(name(resource.iri))) strangers.add(resource);
    for (const statement of kept) add(resource.iri, ...statement);
  }
  for (const resource of strangers) for (const statement of resource.statements()) add(resource.iri, ...statement);
}
