import type { Problem } from '../../problem.js';
import type { Packed } from '../../store/packing/packed.js';
import type { QueryLimits } from '../limits.js';
import type { Answer, QueryRequest } from '../request.js';

/** The packed statements of each graph, by its name. */
export type Graphs = Map<string, Packed>;

/** What a write does to a copy of the store. Statements are N-Triples. */
export interface Change {
  /** `packed` is undefined for a graph that is gone. */
  graphs: { iri: string; packed: Packed | undefined; added: string; removed: string }[];
  /** The removed statements that no graph holds any more. */
  dropped: string;
  /** How many statements are added. */
  size: number;
}

/** What a worker starts with. */
export interface Setup {
  base: string;
  graphs: Graphs;
}

/** A query for a worker. */
export interface Task extends QueryRequest {
  limits: QueryLimits;
  /** Whether there is room for the named graphs of all records beside the default graph. */
  allGraphsFit: boolean;
  /** A change that only this query sees: the earlier operations of the update that it is part of. */
  preview?: { apply: Change; undo: Change };
}

export type Order = { kind: 'change'; change: Change } | { kind: 'query'; task: Task };

export type Report =
  | { kind: 'ready' }
  /** Named graphs are being read in for a query, or have been. That time is not the query's. */
  | { kind: 'preparing' | 'prepared' }
  | { kind: 'answer'; answer: Answer }
  | { kind: 'refusal'; problem: Problem }
  /** The worker's Oxigraph cannot be used again. */
  | { kind: 'broken' };
