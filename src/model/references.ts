import { type Graph, lexical, type Resource, type Term } from '../rdf/graph.js';
import { dcterms, eac, rdfs, rico } from '../rdf/vocabulary.js';
import { decodeId } from '../values/iri.js';

/** From a node to another of its record, which it names by the identifier of an element. */
export const REFERS_TO = eac('refersTo');
/** From a unit to a thing that is marked in its prose, and to one that an index lists it under. */
export const MENTIONS = eac('mentions');
export const INDEXED_UNDER = eac('indexedUnder');
export const UNIT = rico('RecordResource');

/** The attributes of a link that name another element, and a file that the DOCTYPE declares. */
export const LINK_TARGET = eac('linkTarget');
export const LINK_ENTITY = eac('linkEntity');
export const REFERENCES = dcterms('references');
/** The properties whose value may name an element of the same record. */
export const REFERRING = new Set([LINK_TARGET, REFERENCES, dcterms('source')]);
export const ELEMENT_ID = eac('elementId');

/** The nodes of a record by the identifiers of their elements. */
export class Anchors {
  private nodes: Map<string, Resource> | undefined;

  constructor(private readonly graph: Graph) {}

  /** The node that an identifier names, be it bare or the end of an IRI. */
  get(reference: Term): Resource | undefined {
    this.nodes ??= new Map(
      [...this.graph.resources()].flatMap((node) => node.all(ELEMENT_ID).map((id) => [lexical(id), node] as const)),
    );
    return this.nodes.get(typeof reference === 'string' ? decodeId(reference.replace(/^.*#/, '')) : reference.text);
  }
}

/** The addresses of the entities that a record's links name. They were in its DOCTYPE, which export does not write. */
export function entitiesIn(graph: Graph): Map<string, string> {
  const pairs = [...graph.resources()].flatMap((node) => {
    const [name, address] = [node.first(LINK_ENTITY), node.first(rdfs('seeAlso'))];
    return name && address ? [[lexical(name), lexical(address)] as const] : [];
  });
  return new Map(pairs);
}
