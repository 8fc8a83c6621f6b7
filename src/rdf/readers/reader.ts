import type * as RDF from '@rdfjs/types';
import { intern } from '../../values/strings.js';
import { type Literal, literal, type Term } from '../graph.js';
import { rdf, xsd } from '../vocabulary.js';

/** Takes one statement. The graph is `''` for the default graph; the predicate is interned. */
export type QuadListener = (subject: string, predicate: string, object: Term, graph: string) => void;

/** Reads one syntax. An error of the listener's passes through as it is. */
export type Reader = (text: AsyncIterable<string>, base: string, onQuad: QuadListener) => Promise<void>;

const LONGEST_MESSAGE = 300;

/** A fault in a document whose name the reader does not know. */
export class RdfSyntaxError extends Error {
  constructor(
    message: string,
    public line?: number,
  ) {
    super(message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}…` : message);
  }
}

/** An absolute IRI with none of the characters that would end it in N-Triples, as the source of a pattern. */
export const IRI = '[A-Za-z][A-Za-z\\d+.-]*:[^\\0- <>"{}|^`\\\\]*';
const WHOLE_IRI = new RegExp(`^${IRI}$`);
const LANGUAGE_TAG = /^[a-z]+(?:-[a-z\d]+)*$/i;
const IMPLIED_DATATYPES = [xsd('string'), rdf('langString'), rdf('dirLangString')];

/** Writers do not check IRIs, so none may come in that they could not write. */
export function checkedIri(iri: string): string {
  if (!WHOLE_IRI.test(iri)) throw new RdfSyntaxError(`${JSON.stringify(iri)} is not a valid absolute IRI`);
  return iri;
}

/** A literal in the one form that all readers give it. */
export function checkedLiteral(text: string, language = '', datatype = ''): Literal {
  if (language) {
    if (!LANGUAGE_TAG.test(language)) throw new RdfSyntaxError(`${JSON.stringify(language)} is not a language tag`);
    return literal(text, language.toLowerCase());
  }
  return literal(text, '', !datatype || IMPLIED_DATATYPES.includes(datatype) ? '' : intern(checkedIri(datatype)));
}

function nodeOf(term: RDF.Term): string {
  if (term.termType === 'NamedNode') return checkedIri(term.value);
  if (term.termType === 'BlankNode') return `_:${term.value}`;
  if (term.termType === 'DefaultGraph') return '';
  throw new RdfSyntaxError(
    term.termType === 'Quad'
      ? 'statements about statements (RDF 1.2) are not supported'
      : `a ${term.termType} stands where an IRI must`,
  );
}

/** An RDF/JS term as a {@link Term}. */
export function termOf(term: RDF.Term): Term {
  return term.termType === 'Literal' ? checkedLiteral(term.value, term.language, term.datatype.value) : nodeOf(term);
}

/** Hands an RDF/JS quad to a listener. */
export function emit(quad: RDF.BaseQuad, onQuad: QuadListener): void {
  onQuad(nodeOf(quad.subject), intern(checkedIri(quad.predicate.value)), termOf(quad.object), nodeOf(quad.graph));
}

/** An error of the n3 parser, with the line taken out of its message. */
export function fromN3Error(error: Error, line?: number): RdfSyntaxError {
  const [, message = error.message, own] = /^(.*) on line (\d+)\.$/s.exec(error.message) ?? [];
  return new RdfSyntaxError(message, line ?? (own ? Number(own) : undefined));
}
