import { intern } from '../../values/strings.js';
import type { Literal, Term } from '../graph.js';
import { rdf, TYPE, xsd } from '../vocabulary.js';
import { checkedIri, checkedLiteral, type QuadListener } from './reader.js';

/** A node, a value or a list in expanded JSON-LD. Every key that is no keyword is a property, with an array of these. */
export interface ExpandedNode {
  '@id'?: string;
  '@type'?: string | string[];
  '@value'?: unknown;
  '@language'?: string;
  '@list'?: ExpandedNode[];
  '@graph'?: ExpandedNode[];
  '@included'?: ExpandedNode[];
  '@reverse'?: Record<string, ExpandedNode[]>;
}

function literalOf({ '@value': value, '@type': type, '@language': language }: ExpandedNode): Literal {
  const datatype = typeof type === 'string' ? type : undefined;
  if (datatype === '@json') return checkedLiteral(JSON.stringify(value), '', rdf('JSON'));
  if (typeof value === 'string') return checkedLiteral(value, language, datatype);
  if (typeof value !== 'number') return checkedLiteral(String(value), '', datatype ?? xsd('boolean'));
  if (Number.isInteger(value) && Math.abs(value) < 1e21)
    return checkedLiteral(String(value), '', datatype ?? xsd('integer'));
  const double = value
    .toExponential()
    .replace(/^(-?\d)e/, '$1.0e')
    .replace(/e\+?/, 'E');
  return checkedLiteral(double, '', datatype ?? xsd('double'));
}

/**
 * Gives the statements of expanded JSON-LD in the order of the document. The library's `toRDF` sorts them, takes
 * quadratic time over a property's values, and drops a statement with a faulty IRI in silence.
 */
export class ExpandedReader {
  private unnamed = 0;

  constructor(private readonly onQuad: QuadListener) {}

  /** Gives a node's statements, and returns its name. */
  readNode(node: ExpandedNode, graph: string): string {
    const subject = this.name(node['@id']);
    for (const type of [node['@type'] ?? []].flat()) this.onQuad(subject, TYPE, this.name(type), graph);
    for (const [key, values] of Object.entries(node)) {
      if (key.startsWith('@')) continue;
      const predicate = intern(checkedIri(key));
      for (const value of values as ExpandedNode[]) this.onQuad(subject, predicate, this.readTerm(value, graph), graph);
    }
    for (const [key, others] of Object.entries(node['@reverse'] ?? {})) {
      for (const other of others) this.onQuad(this.readNode(other, graph), intern(checkedIri(key)), subject, graph);
    }
    for (const member of node['@included'] ?? []) this.readNode(member, graph);
    for (const member of node['@graph'] ?? []) this.readNode(member, subject);
    return subject;
  }

  private readTerm(value: ExpandedNode, graph: string): Term {
    if ('@value' in value) return literalOf(value);
    if (!value['@list']) return this.readNode(value, graph);
    return value['@list'].reduceRight<string>((rest, item) => {
      const cell = this.name(undefined);
      this.onQuad(cell, rdf('first'), this.readTerm(item, graph), graph);
      this.onQuad(cell, rdf('rest'), rest, graph);
      return cell;
    }, rdf('nil'));
  }

  private name(id: string | undefined): string {
    if (typeof id !== 'string') return `_:unnamed${this.unnamed++}`;
    return id.startsWith('_:') ? `_:named${id.slice(2)}` : checkedIri(id);
  }
}
