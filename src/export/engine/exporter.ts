import { DIGEST_LENGTH } from '../../mapping/layout/digest.js';
import { LAYOUT, type Layout } from '../../mapping/layout/layout.js';
import { mappingOf } from '../../mapping/layout/origin.js';
import type { Mappings } from '../../mapping/load-mappings.js';
import type { Mapping } from '../../mapping/mapping.js';
import { baseOf, CONFORMS_TO, DESCRIBES } from '../../mapping/record-terms.js';
import type { NodeRule } from '../../mapping/rules/rule-set.js';
import { InputError, type Problem } from '../../problem.js';
import { type Graph, lexical, type Resource } from '../../rdf/graph.js';
import { createElement, type XmlDocument } from '../../xml/tree.js';
import { remarkOf } from './claims.js';
import { ElementWriter } from './element-writer.js';
import { finish } from './finish.js';
import { LayoutError, readLayout } from './layout-reader.js';
import { derivedProperties, primaryProperties } from './mapped-properties.js';
import { findRecords } from './records.js';
import { RelationView } from './relation-view.js';
import { Restorer } from './restore.js';
import { Usage } from './usage.js';
import { type ExportState, Writing } from './writing.js';

export interface ExporterOptions {
  /** The dialect to write. A record of another kind, such as a finding aid among authority records, keeps its own. */
  to?: string | undefined;
  /** Values for what the dialect needs and the graph lacks. */
  supply?: Record<string, string> | undefined;
}

export interface WrittenRecord {
  id: string;
  dialect: string;
  document: XmlDocument;
  /** What was supplied or moved, and why a layout was not used. */
  notes: Problem[];
}

/** Writes the records of a graph back as XML. The graph may hold one record or many, and is changed by this. */
export class Exporter {
  private readonly ids: Map<string, string>;
  private readonly state: ExportState;
  private readonly refused = new Map<string, number>();
  private readonly used = new Set<Mapping>();

  constructor(
    private readonly graph: Graph,
    private readonly mappings: Mappings,
    private readonly options: ExporterOptions = {},
  ) {
    this.ids = findRecords(graph, mappings);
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
    const mapping = this.target(origin);
    const notes: Problem[] = [];
    const layout = mapping.name === origin.name ? this.layoutOf(record, notes) : undefined;
    const mode = layout ? 'live' : record.first(CONFORMS_TO) ? 'standalone' : 'foreign';
    const writing = new Writing(this.state, mapping, baseOf(iri), iri, mode);
    this.used.add(mapping).add(origin);
    const document = this.document(writing, record, layout);
    return { id, dialect: mapping.name, document, notes: notes.concat(writing.notes) };
  }

  /** How many statements had no place in any record written so far, by property. Derived ones are not counted. */
  unplaced(): Map<string, number> {
    const derived = [...this.used].map(derivedProperties);
    const isDerived = (property: string): boolean => derived.some((set) => set.has(property));
    const counts = new Map([...this.refused].filter(([property]) => isDerived(property)));
    for (const resource of this.graph.resources()) {
      for (const index of this.state.usage.neverUsed(resource)) {
        const property = resource.predicates[index] as string;
        if (!isDerived(property)) counts.set(property, (counts.get(property) ?? 0) + 1);
      }
    }
    return counts;
  }

  private target(origin: Mapping): Mapping {
    const { to } = this.options;
    const asked = to === undefined ? origin : this.mappings.withProfile(origin.profile).dialect(to);
    return asked.describes.types[0] === origin.describes.types[0] ? asked : origin;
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

  private document(writing: Writing, record: Resource, layout: Layout | undefined): XmlDocument {
    const { record: rule, model } = writing.mapping;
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
    return {
      before: layout?.before?.map(remarkOf) ?? [],
      root,
      after: layout?.after?.map(remarkOf) ?? [],
      prefixes: layout?.prefixes ?? {},
    };
  }
}
