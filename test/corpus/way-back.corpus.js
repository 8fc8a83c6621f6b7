import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listInputs } from '../../dist/input/list-inputs.js';
import { Graph, lexical } from '../../dist/rdf/graph.js';
import { readRdf } from '../../dist/rdf/read-rdf.js';
import { writeGraph } from '../../dist/rdf/write-rdf.js';
import { compareRecords } from '../../dist/xml/compare.js';
import { parseXml } from '../../dist/xml/parse.js';
import { textOf, tidy } from '../../dist/xml/tree.js';
import { writeXml } from '../../dist/xml/write-xml.js';
import { folderWith, run } from '../support/cli.js';
import { convertXml, exportGraph, MAPPINGS, Records } from '../support/engine.js';
import { corpusRecords, descendants, xmllint } from '../support/official-schemas.js';

const CORPUS = '../shared/corpus';
const ARCHIVES = readFileSync(`${CORPUS}/eac2010/anf/FRAN_NP_005061.xml`, 'utf8').replace(/^\ufeff/, '');
const differences = (xml) => compareRecords(parseXml(ARCHIVES), parseXml(xml), MAPPINGS.dialect('eac2010').model);
const filesIn = (folder) => readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'));

/** All that a record says: its text, and the values of its attributes. */
function saidIn({ root }) {
  const attributes = descendants(root).flatMap(({ element }) => element.attributes.map(({ value }) => value));
  return tidy(`${textOf(root)} ${attributes.join(' ')}`);
}

describe('The authority records of the corpus, with no layout,', () => {
  for (const to of ['eac2010', 'eac2']) {
    it(`export as valid ${to} with their text`, async () => {
      const sources = [...(await corpusRecords('eac2010')), ...(await corpusRecords('eac2'))];
      let [values, kept] = [0, 0];
      const written = sources.map(({ document }) => {
        const texts = descendants(document.root).flatMap(({ element }) =>
          element.children.filter((child) => typeof child === 'string').map(tidy),
        );
        const { graph } = convertXml(writeXml(document, MAPPINGS.dialectOf(document.root).model), { layout: false });
        const result = parseXml(Object.values(exportGraph(graph, { to, includeInternal: true }).xml)[0]);
        const said = saidIn(result);
        for (const text of new Set(texts.filter(Boolean))) {
          values++;
          if (said.includes(text)) kept++;
        }
        return result;
      });
      const valid = xmllint(to, written).filter((faults) => faults.length === 0).length;
      console.log(`\n    ${to}: ${valid} of ${sources.length} valid, ${kept} of ${values} text values`);
      assert.ok(valid === sources.length && kept >= values - 2 && sources.length > 190);
    });
  }
});

describe('The RiC-O of the Archives nationales', () => {
  it('exports as a valid record for each agent, with every name, date, history and relation', async () => {
    const folder = folderWith();
    assert.equal((await run(['export', `${CORPUS}/rico/anf-agents`, '--to', 'eac2', '-o', folder])).status, 0);
    const xml = filesIn(folder);
    assert.equal(xml.length, 100);
    assert.deepEqual(xmllint('eac2', xml.map(parseXml)).flat(), []);

    const graph = new Graph();
    for await (const file of listInputs([`${CORPUS}/rico/anf-agents`]))
      await readRdf(file.chunks(), 'rdfxml', { file: file.name }, (s, p, o) => graph.add(s, p, o));
    const theirs = Records.fromTurtle(writeGraph(graph, 'nt'));
    const ours = new Records(xml);
    const id = (variable) => `REPLACE(STR(${variable}), "^.*/", "")`;
    const row = (pattern, ...columns) =>
      `[] rico:describesOrDescribed ?a. ${pattern} BIND(CONCAT(${[id('?a'), ...columns].join(', " ", ')}) AS ?x)`;
    const relations = (near, far) =>
      row(
        `?r rico:${near} ?a; rico:${far} ?b. FILTER(?a != ?b) FILTER NOT EXISTS { ?r a ?c FILTER(?c IN (rico:PlaceRelation, rico:TypeRelation, rico:PerformanceRelation, rico:MandateRelation)) }
        OPTIONAL { ?r rico:beginningDate ?from } OPTIONAL { ?r rico:endDate ?to }`,
        id('?b'),
        'COALESCE(STR(?from), "")',
        'COALESCE(STR(?to), "")',
      );
    for (const pattern of [
      row('?a rico:hasOrHadAgentName/rico:textualValue ?v', 'STR(?v)'),
      row('?a rdfs:label ?v', 'STR(?v)'),
      row('?a rico:beginningDate|rico:endDate ?v', 'STR(?v)'),
      relations('relationHasSource', 'relationHasTarget'),
      relations('relationHasTarget', 'relationHasSource'),
      relations('relationConnects', 'relationConnects'),
    ]) {
      const [wanted, found] = [theirs.values(pattern), new Set(ours.values(pattern))];
      assert.ok(wanted.length >= 100, pattern);
      assert.deepEqual(
        wanted.filter((each) => !found.has(each)),
        [],
      );
    }

    for (const link of theirs.values('?a owl:sameAs ?x'))
      assert.ok(
        xml.some((text) => text.includes(`>${link.replaceAll('&', '&amp;')}<`)),
        link,
      );
    const squeezed = xml.map((text) => textOf(parseXml(text).root).replace(/\s/g, '')).join();
    const histories = [...graph.resources()].flatMap((resource) =>
      resource.all('https://www.ica.org/standards/RiC/ontology#history'),
    );
    assert.equal(histories.length, 101);
    for (const history of histories) {
      const pieces = descendants(parseXml(`<a>${lexical(history)}</a>`).root).flatMap(({ element }) =>
        element.children.filter((child) => typeof child === 'string'),
      );
      for (const piece of pieces) assert.ok(squeezed.includes(piece.replace(/\s/g, '')), piece);
    }
  });
});

