import { problemOf, throwIfWrongCall } from '../../problem.js';
import type { Graph, Statement, Term } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import { mapInOrder } from '../../threads/in-order.js';
import type { ExportEvent, RunOptions } from '../graphs.js';
import { bytesIn, placeOf } from './byte-ranges.js';
import { type RecordJob, readJob, task } from './export-task.js';
import type { QuadIndex } from './quad-index.js';

/** About how many bytes of N-Quads are as much work as one of XML. */
const QUAD_BYTES_PER_XML_BYTE = 3;

/**
 * Exports the indexed records one at a time, on up to `jobs` threads. `loose` holds the statements from outside their
 * graphs. Those that concern one record are moved to it. A record that the others touch is not exported here, but
 * moved into `loose`, where it is seen together with them.
 */
export async function* exportIndexed(
  index: QuadIndex,
  loose: Graph,
  { to, supply, layout, includeInternal, withOrigins, profile, mappingFiles, jobs }: RunOptions & { jobs?: number },
): AsyncGenerator<ExportEvent> {
  const { files } = index;
  const added = takeOwned(loose, index);
  const setup = {
    to,
    supply,
    layout,
    includeInternal,
    withOrigins,
    profile,
    mappingFiles,
    files,
    sharedNodes: nodesOf(loose),
  };
  const records = [...index.records].map(([iri, spans]) => ({ spans, added: added.get(iri) ?? [] }));
  const weigh = ({ spans }: RecordJob): number => bytesIn(spans) / QUAD_BYTES_PER_XML_BYTE;
  const crashed = (job: RecordJob, cause: Error): ExportEvent[] => [
    { kind: 'problem', problem: problemOf(cause, placeOf(job.spans, files)) },
  ];
  for await (const [job, outcome] of mapInOrder(records, { task, setup, jobs, weigh, crashed })) {
    if (outcome === 'entangled') readJob(job, files, loose);
    else {
      for (const event of outcome) if (event.kind === 'problem') throwIfWrongCall(event.problem);
      yield* outcome;
    }
  }
}

function takeOwned(loose: Graph, index: QuadIndex): Map<string, Statement[]> {
  const added = new Map<string, Statement[]>();
  const leadsAway = (object: Term, owner: string): boolean => {
    if (typeof object !== 'string') return false;
    const other = index.ownerOf(object);
    return other === undefined ? loose.get(object) !== undefined : other !== owner;
  };
  for (const resource of loose.resources()) {
    const owner = index.ownerOf(resource.iri);
    if (owner === undefined) continue;
    const statements = added.get(owner) ?? [];
    added.set(owner, statements);
    resource.retain((predicate, object) => {
      if (leadsAway(object, owner)) return true;
      statements.push([resource.iri, predicate, object]);
      return false;
    });
    if (resource.predicates.length === 0) loose.delete(resource.iri);
  }
  return added;
}

function nodesOf(graph: Graph): Set<string> {
  const nodes = new Set<string>();
  for (const resource of graph.resources()) {
    for (const [predicate, object] of resource.statements()) {
      nodes.add(resource.iri);
      if (typeof object === 'string' && predicate !== TYPE) nodes.add(object);
    }
  }
  return nodes;
}
