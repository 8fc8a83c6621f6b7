import oxigraph from 'oxigraph';
import { Graph, literal } from '../../dist/rdf/graph.js';
import { PREFIXES } from '../../dist/rdf/vocabulary.js';

const PROLOGUE = Object.entries(PREFIXES)
  .map(([prefix, iri]) => `PREFIX ${prefix}: <${iri}>\n`)
  .join('');

function toTerm(term) {
  if (term.termType === 'NamedNode') return term.value;
  if (term.termType === 'BlankNode') return `_:${term.value}`;
  const plain = term.language || term.datatype.value === `${PREFIXES.xsd}string`;
  return literal(term.value, term.language, plain ? '' : term.datatype.value);
}

function toGraph(quads) {
  const graph = new Graph();
  for (const quad of quads) graph.add(toTerm(quad.subject), quad.predicate.value, toTerm(quad.object));
  return graph;
}

/** A SparqlSource over Turtle written in the test. The usual prefixes are declared, and IRIs are relative to the base. */
export class MemorySource {
  store = new oxigraph.Store();
  listeners = [];
  records = new Set();

  constructor(records = {}, base = 'http://localhost:7878/') {
    this.base = base;
    for (const [id, turtle] of Object.entries(records)) this.put(id, turtle);
  }

  /** Adds or replaces a record; with no Turtle, removes it. */
  put(id, turtle) {
    const iri = `${this.base}record/${id}`;
    this.store.update(`DROP SILENT GRAPH <${iri}>`);
    this.records.delete(iri);
    if (turtle) {
      this.records.add(iri);
      this.store.load(PROLOGUE + turtle, {
        format: 'ttl',
        base_iri: this.base,
        to_graph_name: oxigraph.namedNode(iri),
      });
    }
    for (const listener of this.listeners) listener([iri]);
  }

  async select(query) {
    const rows = this.store.query(query, { use_default_graph_as_union: true });
    return rows.map((row) => Object.fromEntries([...row].map(([name, term]) => [name, toTerm(term)])));
  }

  async construct(query) {
    return toGraph(this.store.query(query, { use_default_graph_as_union: true }));
  }

  async recordIris() {
    return [...this.records];
  }

  async record(iri) {
    return this.records.has(iri) ? toGraph(this.store.match(null, null, null, oxigraph.namedNode(iri))) : undefined;
  }

  onChange(listener) {
    this.listeners.push(listener);
  }
}
