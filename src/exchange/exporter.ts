import { convertRecord } from '../convert/engine/convert-record.js';
import { ElementWriter } from '../export/engine/element-writer.js';
import { finish } from '../export/engine/finish-record.js';
import { LayoutError, readLayout } from '../export/engine/layout-reader.js';
import { derivedProperties, primaryProperties } from '../export/engine/mapped-properties.js';
import { refusal } from '../export/engine/new-values.js';
import { RelationView } from '../export/engine/relation-view.js';
import { Restorer } from '../export/engine/restore.js';
import { remarkOf } from '../export/engine/slot-claims.js';
import { Usage } from '../export/engine/usage.js';
import { writableRecords } from '../export/engine/writable-records.js';
import { type ExportState, Writing } from '../export/engine/writing.js';
import { targetOf } from '../export/importers/importer.js';
import { keepInternal, type PublicRecord } from '../export/internal/keep-internal.js';
import { mayHoldInternal } from '../export/internal/marks.js';
import { LAYOUT, type Layout } from '../mapping/layout/layout.js';
import { mappingOf } from '../mapping/layout/origin.js';
import type { Mappings } from '../mapping/load-mappings.js';
import type { Mapping } from '../mapping/mapping.js';
import type { NodeRule } from '../mapping/rules/rule-set.js';
import { DIGEST_LENGTH } from '../model/digest.js';
import { dropInferred } from '../model/inference.js';
import { dropJoinedLinks } from '../model/joined-links.js';
import { baseOf, CONFORMS_TO, DESCRIBES } from '../model/record-terms.js';
import { HAS_STATEMENT } from '../model/relation-nodes.js';
import { isHeading } from '../model/shared-headings.js';
import { InputError, type Problem } from '../problem.js';
import { type Graph, lexical, type Resource } from '../rdf/graph.js';
import { DEFAULT_BASE } from '../rdf/vocabulary.js';
import { createElement, type XmlDocument, type XmlElement } from '../xml/tree.js';
import { carryFileEdits } from './edit/file-edits.js';

export interface ExporterOptions {
  /** The dialect to write. A record of another kind, such as a finding aid among authority records, keeps its own. */
  to?: string | undefined;
  /** Values for what the dialect needs and the graph lacks. */
  supply?: Record<string, string> | undefined;
  /** Whether to obey the layout of a record that has one. Default: true. */
  layout?: boolean | undefined;
  /** Whether internal content is written even in a dialect that cannot mark it. */
  includeInternal?: boolean | undefined;
  /** Whether the derived statements are known to follow from the primary ones, so that none can have been edited. */
  consistent?: boolean | undefined;
  /** Is given the IRI of the node that each element stands for. */
  nodes?: Map<XmlElement, string>;
}

export interface WrittenRecord {
  id: string;
  dialect: string;
  profile: string | undefined;
  document: XmlDocument;
  /** What was supplied or moved, and why a layout was not used. */
  notes: Problem[];
}

/** Writes the records of a graph back as XML. The graph may hold one record or many, and is changed by this. */
export class Exporter {
  private readonly ids: Map<string, string>;
  private readonly state: ExportState;
  /** How many statements of each property the rules write, but had no room for. */
  readonly refused = new Map<string, number>();
  private readonly used = new Set<Mapping>();
  private hasMarks: boolean | undefined;

  constructor(
    private readonly graph: Graph,
    private readonly mappings: Mappings,
    private readonly options: ExporterOptions = {},
  ) {
    dropInferred(graph);
    dropJoinedLinks(graph);
    this.ids = writableRecords(graph, mappings);
    const entityIds = new Map(
      [...this.ids].flatMap(([iri, id]) =>
        graph
          .resource(iri)
          .links(DESCRIBES)
          .map((entity) => [entity, id] as const),
      ),
    );
    this.state = {
      graph,
      usage: new Usage(),
      relations: new RelationView(graph),
      nodes: options.nodes,
      primaryProperties: () => primaryProperties(mappings),
      identifierOf: (entity) => entityIds.get(entity),
      refuse: (property) => this.refused.set(property, (this.refused.get(property) ?? 0) + 1),
    };
  }

  /** The IRIs of the records. */
  records(): string[] {
    return [...this.ids.keys()];
  }

