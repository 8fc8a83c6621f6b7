import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { refreshRecord } from '../../../dist/convert/engine/refresh.js';
import { literal } from '../../../dist/rdf/graph.js';
import { eac, owl, rico, shorten, TYPE, xsd } from '../../../dist/rdf/vocabulary.js';
import { writeGraph } from '../../../dist/rdf/write-rdf.js';
import { assertValid, BASE, convertXml, exportGraph, graphOf, MAPPINGS } from '../../support/engine.js';

const FOLDER = new URL('../../../examples/agents/', import.meta.url);
const EXAMPLES = readdirSync(FOLDER).map((file) => readFileSync(new URL(file, FOLDER), 'utf8'));
const copy = (graph) => graphOf(writeGraph(graph, 'nt'));

const TEXTS = [
  rico('name'),
  rico('note'),
  rico('title'),
  rico('generalDescription'),
  eac('abstract'),
  eac('placeRole'),
  eac('agentName'),
];
const NODES = [
  rico('performsOrPerformed'),
  rico('isOrWasParticipantIn'),
  eac('hasPlaceRelation'),
  rico('recordResourceHasSourceOfInformation'),
];

const pick = (items, number) => items[number % items.length];
const statements = (graph, test) =>
  [...graph.resources()].flatMap((node) =>
    [...node.statements()].filter(([p, o]) => test(p, o, node)).map(([p, o]) => ({ node, p, o })),
  );

function addNode({ graph, agent, step }, link, types, values) {
  const node = graph.resource(step % 2 ? `_:added${step}` : `urn:example:added:${step}`);
  for (const type of types) node.add(TYPE, type);
  for (const [property, value] of values) node.add(property, value);
  agent.add(link, node.iri);
}

function retext({ node, p, o }, text) {
  node.remove(p, o);
  const marked = o.text.replace(
    /<p>[^<]*/,
    `<p>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')}`,
  );
  node.add(p, { ...o, text: o.datatype ? marked : text });
}

/** Each edit touches primary statements only, as a user who has read the mapping reference would. */
const EDITS = {
  'change a text'({ graph, agent, number, text }) {
    const found = pick(
      statements(graph, (p, _, node) => TEXTS.includes(p) && (node === agent || node.iri.includes('#'))),
      number,
    );
    if (found) retext(found, text);
  },
  'change a history'({ agent, hasHistory, number, text }) {
    if (hasHistory) retext({ node: agent, p: rico('history'), o: pick(agent.all(rico('history')), number) }, text);
  },
  'change a name or a part'({ graph, number, text }) {
    const isLeaf = (node) =>
      (node.is(rico('AgentName')) && !node.first(eac('hasNamePart'))) ||
      (node.is(eac('NamePart')) && node.iri.includes('#name'));
    retext(
      pick(
        statements(graph, (p, _, node) => p === rico('textualValue') && isLeaf(node)),
        number,
      ),
      text,
    );
  },
  'add a name': (edit) =>
    addNode(edit, rico('hasOrHadAgentName'), [rico('AgentName')], [[rico('textualValue'), literal(edit.text, 'fr')]]),
  'delete a name'({ agent, number }) {
    const names = agent.links(rico('hasOrHadAgentName')).filter((iri) => !iri.includes('nameSet'));
    if (names.length > 1) agent.remove(rico('hasOrHadAgentName'), pick(names, number));
  },
  'add an occupation': (edit) =>
    addNode(
      edit,
      rico('performsOrPerformed'),
      [rico('Activity'), eac('Occupation')],
      [[rico('name'), literal(edit.text, 'de')]],
    ),
  'add an event': (edit) =>
    addNode(
      edit,
      rico('isOrWasParticipantIn'),
      [rico('Event')],
      [
        [rico('generalDescription'), literal(edit.text, 'en')],
        [rico('date'), literal('1901-02', '', xsd('gYearMonth'))],
      ],
    ),
  'delete a node'({ graph, number }) {
    const found = pick(
      statements(graph, (p) => NODES.includes(p)),
      number,
    );
    if (!found) return;
    for (const node of graph.resources()) node.retain((_, o) => o !== found.o);
    graph.delete(found.o);
  },
  'add an owl:sameAs': ({ agent, number }) => agent.add(owl('sameAs'), `http://www.wikidata.org/entity/Q${number + 1}`),
  'set the end'({ agent, number }) {
    if (agent.first(eac('hasDateSet')) || agent.first(rico('date'))) return;
    agent.remove(rico('endDate'));
    agent.add(rico('endDate'), literal(String(2030 + (number % 20)), '', xsd('gYear')));
  },
  'add a successor': ({ agent, number }) => agent.add(rico('hasSuccessor'), `${BASE}agent/new-${number}`),
  'delete a relation'({ graph, agent, number }) {
    const statement = graph.get(pick(agent.all(eac('hasRelationStatement')), number));
    if (!statement) return;
    agent.remove(eac('hasRelationStatement'), statement.iri);
    graph.delete(statement.first(eac('states')));
    graph.delete(statement.iri);
  },
};

