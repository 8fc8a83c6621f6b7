import { randomBytes } from 'node:crypto';
import { skolemIri } from '../../model/iris.js';
import { InputError } from '../../problem.js';
import { literal, type Term } from '../../rdf/graph.js';
import { xsd } from '../../rdf/vocabulary.js';
import type { Statement } from '../../store/update/statement.js';
import { intern } from '../../values/strings.js';
import type { Row } from '../results.js';
import type { Quads, Triple } from '../syntax.js';

/**
 * The statements that the templates of an update give for each solution. As SPARQL has it, one with an unbound
 * variable or a literal out of place is left out. A blank node gets an IRI, by which later updates can find it.
 */
export function instantiate(templates: Quads[], rows: Row[], base: string, graph?: string): Statement[] {
  const statements: Statement[] = [];
  const names = new Map<string, string>();
  const named = (label: string) => {
    if (!names.has(label)) names.set(label, skolemIri(base, randomBytes(10).toString('hex')));
    return names.get(label);
  };
  for (const [index, row] of rows.entries()) {
    const resolve = (term: Triple[keyof Triple]): Term | undefined => {
      if (!('termType' in term) || term.termType === 'Quad') return undefined;
      if (term.termType === 'NamedNode') return checkedIri(term.value);
      if (term.termType === 'BlankNode') return named(`${index} ${term.value}`);
      if (term.termType === 'Literal') {
        const isPlain = term.language || term.datatype.value === xsd('string');
        return literal(term.value, term.language, isPlain ? '' : intern(checkedIri(term.datatype.value)));
      }
      const value = row[term.value];
      return typeof value === 'string' && value.startsWith('_:') ? named(value) : value;
    };
    for (const template of templates) {
      const name = template.type === 'graph' ? resolve(template.name) : graph && checkedIri(graph);
      if (template.type === 'graph' && typeof name !== 'string') continue;
      for (const triple of template.triples) {
        const [subject, predicate, object] = [triple.subject, triple.predicate, triple.object].map(resolve);
        if (typeof subject !== 'string' || typeof predicate !== 'string' || object === undefined) continue;
        statements.push({ subject, predicate: intern(predicate), object, graph: name as string | undefined });
      }
    }
  }
  return statements;
}

/** One bad IRI on disk would keep a store from opening. */
function checkedIri(iri: string): string {
  if (/^[a-z][a-z\d+.-]*:[^\p{Cc} <>"{}|^`\\]*$/iu.test(iri)) return iri;
  throw new InputError({ code: 'invalid-iri', message: `<${iri}> is not a valid absolute IRI` });
}
