import type { ExportOptions } from '../../exchange/export-options.js';
import { type ExportEvent, exportGraph } from '../../exchange/graphs.js';
import { type Problem, problemOf } from '../../problem.js';
import type { Statement } from '../../rdf/graph.js';
import type { Task } from '../../threads/task.js';
import { graphOf, type Packed } from '../packing/packed.js';
import { mappingsWith, type Rules } from '../record-rules.js';
import { unnamedLinks } from './neighbours.js';
import { type PartRequest, writePart } from './rdf.js';

/** `names` are those of the things that the record links to; without them the job asks for any that it needs. */
export interface XmlRequest {
  iri: string;
  edited: boolean;
  rules: Rules | undefined;
  options: ExportOptions;
  names?: Statement[];
}

export interface XmlJob {
  packed: Packed;
  xml: XmlRequest;
}

export type Job = XmlJob | { packed: Packed; rdf: PartRequest };

/** One of these is given. */
export interface Result {
  part?: Uint8Array[];
  events?: ExportEvent[];
  unnamed?: string[];
  problem?: Problem;
}

/** Does a job on this thread. */
export function run(job: Job): Promise<Result> {
  return write(job).catch((error) => ({ problem: problemOf(error, {}) }));
}

async function write(job: Job): Promise<Result> {
  const graph = graphOf(job.packed);
  if ('rdf' in job) return { part: writePart(graph, job.rdf) };
  const { iri, edited, rules, options, names } = job.xml;
  const unnamed = names ? [] : unnamedLinks(graph, iri, edited);
  if (unnamed.length > 0) return { unnamed };
  for (const statement of names ?? []) graph.add(...statement);
  return { events: [...exportGraph(graph, await mappingsWith(rules), { ...options, consistent: true })] };
}

/** Writes a stored record as RDF or as XML. */
export const task: Task<undefined, Job, Result> = {
  url: import.meta.url,
  prepare: async () => run,
  bytesOf: ({ part }) => part ?? [],
};
