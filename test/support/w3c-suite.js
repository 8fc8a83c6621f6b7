// Reads the W3C's SPARQL test suites, and compares results as they ask: blank nodes may have any labels.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { DataFactory, Parser, Store } from 'n3';
import oxigraph from 'oxigraph';
import { SaxesParser } from 'saxes';

const { namedNode, blankNode, literal } = DataFactory;

/** The tests have no address of their own, so they are given this one. */
export const SUITE = 'http://suite.example/';
const FOLDER = new URL('../../../shared/standards/sparql-tests/', import.meta.url);
const NAMESPACES = {
  mf: 'http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#',
  qt: 'http://www.w3.org/2001/sw/DataAccess/tests/test-query#',
  rs: 'http://www.w3.org/2001/sw/DataAccess/tests/result-set#',
  ut: 'http://www.w3.org/2009/sparql/tests/test-update#',
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
};
const term = (name) => namedNode(name.replace(/^(\w+):/, (_, prefix) => NAMESPACES[prefix]));

export const textAt = (iri) => readFileSync(new URL(iri.slice(SUITE.length), FOLDER), 'utf8');

export function triplesAt(iri) {
  if (!iri.endsWith('.rdf')) return new Parser({ baseIRI: iri }).parse(textAt(iri));
  const store = new oxigraph.Store();
  store.load(textAt(iri), { format: 'rdf', base_iri: iri });
  return quadsIn(store);
}

export const quadsIn = (store) => new Parser().parse(store.dump({ format: 'nq' }));

function reader(triples) {
  const store = new Store(triples);
  const all = (subject, name) => store.getObjects(subject ?? null, term(name), null);
  const one = (subject, name) => all(subject, name)[0];
  const list = (node) =>
    node && one(node, 'rdf:first') ? [one(node, 'rdf:first'), ...list(one(node, 'rdf:rest'))] : [];
  return { all, one, list };
}

/** The tests of a manifest and of those that it includes. */
export function testsOf(manifest) {
  const { all, one, list } = reader(triplesAt(manifest));
  const state = (node, prefix) => ({
    data: all(node, `${prefix}:data`).map(({ value }) => value),
    graphs: all(node, `${prefix}:graphData`).map((graph) =>
      graph.termType === 'NamedNode'
        ? { name: graph.value, file: graph.value }
        : { name: one(graph, 'rdfs:label').value, file: one(graph, 'ut:graph').value },
    ),
  });
  const own = list(one(undefined, 'mf:entries')).map((entry) => {
    const [action, result] = [one(entry, 'mf:action'), one(entry, 'mf:result')];
    const type = one(entry, 'rdf:type').value.split('#')[1];
    const file = (one(action, 'qt:query') ?? one(action, 'ut:request') ?? action).value;
    const isUpdate = type === 'UpdateEvaluationTest';
    return {
      id: `${manifest.slice(SUITE.length).replace(/manifest[^/]*$/, '')}${entry.value.split('#')[1]}`,
      type,
      file,
      before: state(action, isUpdate ? 'ut' : 'qt'),
      result: isUpdate ? state(result, 'ut') : result?.value,
    };
  });
  return [...list(one(undefined, 'mf:include')).flatMap(({ value }) => testsOf(value)), ...own];
}

/** A truth, or rows of terms by variable. A graph is rows of `s`, `p` and `o`. */
export function readAnswer(text, format) {
  if (format === 'srx') return readXml(text);
  if (format === 'nt') return rowsOfGraph(new Parser().parse(text));
  const { boolean, results } = JSON.parse(text);
  const rowOf = (row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [name, termOf(value)]));
  return boolean ?? results.bindings.map(rowOf);
}

export function expectedAt(iri) {
  const format = iri.split('.').at(-1);
  if (format === 'srx' || format === 'srj') return readAnswer(textAt(iri), format);
  const triples = triplesAt(iri);
  const { all, one } = reader(triples);
  if (!all(undefined, 'rdf:type').some((type) => type.equals(term('rs:ResultSet')))) return rowsOfGraph(triples);
  if (one(undefined, 'rs:boolean')) return one(undefined, 'rs:boolean').value === 'true';
  const binding = (node) => [one(node, 'rs:variable').value, one(node, 'rs:value')];
  return all(undefined, 'rs:solution')
    .sort((a, b) => one(a, 'rs:index')?.value - one(b, 'rs:index')?.value)
    .map((solution) => Object.fromEntries(all(solution, 'rs:binding').map(binding)));
}

export function rowsOfGraph(quads) {
  return Array.from(new Store(quads), ({ subject: s, predicate: p, object: o, graph: g }) => ({ s, p, o, g }));
}

/** A form of an answer that is equal for equal answers. A blank node is named after the rows that it stands in. */
export function canonical(answer, isOrdered) {
  if (!Array.isArray(answer)) return answer;
  // The store gives each blank node an IRI.
  const isBlank = ({ termType, value }) => termType === 'BlankNode' || value.includes('/.well-known/genid/');
  let names = new Map();
  const show = (row, own) =>
    Object.entries(row)
      .map(
        ([name, value]) =>
          `${name}=${!isBlank(value) ? value.id : value.value === own ? '_' : `_:${names.get(value.value)}`}`,
      )
      .sort()
      .join(' ');
  const blanks = answer.flatMap((row) =>
    Object.values(row)
      .filter(isBlank)
      .map(({ value }) => value),
  );
  const nameOf = (blank) => {
    const rows = answer.filter((row) => Object.values(row).some(({ value }) => value === blank));
    const description = rows.map((row) => show(row, blank)).sort();
    return createHash('sha1').update(description.join('\n')).digest('hex').slice(0, 8);
  };
  for (let round = 0; round < 3; round++) names = new Map(blanks.map((blank) => [blank, nameOf(blank)]));
  const rows = answer.map((row) => show(row));
  return isOrdered ? rows : rows.sort();
}

function termOf({ type, value, 'xml:lang': language, datatype }) {
  if (type === 'uri') return namedNode(value);
  return type === 'bnode' ? blankNode(value) : literal(value, language ?? (datatype && namedNode(datatype)));
}

function readXml(text) {
  const parser = new SaxesParser();
  const rows = [];
  let [truth, variable, value] = [];
  parser.on('opentag', ({ name, attributes }) => {
    if (name === 'result') rows.push({});
    if (name === 'binding') variable = attributes.name;
    value = '';
  });
  parser.on('text', (characters) => {
    value += characters;
  });
  parser.on('closetag', ({ name, attributes }) => {
    if (name === 'boolean') truth = value.trim() === 'true';
    if (['uri', 'bnode', 'literal'].includes(name))
      rows.at(-1)[variable] = termOf({ type: name, value, ...attributes });
  });
  parser.write(text).close();
  return truth ?? rows;
}