/** What only follows from how the XML spells a thing, or from a node's IRI, and so may differ after the way back. */
const INCIDENTAL =
  /^(schema:|eac:(layout|position|hasRelationStatement|hasAnnotation)|rico:(thingIs|hasOrHadIdentifier|identifier|hasEndDate|isOrWasAgentNameOf|isOrWasPerformedBy|isOrWasDescribedBy|relationHasTarget|recordResourceSourceOfInformation))/;

/** All that is said about a node and its own nodes, whatever their IRIs. */
function content(graph, node, path = []) {
  const lines = [...node.statements()].flatMap(([p, o]) => {
    if (INCIDENTAL.test(shorten(p)) || path.includes(o)) return [];
    const inner = graph.get(o);
    if (inner && (/#|^_:|^urn:example/.test(inner.iri) || p === rico('describesOrDescribed')) && p !== TYPE)
      return content(graph, inner, [...path, node.iri]).map((line) => `${shorten(p)} / ${line}`);
    if (/\/(concept|mentioned)\//.test(o)) return [shorten(p)];
    return [`${shorten(p)} ${typeof o === 'string' ? shorten(o) : `${o.text}@${o.language.toLowerCase()}`}`];
  });
  return [...new Set(lines)].sort();
}

describe('Random edits of the examples', () => {
  const word = fc.stringMatching(/^[A-Za-zé林&<>"\\']{1,8}$/);
  const edit = fc.record({
    kind: fc.constantFrom(...Object.keys(EDITS)),
    number: fc.nat(999),
    text: fc.array(word, { minLength: 2, maxLength: 3 }).map((words) => words.join(' ')),
  });

  it('give valid XML that converts to the edited graph again', () => {
    const property = fc.property(
      fc.nat(EXAMPLES.length - 1),
      fc.array(edit, { minLength: 1, maxLength: 5 }),
      (example, edits) => {
        const { iri, graph: before } = convertXml(EXAMPLES[example]);
        const graph = copy(before);
        const agent = graph.get(graph.get(iri).first(rico('describesOrDescribed')));
        // A history that only repeats the abstract is derived, and stays so when the abstract is edited.
        const hasHistory = agent.all(rico('history')).some((history) => !agent.has(eac('abstract'), history));
        for (const [step, { kind, ...values }] of edits.entries())
          EDITS[kind]({ graph, agent, hasHistory, step, ...values });

        const expected = refreshRecord(before, graph, MAPPINGS);
        for (const edited of [graph, expected]) {
          const [xml] = Object.values(exportGraph(copy(edited)).xml);
          assertValid(xml);
          const again = convertXml(xml).graph;
          assert.deepEqual(content(again, again.get(iri)), content(expected, expected.get(iri)));
        }
      },
    );
    fc.assert(property, { seed: 20261, numRuns: Number(process.env.RUNS ?? 200), includeErrorInReport: true });
  });
});
