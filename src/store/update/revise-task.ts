import { type EditedRecord, reviseRecords } from '../../exchange/edit/revise.js';
import { entitiesOf } from '../../model/records.js';
import { type Problem, problemOf } from '../../problem.js';
import { Graph, type Resource, type Statement } from '../../rdf/graph.js';
import { RevisedGraph } from '../../rdf/revised-graph.js';
import type { Task } from '../../threads/task.js';
import { type PackedRecord, packRecord } from '../packing/pack-record.js';
import { graphsOf, type ReadBlock } from '../packing/packed.js';
import { mappingsWith, type Rules } from '../record-rules.js';
import type { StoredRecord, View } from '../stored-record.js';
import { changedEntries } from './changed-entries.js';

/** What an update did to one graph. */
export interface Edited {
  iri: string;
  stored: StoredRecord | undefined;
  rules: Rules | undefined;
  isDropped: boolean;
  /** The subjects that it touched, as it left them. */
  subjects: Pick<Resource, 'iri' | 'predicates' | 'objects'>[];
}

/** Records that must be revised together, since nodes move between them; or else just one. */
export interface Job {
  records: Edited[];
  view: View;
  /** The things in the edits that have a record, each with its public classes and label. */
  described: Map<string, Statement[]>;
}

export interface Result {
  revisions?: [iri: string, record: PackedRecord | undefined][];
  problem?: Problem;
}

/** Does a job on this thread. Throws an `InputError` at an edit that is refused. */
export async function revise({ records, view, described }: Job): Promise<NonNullable<Result['revisions']>> {
  const blocks = new Map<string, ReadBlock[]>();
  const edited = await Promise.all(records.map((record) => editedRecord(record, view, blocks)));
  return reviseRecords(edited, described).map(({ iri, graphs, redirects }) => {
    if (!graphs) return [iri, undefined];
    const { whole, shown, withheld } = graphs;
    const { stored, isDropped } = records.find((record) => record.iri === iri) as Edited;
    const facts = isDropped ? undefined : stored;
    const stated = entitiesOf(whole, iri);
    const old = edited.find((record) => record.iri === iri) as EditedRecord;
    const changed = changedEntries(iri, [
      [old.whole, whole],
      [old.shown, shown],
    ]);
    const record = packRecord(
      {
        ...facts,
        iri,
        entities: stated.length > 0 ? stated : (facts?.entities.filter((each) => whole.get(each)) ?? []),
        digest: facts?.digest ?? '',
        edited: true,
        withheld,
        redirects: [...(facts?.redirects ?? []), ...redirects],
        whole,
        public: shown === whole ? undefined : shown,
      },
      { blocks, changed },
    );
    return [iri, record];
  });
}

async function editedRecord(
  { iri, stored, rules, isDropped, subjects }: Edited,
  view: View,
  blocks: Map<string, ReadBlock[]>,
): Promise<EditedRecord> {
  // A graph that was dropped and filled again is a new one.
  const isNew = !stored || (isDropped && subjects.some(({ predicates }) => predicates.length > 0));
  const [whole = new Graph(), shown = whole] = isNew
    ? []
    : graphsOf([...new Set([stored.whole, stored.public])], blocks);
  const edited = new RevisedGraph(view === 'whole' || isDropped ? whole : shown);
  if (isDropped) for (const each of whole.resources()) edited.delete(each.iri);
  for (const { iri: subject, predicates, objects } of subjects)
    Object.assign(edited.resource(subject), { predicates, objects });
  return {
    iri,
    mappings: await mappingsWith(rules),
    whole,
    shown,
    edited,
    wasRecord: Boolean(stored?.entities.length),
    seesAll: view === 'whole',
  };
}

/** Revises and packs the records that an update has changed. */
export const task: Task<undefined, Job, Result> = {
  url: import.meta.url,
  prepare: async () => (job) =>
    revise(job).then(
      (revisions) => ({ revisions }),
      (error) => ({ problem: problemOf(error, {}) }),
    ),
};
