import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { reviseRecords } from '../../dist/exchange/edit/revise.js';
import { isUnlinked } from '../../dist/model/shared-headings.js';
import { lexical, literal } from '../../dist/rdf/graph.js';
import { RevisedGraph, replaceValue } from '../../dist/rdf/revised-graph.js';
import { shorten, TYPE } from '../../dist/rdf/vocabulary.js';
import { samples } from '../../scripts/reference/samples.js';
import { assertValid, BASE, convertXml, exportGraph, MAPPINGS } from '../support/engine.js';

const EXAMPLES = ['agents', 'finding-aids'].flatMap((folder) =>
  readdirSync(`examples/${folder}`).map((name) => readFileSync(`examples/${folder}/${name}`, 'utf8')),
);
const xmlOf = (graph) => Object.values(exportGraph(graph, { consistent: true }).xml)[0];

/** What a record says of an agent or unit that it links to is for the record of that one to change. */
const isAnothers = ({ iri }, record) =>
  /^(agent|resource)\//.test(iri.slice(BASE.length)) &&
  iri.slice(BASE.length).split(/[/#]/)[1] !== record.iri.split('/').at(-1);

/** A file does not tell an edit of these from what an edit of a relation node leaves behind. */
const UNTOLD_IN_A_FILE = /^rico:thingIs\w+OfRelation /;
const isLinkOfMentioned = ({ subject, old }) => isUnlinked(subject) && typeof old === 'string';

/** For each property that a class derives: a record with a node of that class, one that has the property if any has. */
function derivedCases(mappings) {
  const records = [...EXAMPLES, ...mappings.flatMap((mapping) => samples(mapping).map(({ build }) => build().xml))]
    .map((xml) => convertXml(xml))
    .filter(({ iri, graph }) => mappings.some(({ namespace }) => graph.get(iri).objects.includes(namespace)));
  const cases = new Map();
  for (const [type, derivations] of mappings.flatMap((mapping) => [...mapping.derived])) {
    const nodes = records.flatMap((record) =>
      [...record.graph.resources()]
        .filter((node) => node.is(type) && !isAnothers(node, record))
        .map((node) => ({ ...record, node })),
    );
    for (const derivation of derivations.filter(({ property }) => property !== TYPE)) {
      const { property, reverse } = derivation;
      const valuesOf = ({ node, graph }) => derivation.values(node, graph, BASE);
      const found = nodes.find((each) => valuesOf(each).length > 0) ?? nodes[0];
      const name = `${shorten(property)} of ${reverse ? 'what belongs to ' : ''}a ${shorten(type)}`;
      if (cases.get(name)?.old !== undefined) continue;
      const [value] = found ? valuesOf(found) : [];
      const subject = reverse ? value : found?.node.iri;
      const stated = found?.graph.get(subject)?.all(property) ?? [];
      const old = reverse
        ? found?.node.iri
        : (stated.find((each) => lexical(each) === lexical(value ?? '')) ?? stated[0]);
      cases.set(name, { ...found, subject: subject ?? found?.node.iri, property, old: value && old, derivation });
    }
  }
  return cases;
}

/** A value of the same kind as the old one, and the words by which the XML would show it. */
function newValue({ old, property }) {
  if (
    typeof old === 'string' ||
    (old === undefined && !/date|name|label|code|text/i.test(property.replace(/.*[#/]/, '')))
  )
    return { value: 'https://example.org/zq7x', words: 'zq7x' };
  if (/date/i.test(old?.datatype || '') || /gYear/.test(old?.datatype ?? '') || /Date$/.test(property)) {
    const year = /death|end|dissol|ToDate/i.test(property) ? '2093' : '1093';
    return { value: literal(year, '', 'http://www.w3.org/2001/XMLSchema#gYear'), words: year };
  }
  return { value: literal('zq7x', old?.language), words: 'zq7x' };
}

/** Gives the XML after an edit, or the message that refuses it. */
function outcome(write) {
  try {
    return { xml: write() };
  } catch (error) {
    if (error.problem?.code !== 'refused-edit') throw error;
    return { refusal: error.message };
  }
}

function inStore({ iri, graph, subject, property }, old, value) {
  const edited = new RevisedGraph(graph);
  replaceValue(edited.resource(subject), property, old, value);
  const record = { iri, mappings: MAPPINGS, whole: graph, shown: graph, edited };
  return outcome(() => xmlOf(reviseRecords([record], new Map())[0].graphs.whole.copy()));
}

function inFile({ graph, subject, property }, old, value) {
  const edited = graph.copy();
  replaceValue(edited.resource(subject), property, old, value);
  return outcome(() => {
    const { xml, notes } = exportGraph(edited);
    const warning = notes.find(({ code }) => code === 'refused-edit');
    if (warning) throw Object.assign(new Error(warning.message), { problem: warning });
    return Object.values(xml)[0];
  });
}

for (const [family, dialects] of Object.entries({ 'EAC-CPF': ['eac2010', 'eac2'], EAD: ['ead2002', 'ead3'] })) {
  describe(`An edit of a derived statement of ${family} lands or is refused`, () => {
    for (const [name, sample] of derivedCases(dialects.map((each) => MAPPINGS.dialect(each)))) {
      it(name, () => {
        assert.ok(sample.graph, 'no sample record has a node of this class');
        const { old } = sample;
        const { value, words } = newValue(sample);
        const before = xmlOf(sample.graph.copy());
        const edits = [
          ['changed in a store', inStore(sample, old, value), words],
          ...(old === undefined ? [] : [['deleted in a store', inStore(sample, old, undefined)]]),
          ...(old === undefined || UNTOLD_IN_A_FILE.test(name) || isLinkOfMentioned(sample)
            ? []
            : [['changed in a file', inFile(sample, old, value), words]]),
        ];
        for (const [how, { xml, refusal }, shown] of edits) {
          if (refusal)
            assert.match(
              refusal,
              /; (edit|change|make|use|to replace|delete|write|give|to move) |no room/,
              `${how}: ${refusal}`,
            );
          else if (shown) assert.ok(xml.includes(shown), `${how}, it is ignored`);
          else assert.notEqual(xml, before, `${how}, it is ignored`);
          if (xml) assertValid(xml);
        }
      });
    }
  });
}
