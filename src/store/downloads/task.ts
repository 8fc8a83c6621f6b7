import type { ExportOptions } from '../../export/export-options.js';
import { type ExportEvent, exportGraph } from '../../export/graphs.js';
import { type Problem, problemOf } from '../../problem.js';
import type { Statement } from '../../rdf/graph.js';
import type { Task } from '../../threads/task.js';
import type { Packed } from '../packed.js';
import { graphOf } from '../record.js';
import { mappingsWith, type Rules } from '../rules.js';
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

export type Job = { packed: Packed } & ({ rdf: PartRequest } | { xml: XmlRequest });

/** One of these is given. */
export interface Result {
  part?: Uint8Array[];
  events?: ExportEvent[];
  unnamed?: string[];
  problem?: Problem;
}

async function run(job: Job): Promise<Result> {
  const graph = graphOf(job.packed);
  if ('rdf' in job) return { part: writePart(graph, job.rdf) };
  const { iri, edited, rules, options, names } = job.xml;
  const unnamed = names ? [] : unnamedLinks(graph, iri, edited);
  if (unnamed.length > 0) return { unnamed };
  for (const statement of names ?? []) graph.add(...statement);
  return { events: [...exportGraph(graph, await mappingsWith(rules), options)] };
}

/** Writes a stored record as RDF or as XML. */
export const task: Task<undefined, Job, Result> = {
  url: import.meta.url,
  prepare: async () => (job) => run(job).catch((error) => ({ problem: problemOf(error, {}) })),
  bytesOf: ({ part }) => part ?? [],
};
