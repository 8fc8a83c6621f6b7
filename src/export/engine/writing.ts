import type { Mapping } from '../../mapping/mapping.js';
import type { Codec, ValueContext } from '../../mapping/rules/codecs.js';
import type { Place } from '../../mapping/rules/path.js';
import { elementsAt } from '../../mapping/rules/place.js';
import { digestOfStatement } from '../../model/digest.js';
import { CONFORMS_TO } from '../../model/record-terms.js';
import { openWordings } from '../../model/wordings.js';
import type { Problem } from '../../problem.js';
import { type Graph, type Resource, type Statement, sameTerm, type Term } from '../../rdf/graph.js';
import { TYPE } from '../../rdf/vocabulary.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Leftover } from '../conform/mending.js';
import { NewValues } from './new-values.js';
import type { RelationView } from './relation-view.js';
import type { Usage } from './usage.js';

/** What lasts from one record to the next. */
export interface ExportState {
  graph: Graph;
  usage: Usage;
  relations: RelationView;
  /** Where it is asked for: the IRI of the node that each element stands for. */
  nodes: Map<XmlElement, string> | undefined;
  /** The properties that a rule of any dialect states. */
  primaryProperties(): ReadonlySet<string>;
  identifierOf(entity: string): string | undefined;
  /** Counts a statement that rules write, but for which the record had no room. */
  refuse(property: string): void;
}

/** The node and the value that an element stands for. */
export interface Binding {
  node?: Resource | undefined;
  value?: Term | undefined;
}

/** The state of one record on its way back to XML. */
export class Writing implements ValueContext {
  readonly graph: Graph;
  readonly usage: Usage;
  readonly notes: Problem[] = [];
  readonly bindings = new Map<XmlElement, Binding>();
  /** The elements with new text, and the language that it has. */
  readonly languages = new Map<XmlElement, { tag: string; codec: Codec }>();
  /** With a layout: the new elements, and the names of the children that changed elements had. */
  readonly fresh = new Set<XmlElement>();
  readonly reshaped = new Map<XmlElement, string[]>();
  /** With a layout: the attributes that went with their statements. */
  readonly lostAttributes = new Map<XmlElement, string[]>();
  /** With no layout: the statements that no rule could write, by the nearest element. */
  readonly leftovers = new Map<XmlElement, Leftover[]>();
  /** The digests of statements that are not to be taken for additions: derived ones, and values that slots lost. */
  readonly settled = new Set<string>();
  readonly newValues: NewValues;
  namespace: string;
  /** Whether the record has never been in this dialect. */
  readonly migrated: boolean;

  /** `mode` is `live` with a layout, and `foreign` for a record that never was XML. */
  constructor(
    readonly state: ExportState,
    readonly mapping: Mapping,
    readonly base: string,
    readonly record: string,
    readonly mode: 'live' | 'standalone' | 'foreign',
  ) {
    this.graph = state.graph;
    this.usage = state.usage;
    this.namespace = mapping.namespace;
    this.newValues = new NewValues(mapping.title);
    this.migrated = !state.graph.resource(record).has(CONFORMS_TO, mapping.namespace);
  }

  readonly identifierOf = (entity: string): string | undefined => this.state.identifierOf(entity);

  warn(code: string, message: string): void {
    this.notes.push({ severity: 'warning', code, message });
  }

  /** Makes a node ready to be the subject of an element. */
  enter(node: Resource): void {
    this.usage.renew(node);
    this.state.relations.openStatements(node, this);
    openWordings(node, this.graph);
    // A fallback may look into the nodes below.
    for (const object of this.migrated ? node.objects : []) {
      const below = typeof object === 'string' && object.includes('#') ? this.graph.get(object) : undefined;
      if (below) openWordings(below, this.graph);
    }
  }

  digestOf(subject: Resource, property: string, object: Term): string {
    return digestOfStatement(subject.iri, property, object, this.base);
  }

  /** The positions of a property's statements that still need a place: those that are neither used nor derived. */
  available(subject: Resource, property: string): number[] {
    const free = this.usage.free(subject, property);
    if (free.length === 0) return free;
    const derivations = subject.links(TYPE).flatMap((type) => this.mapping.derived.get(type) ?? []);
    const derived = derivations
      .filter(
        (derivation) =>
          derivation.property === property && !derivation.reverse && !derivation.chain && property !== TYPE,
      )
      .flatMap((derivation) => derivation.values(subject, this.graph, this.base));
    return free.filter((index) => {
      const object = subject.objects[index] as Term;
      if (this.mode !== 'foreign' && derived.some((term) => sameTerm(term, object))) return false;
      return this.settled.size === 0 || !this.settled.has(this.digestOf(subject, property, object));
    });
  }

  /** With a layout, whatever is written that the layout did not hold is an edit, and is checked. */
  noteValue(element: XmlElement, place: Place, statement: Statement, codec: Codec | undefined): void {
    if (this.mode !== 'live') return;
    for (const holder of place.steps.length > 0 ? elementsAt(element, place) : [element])
      this.newValues.add(holder, place.attribute, statement, codec);
  }

  noteLanguage(element: XmlElement, term: Term, codec: Codec): void {
    if (codec.language && typeof term !== 'string' && term.language)
      this.languages.set(element, { tag: term.language, codec });
  }
}
