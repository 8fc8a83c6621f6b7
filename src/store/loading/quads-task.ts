import { publicView } from '../../exchange/edit/public-view.js';
import { placeOf, type QuadFile, readSpans, type Spans } from '../../exchange/nquads/byte-ranges.js';
import { isBlankTerm } from '../../model/owners.js';
import { InputError, type Problem, problemOf } from '../../problem.js';
import { Graph } from '../../rdf/graph.js';
import { upgradeRico } from '../../rdf/upgrade-rico.js';
import type { Task } from '../../threads/task.js';
import { type PackedRecord, packRecord, type RecordGraphs } from '../packing/pack-record.js';
import { mappingsWith, type Rules } from '../record-rules.js';

/** A record's lines in files of N-Quads. */
export interface QuadsJob {
  iri: string;
  spans: Spans;
}

/** `renamed` counts the statements that had terms of an earlier RiC-O. */
export interface RdfOutcome {
  record?: PackedRecord;
  problem?: Problem;
  renamed?: number;
}

/** Reads one record's graph and packs it, unless it has blank nodes, which other graphs may share. */
export const task: Task<{ files: QuadFile[]; rules?: Rules }, QuadsJob, RdfOutcome | 'entangled'> = {
  url: import.meta.url,
  prepare:
    async ({ files, rules }) =>
    async ({ iri, spans }) => {
      try {
        const whole = new Graph();
        readSpans(files, spans, whole);
        for (const node of whole.resources())
          if (isBlankTerm(node.iri) || node.objects.some(isBlankTerm)) return 'entangled';
        const renamed = upgradeRico(whole);
        return { ...(await packRdf({ iri, whole, rules })), renamed };
      } catch (error) {
        return { problem: problemOf(error, placeOf(spans, files)) };
      }
    },
};

/** RDF that was converted with its internal content still shows which that is, and is kept from the public too. */
export async function packRdf(record: RecordGraphs): Promise<RdfOutcome> {
  try {
    const { graph, withheld } = publicView(record.whole, record.iri, await mappingsWith(record.rules));
    return { record: packRecord(withheld > 0 ? { ...record, withheld, public: graph } : record) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = `${record.iri} is withheld whole, as its internal content cannot be told apart: ${error.problem.message}`;
    const problem: Problem = { severity: 'warning', code: 'internal-content', message };
    return { record: packRecord({ ...record, withheld: 1, public: new Graph() }), problem };
  }
}
