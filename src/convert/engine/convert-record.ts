import { LAYOUT } from '../../mapping/layout/layout.js';
import type { Mapping } from '../../mapping/mapping.js';
import { isInternal, publicPart, withhold } from '../../mapping/rules/internal-content.js';
import { Language } from '../../mapping/rules/language-in-force.js';
import { elementsAt, valueAt } from '../../mapping/rules/place.js';
import { Shelving } from '../../model/containers.js';
import { digestOfStatement } from '../../model/digest.js';
import { recordIri } from '../../model/iris.js';
import { CONFORMS_TO, IDENTIFIER } from '../../model/record-terms.js';
import { shareWordings } from '../../model/wordings.js';
import type { Problem } from '../../problem.js';
import { Graph, lexical, literal, type Term } from '../../rdf/graph.js';
import { PREFIXES, TYPE } from '../../rdf/vocabulary.js';
import { encodeId } from '../../values/iri.js';
import { narrowed } from '../../values/strings.js';
import type { XmlDocument, XmlElement } from '../../xml/tree.js';
import type { Vocabulary } from '../convert-options.js';
import { derive, type Emit, inferFrom } from './derive.js';
import type { Conversion } from './element-context.js';
import { ElementReader } from './element-reader.js';
import { type Delivery, Instalments } from './instalments.js';
import { LayoutWriter } from './layout-writer.js';
import { LinkAddresses } from './link-addresses.js';
import { shareRelations } from './share-relations.js';
import type { Trace } from './trace.js';

export interface RecordOptions {
  /** Ends with a slash. */
  base: string;
  /** The identifier that the record's IRIs are made from. */
  id: string;
  layout: boolean;
  includeInternal: boolean;
  vocabularies: readonly Vocabulary[];
  infer?: boolean;
  /** An empty graph to fill that notes where each statement comes from. */
  trace?: Trace;
  /** For a record that was written from a graph: the IRIs that the nodes of its elements had there, and keep. */
  names?: ReadonlyMap<XmlElement, string>;
  /** Takes most components while the record is read. The result's graph then has only the rest. Not with `infer`. */
  delivery?: Delivery | undefined;
}

export interface ConvertedRecord {
  iri: string;
  /** Empty when the whole record is withheld. */
  graph: Graph;
  warnings: Problem[];
  /** How many internal elements were left out, each with all that it holds. */
  withheld: number;
}

/** The record's own identifier. One that is itself marked internal is none, since it would show in every IRI. */
export function identifyRecord({ root }: XmlDocument, mapping: Mapping): string | undefined {
  if (elementsAt(root, mapping.identifier).some((element) => isInternal(element, mapping))) return undefined;
  return valueAt(root, mapping.identifier) || undefined;
}

/** Converts one record, with no look at any other. It takes the document apart as it goes. */
export function convertRecord(document: XmlDocument, mapping: Mapping, options: RecordOptions): ConvertedRecord {
  const { root } = document;
  const { base, vocabularies } = options;
  const id = narrowed(encodeId(options.id));
  const iri = narrowed(recordIri(base, options.id));
  const warnings: Problem[] = [];
  const withholding = mapping.internal !== undefined && !options.includeInternal;
  if (withholding && isInternal(root, mapping))
    return { iri, graph: options.trace ?? new Graph(), warnings, withheld: 1 };
  const withheld = withholding ? withhold(root, mapping) : 0;

  const layout = new LayoutWriter(options.layout && vocabularies.includes('rico'), mapping, root.namespace, base);
  const ambiguous = new Set<string>();
  const shelving = new Shelving();

  /** Adds what follows from the statements that rules have made. `tree` is the layout of the record, in its last part. */
  const complete = (graph: Graph, tree?: string): void => {
    const emit: Emit = (subject, predicate, object, remember) => {
      const added = graph.add(subject, predicate, object);
      if (added && remember && layout.enabled) ambiguous.add(digestOfStatement(subject, predicate, object, base));
    };
    shareWordings(graph, base);
    const keep = vocabularies.length === 1 ? vocabularyFilter(graph, vocabularies[0] === 'schema') : undefined;
    shareRelations({ graph, mapping, base, record: iri }, (...statement) =>
      ambiguous.add(digestOfStatement(...statement, base)),
    );
    const record = graph.resource(iri);
    if (tree !== undefined && record.first(IDENTIFIER) === undefined) emit(iri, IDENTIFIER, literal(options.id), true);
    record.add(CONFORMS_TO, mapping.namespace);
    derive(graph, mapping, base, emit, false, shelving);
    if (tree) record.add(LAYOUT, literal(layout.record(document, tree, ambiguous)));
    if (options.infer) inferFrom(graph, mapping, base);
    instalments?.omitDelivered(graph);
    keep?.();
  };

  const instalments: Instalments | undefined =
    options.delivery && new Instalments(iri, root, mapping, options.delivery, complete);
  const graph = options.trace ?? instalments?.graph ?? new Graph();
  const conversion: Conversion = {
    mapping,
    graph,
    trace: options.trace,
    layout,
    base,
    id,
    record: iri,
    namespace: root.namespace,
    names: options.names && { of: options.names, all: new Set(options.names.values()) },
    addresses: new LinkAddresses(document),
    instalments,
    warn: ({ line, column }, code, message) => warnings.push({ severity: 'warning', code, message, line, column }),
  };
  const { declared } = mapping.language;
  const context = {
    base,
    record: iri,
    linkBase: document.base,
    entities: document.entities,
    language: Language.of(declared ? publicPart(root, declared.steps, mapping) : root, mapping),
    internal: false,
    unmarked: false,
  };
  complete(graph, new ElementReader(conversion, root, mapping.record, undefined, context).read());
  return { iri, graph, warnings, withheld };
}

/** Gives what later leaves only schema.org in a graph, or none of it but what rules have stated by now, which nothing else holds. */
function vocabularyFilter(graph: Graph, schema: boolean): () => void {
  const isSchema = (predicate: string, object: Term): boolean =>
    lexical(predicate === TYPE ? object : predicate).startsWith(PREFIXES.schema);
  const stated = new Graph();
  for (const resource of schema ? [] : graph.resources()) {
    for (const [predicate, object] of resource.statements())
      if (isSchema(predicate, object)) stated.add(resource.iri, predicate, object);
  }
  return () => {
    for (const resource of graph.resources()) {
      const own = stated.get(resource.iri);
      resource.retain((p, object) => isSchema(p, object) === schema || own?.has(p, object) === true);
    }
  };
}
