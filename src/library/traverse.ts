import type * as RDF from '@rdfjs/types';
import type { ConvertOptions } from '../convert/convert-options.js';
import { DESCRIBES } from '../model/record-terms.js';
import { PREFIXES } from '../rdf/vocabulary.js';
import { convert } from './convert.js';
import type { Input } from './inputs.js';
import type { ProblemOptions } from './tell-problems.js';

type Terms = RDF.Term | RDF.Term[];

/** The main part of a pointer of rdf-ext (a `Grapoi`), which has no types of its own. It stands at any number of nodes. */
export interface Pointer extends Iterable<Pointer> {
  readonly term: RDF.Term | undefined;
  readonly terms: RDF.Term[];
  readonly value: string | undefined;
  readonly values: string[];
  out(properties?: Terms): Pointer;
  in(properties?: Terms): Pointer;
  hasOut(properties: Terms, objects?: Terms): Pointer;
  distinct(): Pointer;
  node(terms: Terms): Pointer;
  addOut(properties: Terms, objects: Terms | string): Pointer;
  deleteOut(properties: Terms, objects?: Terms): Pointer;
}

/** Records in memory, ready to be walked through and changed. */
export interface Traversal {
  /** A dataset of rdf-ext, with all statements in its default graph. */
  dataset: RDF.DatasetCore;
  /** Stands at the agents and collections that the records describe. */
  described: Pointer;
  /** The namespaces by their prefixes: `ns.rico('title')` is a named node. */
  ns: Record<keyof typeof PREFIXES, (name: string) => RDF.NamedNode>;
}

/** Converts EAC-CPF and EAD into one dataset, and gives a pointer from which to follow its properties. */
export async function traverse(
  inputs: Input | Input[],
  options: ConvertOptions & ProblemOptions = {},
): Promise<Traversal> {
  // It takes longer to load than all the rest of the library.
  const { default: rdf } = await import('rdf-ext');
  const dataset = rdf.dataset();
  for await (const { subject, predicate, object } of convert(inputs, options))
    dataset.add(rdf.quad(subject, predicate, object));
  const { grapoi } = rdf as unknown as { grapoi(start: { dataset: RDF.DatasetCore }): Pointer };
  const namespaces = Object.entries(PREFIXES).map(([prefix, iri]) => [prefix, rdf.namespace(iri)]);
  return {
    dataset,
    described: grapoi({ dataset }).out(rdf.namedNode(DESCRIBES)).distinct(),
    ns: Object.fromEntries(namespaces),
  };
}