  write(iri: string): WrittenRecord {
    const [record, id] = [this.graph.get(iri), this.ids.get(iri)];
    const origin = record && mappingOf(record, this.graph, this.mappings);
    if (!record || id === undefined || !origin)
      throw new InputError({ code: 'no-record', message: `${iri} is not a record in this graph` });
    const mapping = targetOf(origin, this.options.to, this.mappings);
    this.used.add(mapping).add(origin);
    const notes: Problem[] = [];
    const stays = mapping.name === origin.name && this.options.layout !== false;
    const own = this.layoutOf(record, stays ? notes : []);
    const layout = stays ? own : undefined;
    const mayBeEdited = !this.options.consistent && (own || (record.first(CONFORMS_TO) && baseOf(iri)));
    const edits = mayBeEdited ? carryFileEdits(record, own, this.graph, origin) : undefined;
    notes.push(...(edits?.notes ?? []));
    const shown = layout ? undefined : this.shown(record, id, own, origin, mapping);
    const refused = new Map(edits?.made.length ? this.refused : []);
    const { document, writing } = this.document(record, mapping, layout);
    const lacksRoom = (property: string): boolean => this.refused.get(property) !== refused.get(property);
    const lost =
      layout &&
      edits?.made.find(([, each]) => lacksRoom(each) || (mapping.relations.get(each) && lacksRoom(HAS_STATEMENT)));
    if (lost) throw refusal(lost, `${mapping.title} has no room there for this value, or for more than one`);
    const written = {
      id,
      dialect: mapping.name,
      profile: mapping.profile,
      document,
      notes: notes.concat(writing.notes),
    };
    return shown ? keepInternal(written, shown, mapping, this.options) : written;
  }

  /**
   * For a record with internal content: what the rules of `target` write from the rest alone. What is internal is a
   * matter of the XML that the record came from, so that is written first.
   */
  private shown(
    record: Resource,
    id: string,
    layout: Layout | undefined,
    origin: Mapping,
    target: Mapping,
  ): PublicRecord | undefined {
    this.hasMarks ??= mayHoldInternal(this.graph, origin);
    if (!record.first(CONFORMS_TO) || (!this.hasMarks && origin.withheld.length === 0)) return undefined;
    const aside = { ...this.state, usage: new Usage(), refuse: () => {} };
    const { document } = this.document(record, origin, layout, aside);
    const { iri, graph, withheld } = convertRecord(document, origin, {
      base: baseOf(record.iri) || DEFAULT_BASE,
      id,
      layout: false,
      includeInternal: false,
      vocabularies: ['rico'],
    });
    if (withheld === 0) return undefined;
    const exporter = new Exporter(graph, this.mappings, this.options);
    const written = graph.size > 0 ? exporter.document(graph.resource(iri), target, undefined) : undefined;
    return { withheld, document: written?.document, notes: written?.writing.notes ?? [] };
  }

  /** How many statements had no place in any record written so far, by property. Derived ones are not counted. */
  unplaced(): Map<string, number> {
    const derived = [...this.used].map(derivedProperties);
    const isDerived = (property: string): boolean => derived.some((set) => set.has(property));
    const counts = new Map([...this.refused].filter(([property]) => isDerived(property)));
    for (const resource of this.graph.resources()) {
      if (isHeading(resource.iri)) continue;
      for (const index of this.state.usage.neverUsed(resource)) {
        const property = resource.predicates[index] as string;
        if (!isDerived(property)) counts.set(property, (counts.get(property) ?? 0) + 1);
      }
    }
    return counts;
  }

  private layoutOf(record: Resource, notes: Problem[]): Layout | undefined {
    const text = record.first(LAYOUT);
    try {
      return text === undefined ? undefined : readLayout(lexical(text));
    } catch (error) {
      if (!(error instanceof LayoutError)) throw error;
      const message = `the layout of ${record.iri} ${error.message}; the record is written from its statements alone`;
      notes.push({ severity: 'warning', code: 'damaged-layout', message });
      return undefined;
    }
  }

  private document(
    record: Resource,
    mapping: Mapping,
    layout: Layout | undefined,
    state = this.state,
  ): { document: XmlDocument; writing: Writing } {
    const mode = layout ? 'live' : record.first(CONFORMS_TO) ? 'standalone' : 'foreign';
    const writing = new Writing(state, mapping, baseOf(record.iri), record.iri, mode);
    const { record: rule, model } = mapping;
    const restorer = new Restorer(writing);
    const derived = layout?.derived ?? '';
    for (let at = 0; at < derived.length; at += DIGEST_LENGTH)
      writing.settled.add(derived.slice(at, at + DIGEST_LENGTH));
    if (layout) writing.namespace = layout.namespace;
    const root = layout ? restorer.restore(layout, record) : createElement(writing.namespace, rule.names[0] as string);
    const rootModel = model.root(root.name, root.namespace) ?? model.root(rule.names[0] as string, root.namespace);
    new ElementWriter(writing, restorer).node(
      { element: root, model: rootModel, restored: Boolean(layout) },
      record,
      rule.node as NodeRule,
      rule.rules,
    );
    finish(writing, root, rootModel, this.options.supply);
    const document = {
      before: layout?.before?.map(remarkOf) ?? [],
      root,
      after: layout?.after?.map(remarkOf) ?? [],
      prefixes: layout?.prefixes ?? {},
    };
    return { document, writing };
  }
}
