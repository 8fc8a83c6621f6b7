import { type DescribedAgent, describedAgents } from '../model/described-agents.js';
import { Graph } from '../rdf/graph.js';
import { distinctHeadings, type FindingAid, type Heading, readFindingAid } from './heading.js';

/** What is to be read from each record, beside its agents. */
export interface Wanted {
  headings?: boolean;
  /** The lives that finding aids tell of their creators. */
  histories?: boolean;
}

/** What authority control keeps of one record: far less than its statements. */
export interface Extract {
  record: string;
  agents: DescribedAgent[];
  aid?: FindingAid;
}

/** Takes from a record's graph what is wanted, so that the graph can be let go. */
export function extractOf(graph: Graph, record: string, base: string, wanted: Wanted): Extract {
  const aid = wanted.headings ? readFindingAid(graph, record, base, wanted.histories) : undefined;
  // A string cut from a record's text would keep all of that text in memory.
  return structuredClone({ record, agents: describedAgents(graph), aid });
}

/** An archive's agents and headings, gathered a record at a time. */
export class Holdings {
  /** The judgments that a store remembers. */
  decisions = new Graph();
  private readonly extracts = new Map<string, Extract>();

  constructor(readonly base: string) {}

  /** Adds a record, or replaces it. */
  set(extract: Extract): void {
    this.extracts.set(extract.record, extract);
  }

  delete(record: string): void {
    this.extracts.delete(record);
  }

  get size(): number {
    return this.extracts.size;
  }

  agents(): DescribedAgent[] {
    return [...this.extracts.values()].flatMap(({ agents }) => agents);
  }

  /** The most used first. */
  headings(): Heading[] {
    return distinctHeadings([...this.extracts.values()].flatMap(({ aid }) => aid ?? []));
  }
}
