import { problemOf } from '../../problem.js';
import { Graph, type Statement } from '../../rdf/graph.js';
import { collectSooner } from '../../threads/memory.js';
import type { Task } from '../../threads/task.js';
import type { ExportOptions } from '../export-options.js';
import { type ExportEvent, exportGraph, mappingsFor } from '../graphs.js';
import { bytesIn, placeOf, type QuadFile, readSpans, type Spans } from './byte-ranges.js';

/** In bytes of N-Quads. Two such records at once, and their garbage, would take half a gigabyte. */
const LARGE_RECORD = 16_000_000;

/** A record's lines, and the statements from outside its graph that concern it alone. */
export interface RecordJob {
  spans: Spans;
  added: Statement[];
}

interface Setup extends ExportOptions {
  files: QuadFile[];
  /** The nodes of statements that stand outside every record's graph and belong to no one record. */
  sharedNodes: Set<string>;
}

/** Adds the statements of a job to a graph. */
export function readJob({ spans, added }: RecordJob, files: QuadFile[], graph = new Graph()): Graph {
  readSpans(files, spans, graph);
  for (const statement of added) graph.add(...statement);
  return graph;
}

/** Reads one record's graph and exports it, unless it speaks of a shared node and so cannot be exported alone. */
export const task: Task<Setup, RecordJob, ExportEvent[] | 'entangled'> = {
  url: import.meta.url,
  // XML is a twentieth of the size of its N-Quads.
  hasSmallOutputs: true,
  async prepare(setup) {
    const mappings = mappingsFor(setup);
    const { files, sharedNodes } = setup;
    return (job) => {
      const place = placeOf(job.spans, files);
      if (bytesIn(job.spans) > LARGE_RECORD) collectSooner(75);
      try {
        const graph = readJob(job, files);
        if (sharedNodes.size > 0 && [...graph.resources()].some(({ iri }) => sharedNodes.has(iri))) return 'entangled';
        return [...exportGraph(graph, mappings, setup, place.file)];
      } catch (error) {
        return [{ kind: 'problem', problem: problemOf(error, place) }];
      }
    };
  },
};
