import type { Vocabulary } from '../../convert/convert-options.js';
import { convertRecord } from '../../convert/engine/convert-record.js';
import { LAYOUT } from '../../mapping/layout/layout.js';
import { mappingOf } from '../../mapping/layout/origin.js';
import type { Mappings } from '../../mapping/load-mappings.js';
import type { Mapping } from '../../mapping/mapping.js';
import { baseOf, CONFORMS_TO } from '../../model/record-terms.js';
import { ENDS, STATES } from '../../model/relation-nodes.js';
import { Graph, type Term } from '../../rdf/graph.js';
import { PREFIXES, TYPE } from '../../rdf/vocabulary.js';
import { isElement, type XmlElement } from '../../xml/tree.js';
import { Exporter, type WrittenRecord } from '../exporter.js';

const RELATION_LINKS = [STATES, ...Object.values(ENDS).map(({ to }) => to)];

/** The mapping of a record that came from XML. Other people's RiC-O has none. */
export function ownMapping(graph: Graph, iri: string, mappings: Mappings): Mapping | undefined {
  const record = graph.get(iri);
  return record?.first(CONFORMS_TO) && baseOf(iri) ? mappingOf(record, graph, mappings) : undefined;
}

export function isSchemaOrg(predicate: string, object: Term): boolean {
  const term = predicate === TYPE ? object : predicate;
  return typeof term === 'string' && term.startsWith(PREFIXES.schema);
}

/** A record written as XML and read again, its nodes under the IRIs that they had. That shows what the XML says. */
export class Rereading {
  /** How many statements of each property the rules write, but had no room for. */
  readonly noRoom: ReadonlyMap<string, number>;
  private readonly written: WrittenRecord;
  private readonly nodes = new Map<XmlElement, string>();
  private readonly renamed = new Map<string, string>();
  private all: Graph | undefined;

  /** Throws an `InputError` at an edit that the XML cannot hold. */
  constructor(
    private readonly graph: Graph,
    private readonly iri: string,
    private readonly mappings: Mappings,
  ) {
    const exporter = new Exporter(graph.copy(), mappings, { consistent: true, nodes: this.nodes });
    this.written = exporter.write(iri);
    this.noRoom = exporter.refused;
  }

  /** All that the XML says. */
  whole(): Graph {
    if (!this.all) {
      const { graph } = this.read(true);
      for (const resource of graph.resources()) this.align(resource.iri, graph);
      this.all = this.rename(graph);
    }
    return this.all;
  }

  /** What it says to the public, and how many internal elements that lacks. */
  shown(): { graph: Graph; withheld: number } {
    const { graph, withheld } = this.read(false);
    if (withheld > 0) this.whole();
    return { graph: this.rename(graph), withheld };
  }

  private read(includeInternal: boolean): { graph: Graph; withheld: number } {
    const { id, dialect, profile, document } = this.written;
    const names = new Map<XmlElement, string>();
    // Conversion takes its tree apart.
    const copy = (element: XmlElement): XmlElement => {
      const twin = { ...element, children: element.children.map((child) => (isElement(child) ? copy(child) : child)) };
      const iri = this.nodes.get(element);
      if (iri !== undefined && this.graph.get(iri)) names.set(twin, iri);
      return twin;
    };
    const root = copy(document.root);
    const layout = this.graph.get(this.iri)?.first(LAYOUT) !== undefined;
    const options = { base: baseOf(this.iri), id, layout, includeInternal, vocabularies: this.vocabularies(), names };
    return convertRecord({ ...document, root }, this.mappings.withProfile(profile).dialect(dialect), options);
  }

  private vocabularies(): Vocabulary[] {
    for (const { predicates, objects } of this.graph.resources())
      if (predicates.some((each, i) => isSchemaOrg(each, objects[i] as Term))) return ['rico', 'schema'];
    return ['rico'];
  }

  /** A relation, and a thing that is only mentioned, is named from its content. After an edit it still has its old name. */
  private align(iri: string, reread: Graph): void {
    const [now, old] = [reread.get(iri), this.graph.get(this.renamed.get(iri) ?? iri)];
    if (!now || !old) return;
    for (const link of RELATION_LINKS) {
      const [made, ...others] = now.links(link).filter((each) => !old.has(link, each));
      const [had] = old.links(link).filter((each) => !now.has(link, each));
      if (made === undefined || had === undefined || others.length > 0 || this.renamed.has(made)) continue;
      this.renamed.set(made, had);
      this.align(made, reread);
    }
  }

  private rename(graph: Graph): Graph {
    if (this.renamed.size === 0) return graph;
    const name = <T extends Term>(term: T): T | string => (typeof term === 'string' && this.renamed.get(term)) || term;
    const renamed = new Graph();
    for (const resource of graph.resources())
      for (const [predicate, object] of resource.statements()) renamed.add(name(resource.iri), predicate, name(object));
    return renamed;
  }
}
