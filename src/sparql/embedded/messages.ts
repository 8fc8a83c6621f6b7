import type { Problem } from '../../problem.js';
import type { Block, Packed } from '../../store/packing/packed.js';
import type { QueryLimits } from '../limits.js';
import type { Answer, QueryRequest } from '../request.js';

/** The statements of each graph, by its name. */
export type Graphs = Map<string, Packed>;

/** What a write does to a copy of the store. */
export interface Change {
  /** `packed` is undefined for a graph that is gone. `added` has its new blocks, and `removed` is N-Triples. */
  graphs: { iri: string; packed: Packed | undefined; added: Block[]; removed: string }[];
  /** The removed statements that no graph holds any more. */
  dropped: string;
  /** About how many statements are new. */
  size: number;
}

/** All that one query sees. Statements are packed, or N-Triples. */
export interface Part {
  default: (Packed | string)[];
  named: Map<string, Packed | string>;
  statements: number;
}

/** What a worker starts with. */
export interface Setup {
  base: string;
  graphs: Graphs;
}

/** A query for a worker. */
export interface Task extends QueryRequest {
  limits: QueryLimits;
  /** Takes the place of the worker's copy of the store. */
  part?: Part;
  /** Given when there is no room for the named graphs of all records: why `GRAPH ?g` is refused. */
  noRoomForGraphs?: Problem;
  /** A change that only this query sees: the earlier operations of the update that it is part of. */
  preview?: { apply: Change; undo: Change };
}

export type Order = { kind: 'change'; change: Change } | { kind: 'query'; task: Task };

export type Report =
  | { kind: 'progress'; share: number }
  | { kind: 'ready' }
  /** Named graphs are being read in for a query, or have been. That time is not the query's. */
  | { kind: 'preparing' | 'prepared' }
  | { kind: 'answer'; answer: Answer }
  | { kind: 'refusal'; problem: Problem }
  /** The worker's Oxigraph cannot be used again. */
  | { kind: 'broken' };
