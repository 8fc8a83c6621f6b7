// Runs the sample of a rule, to show in the mapping reference what goes in and what comes out.
import { convertRecord } from '../../dist/convert/engine/convert-record.js';
import { refreshRecord } from '../../dist/convert/engine/refresh.js';
import { LAYOUT } from '../../dist/mapping/layout/layout.js';
import { STATES } from '../../dist/model/relation-nodes.js';
import { Graph, sameTerm } from '../../dist/rdf/graph.js';
import { shorten, TYPE } from '../../dist/rdf/vocabulary.js';
import { parseXml } from '../../dist/xml/parse.js';
import { CONTEXT } from './sample-values.js';
import { primaryStatements } from './statements.js';

/** A term as Turtle would write it, with the base left out of our own IRIs. */
function spell(term) {
  if (typeof term === 'string') return shorten(term) === term ? `<${term.replace(CONTEXT.base, '')}>` : shorten(term);
  return `"${term.text}"${term.language ? `@${term.language}` : term.datatype && `^^${shorten(term.datatype)}`}`;
}

function without(graph, statements) {
  const rest = new Graph();
  for (const resource of graph.resources()) {
    for (const [property, object] of resource.statements()) rest.add(resource.iri, property, object);
  }
  for (const [subject, property, object] of statements) rest.get(subject).remove(property, object);
  return rest;
}

/** Gives `{ text, object, derived }`. What is derived is what goes when the primary statement is deleted. */
export function exampleOf(sample, mapping, mappings) {
  const { xml, text } = sample.build();
  const options = { ...CONTEXT, id: 'R1', layout: false, includeInternal: true, vocabularies: ['rico', 'schema'] };
  const { graph } = convertRecord(parseXml(xml), mapping, options);
  const statements = primaryStatements(sample, text, graph, mapping);
  if (statements.length === 0) return undefined;
  const [, property, object] = statements[0];
  if (property === STATES) return { text, object: spell(sample.value.codec.read(text, CONTEXT)), derived: [] };

  const edited = without(graph, statements);
  const refreshed = refreshRecord(graph, edited, mappings);
  const derived = [...edited.resources()].flatMap((resource) =>
    [...resource.statements()]
      .filter(
        ([each, value]) =>
          each !== LAYOUT &&
          !refreshed
            .get(resource.iri)
            ?.all(each)
            .some((kept) => sameTerm(kept, value)),
      )
      .map(([each, value]) => shorten(each === TYPE ? value : each)),
  );
  return { text, object: spell(object), derived: [...new Set(derived)] };
}
