import { createHash } from 'node:crypto';
import type { Mappings } from '../../mapping/load-mappings.js';
import { signsIn } from '../../mapping/signs.js';
import { findRecords } from '../../model/find-records.js';
import { skolemIri } from '../../model/iris.js';
import { isBlankTerm } from '../../model/owners.js';
import { DESCRIBES } from '../../model/record-terms.js';
import { Graph, type Term } from '../../rdf/graph.js';
import { upgradeRico } from '../../rdf/upgrade-rico.js';
import type { RecordGraphs } from '../packing/pack-record.js';
import { type Part, splitIntoRecords } from './split.js';

type Receiver = (subject: string, predicate: string, object: Term, graph: string) => void;

/** Gathers the statements of RDF files, since a record's may be spread over several, and gives them as records. */
export class RdfCollector {
  /** By name. Statements with no graph are under the empty name. */
  private readonly graphs = new Map<string, Graph>();
  private readonly skolems = new Map<string, string>();
  /** The file in which each graph, and each subject that says what it describes, was first met. */
  private readonly origins = new Map<string, string | undefined>();
  private files = 0;

  constructor(private readonly base: string) {}

  get isEmpty(): boolean {
    return this.graphs.size === 0;
  }

  /** Whether some of the statements so far belong to a record. */
  knows(record: string): boolean {
    return this.origins.has(record);
  }

  /**
   * Takes the statements of one file. They count once `keep` is called, so a file that breaks off leaves nothing.
   * A blank node is the same only within one `labels`, which is by default the file.
   */
  file(file?: string, labels = String(this.files++)): { add: Receiver; keep(): void } {
    const graphs = new Map<string, Graph>();
    const scope = `_:${labels}-`;
    const scoped = <T extends Term>(term: T) => (isBlankTerm(term) ? scope + term : term);
    return {
      add(subject, predicate, object, name) {
        const key = isBlankTerm(name) ? '' : name;
        const graph = graphs.get(key) ?? new Graph();
        graphs.set(key, graph);
        graph.add(scoped(subject), predicate, scoped(object));
      },
      keep: () => {
        const records = [...(graphs.get('')?.resources() ?? [])].filter((resource) => resource.first(DESCRIBES));
        for (const iri of [...graphs.keys(), ...records.map(({ iri }) => iri)]) {
          if (!this.origins.has(iri)) this.origins.set(iri, file);
        }
        for (const [name, graph] of graphs) this.merge(name, graph);
      },
    };
  }

  /** Renames the terms of earlier versions of RiC-O, which pages and updates do not know. Gives their number. */
  upgrade(): number {
    return [...this.graphs.values()].reduce((count, graph) => count + upgradeRico(graph), 0);
  }

  /** This project's own triples go back to the very records that gave them. */
  *records(mappings: Mappings): Generator<RecordGraphs & { file?: string }> {
    const triples = this.graphs.get('');
    this.graphs.delete('');
    const parts = triples ? splitIntoRecords(triples, this.base, mappings) : new Map<string, Part>();
    for (const [name, part] of parts) this.merge(name, part.graph);
    for (const [iri, graph] of this.graphs) {
      this.graphs.delete(iri);
      const described =
        parts.get(iri)?.entities ?? findRecords(graph, signsIn(graph, mappings)).flatMap((each) => each.entities);
      const whole = this.withoutBlankNodes(graph, iri);
      const entities = described.map((entity) => this.skolems.get(entity) ?? entity);
      yield { iri, entities, whole, file: this.origins.get(iri) };
    }
  }

  private merge(name: string, graph: Graph): void {
    const known = this.graphs.get(name);
    if (!known) this.graphs.set(name, graph);
    for (const resource of known ? graph.resources() : []) {
      for (const statement of resource.statements()) known?.add(resource.iri, ...statement);
    }
  }

  /** Names each blank node from its record and its place there, so that the same file gives the same IRIs. */
  private withoutBlankNodes(graph: Graph, name: string): Graph {
    const result = new Graph();
    let place = 0;
    for (const resource of graph.resources()) {
      const subject = this.named(resource.iri, name, ++place) as string;
      for (const [predicate, object] of resource.statements())
        result.add(subject, predicate, this.named(object, name, ++place));
    }
    return result;
  }

  private named(term: Term, graph: string, place: number): Term {
    if (!isBlankTerm(term)) return term;
    const iri =
      this.skolems.get(term) ??
      skolemIri(this.base, createHash('sha256').update(`${graph} ${place}`).digest('hex').slice(0, 20));
    this.skolems.set(term, iri);
    return iri;
  }
}