describe('An edit of FRAN_NP_005061', () => {
  const AGENT = 'agent:FRAN_NP_005061';
  const edits = {
    'adds a name': [
      `INSERT DATA { ${AGENT} rico:hasOrHadAgentName [ a rico:AgentName; rico:textualValue "AN" ] }`,
      ['nothing', '<nameEntry>'],
    ],
    'adds an owl:sameAs': [
      `INSERT DATA { ${AGENT} owl:sameAs <http://www.wikidata.org/entity/Q182542> }`,
      ['nothing', '<entityId>'],
    ],
    'adds an end date': [`INSERT DATA { ${AGENT} rico:endDate "2030"^^xsd:gYear }`, ['nothing', '<toDate>']],
    'adds a successor': [`INSERT DATA { ${AGENT} rico:hasSuccessor agent:NEXT }`, ['nothing', '<cpfRelation>']],
    'deletes a name': [
      `DELETE { ${AGENT} rico:hasOrHadAgentName ?n } WHERE { ?n rico:textualValue "Archives impériales (1853-1871)" }`,
      ['<nameEntry>', 'nothing'],
    ],
  };
  for (const [title, [update, change]] of Object.entries(edits)) {
    it(`${title}, and changes nothing else`, () => {
      const xml = new Records(ARCHIVES).update(update).export().xml.FRAN_NP_005061;
      assert.deepEqual(
        differences(xml).map(({ expected, found }) => [expected, found]),
        [change],
      );
      assert.deepEqual(xmllint('eac2010', [parseXml(xml)]), [[]]);
    });
  }

  it('changes a name, a date and a word of the history in the N-Triples, and just those in the XML', async () => {
    const folder = folderWith({ 'in.xml': ARCHIVES });
    const { stdout } = await run(['convert', join(folder, 'in.xml'), '--format', 'nt']);
    const edited = stdout
      .replace('#textualValue> "Archives impériales', '#textualValue> "Archives du Second Empire')
      .replace(/(?<=FRAN_NP_005061> <[^>]*#beginningDate> ")1790(?=")/, '1789')
      .replace(/(?<=#history> "[^\n]*)émerge/, 'apparaît');
    writeFileSync(join(folder, 'edited.nt'), edited);
    assert.equal((await run(['export', join(folder, 'edited.nt'), '-o', join(folder, 'out')])).status, 0);
    const [xml] = filesIn(join(folder, 'out'));
    const expected = ARCHIVES.replace('Archives impériales (1853', 'Archives du Second Empire (1853')
      .replace('"1790-01-01">1790<', '"1789">1789<')
      .replace('émerge', 'apparaît');
    assert.equal(differences(xml).length, 4);
    assert.deepEqual(compareRecords(parseXml(expected), parseXml(xml), MAPPINGS.dialect('eac2010').model), []);
    assert.deepEqual(xmllint('eac2010', [parseXml(xml)]), [[]]);
  });
});
