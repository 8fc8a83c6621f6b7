import oxigraph from 'oxigraph';
import { publicView } from '../../dist/exchange/edit/public-view.js';
import { exportRecord } from '../../dist/exchange/graphs.js';
import { lexical } from '../../dist/rdf/graph.js';
import { expand } from '../../dist/rdf/vocabulary.js';
import { writeGraph } from '../../dist/rdf/write-rdf.js';
import { Archive } from '../../dist/sparql/archive.js';
import { temporaryStore } from '../../dist/store/open-store.js';
import { packRecord } from '../../dist/store/packing/pack-record.js';
import { graphOf } from '../../dist/store/packing/packed.js';
import { Store } from '../../dist/store/store.js';
import { convertXml, MAPPINGS, PROLOGUE } from './engine.js';
import { BASE, closeLater } from './store.js';

/** Answers the patterns of an update on this thread, which for small records is far quicker than starting a worker. */
function engineOf(store) {
  const answer = ({ text, resultType }, named, union = [...named.values()]) => {
    const engine = new oxigraph.Store();
    for (const triples of union) engine.load(triples, { format: 'nt' });
    for (const [iri, triples] of named) engine.load(triples, { format: 'nt', to_graph_name: oxigraph.namedNode(iri) });
    const body = engine.query(PROLOGUE + text, { results_format: resultType, base_iri: BASE });
    engine.free();
    return { body: Buffer.from(body) };
  };
  const graphsOf = (overlay) =>
    [...new Set([...store.graphIris(), ...overlay.changed.keys()])]
      .filter((iri) => overlay.packed(iri))
      .map((iri) => [iri, writeGraph(graphOf(overlay.packed(iri)), 'nt')]);
  return {
    base: BASE,
    status: () => ({ state: 'ready' }),
    parts: { query: (request, _, part) => answer(request, part.named, part.default) },
    query: (request, _, overlay) => answer(request, new Map(graphsOf(overlay))),
  };
}

/** A record of XML as a store holds it. */
export function packed(xml, id) {
  const { iri, graph: whole } = convertXml(xml, id && { id });
  const { graph, withheld } = publicView(whole, iri, MAPPINGS);
  return packRecord({ iri, whole, withheld, public: withheld > 0 ? graph : undefined });
}

/** A store of a few records that can be updated, and looked at, in either view. */
export class Workbench {
  constructor(settings = {}) {
    const store = closeLater(temporaryStore(settings));
    this.stores = { public: store, whole: new Store(store.folder, { ...settings, includeInternal: true }) };
  }

  static async of(...records) {
    const bench = new Workbench();
    for (const xml of records) bench.put(xml);
    return bench;
  }

  put(xml, id) {
    const record = packed(xml, id);
    this.stores.public.commit(new Map([[record.iri, record]]), { kind: 'put', text: '' });
  }

  update(text, view = 'public') {
    const store = this.stores[view];
    return new Archive(store, engineOf(store)).update(text);
  }

  ids() {
    return [...this.stores.whole.recordIris()].map((iri) => iri.slice(`${BASE}record/`.length));
  }

  graph(id, view = 'whole') {
    return this.stores[view].graph(`${BASE}record/${id}`);
  }

  xml(id, view = 'whole', options = {}) {
    const graph = this.graph(id, view);
    return graph && exportRecord(graph, `${BASE}record/${id}`, MAPPINGS, options).xml;
  }

  /** The statements of one record or of all, as N-Triples. */
  text(view, id) {
    const graphs = (id ? [id] : this.ids()).flatMap((each) => this.graph(each, view) ?? []);
    return graphs.map((graph) => writeGraph(graph, 'nt')).join('');
  }

  values(subject, property) {
    const quads = this.stores.public.nodes.match({ subject: BASE + subject, predicates: [expand(property)] });
    return [...new Set(quads.map(({ object }) => lexical(object)))];
  }

  redirect(path) {
    return this.stores.public.redirect(BASE + path);
  }
}
