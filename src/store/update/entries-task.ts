import { type Problem, problemOf } from '../../problem.js';
import type { Task } from '../../threads/task.js';
import { type EntryRow, entryRows } from '../packing/entry-rows.js';
import { graphsOf, type Packed } from '../packing/packed.js';

/** The views of a record that has no inferred statements. */
export interface Job {
  iri: string;
  views: Packed[];
}

export interface Result {
  /** For each view. */
  entries?: EntryRow[][];
  problem?: Problem;
}

/** Makes all the entries of a record, after an edit that changes what very many of its units inherit. */
export const task: Task<undefined, Job, Result> = {
  url: import.meta.url,
  prepare:
    async () =>
    ({ iri, views }) => {
      try {
        return { entries: graphsOf(views).map((graph) => entryRows(graph, iri)) };
      } catch (error) {
        return { problem: problemOf(error, {}) };
      }
    },
};
