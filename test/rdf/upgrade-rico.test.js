import assert from 'node:assert/strict';
import { Graph } from '../../dist/rdf/graph.js';
import { readRdf } from '../../dist/rdf/read-rdf.js';
import { upgradeRico } from '../../dist/rdf/upgrade-rico.js';
import { PREFIXES } from '../../dist/rdf/vocabulary.js';
import { writeGraph } from '../../dist/rdf/write-rdf.js';

async function graphOf(turtle) {
  const graph = new Graph();
  await readRdf([Buffer.from(`@prefix : <${PREFIXES.rico}> . ${turtle}`)], 'ttl', {}, (s, p, o) => graph.add(s, p, o));
  return graph;
}

const UPGRADES = {
  'renames classes and properties where they stand': [
    '<d> a :SingleDate ; :descriptiveNote "n" ; :name "x" ; :hasOrHadCategory <t> .',
    '<d> a :Date ; :generalDescription "n" ; :name "x" ; :hasOrHadType <t> .',
  ],
  'gives the ends of every relation the general properties': [
    '<r> :childRelationHasSource <a> ; :childRelationHasTarget <b> ; :spouseRelationConnects <c> . <a> :personIsSourceOfChildRelation <r> ; :personHasSpouseRelation <r> .',
    '<r> :relationHasSource <a> ; :relationHasTarget <b> ; :relationConnects <c> . <a> :thingIsSourceOfRelation <r> ; :thingIsConnectedToRelation <r> .',
  ],
  "tells a relation's source from a record's": [
    '<r> :source "s" ; a :AgentOriginationRelation . <x> :source "s" ; :certainty "c" ; :isSourceOf <r>, <y> .',
    '<r> :relationSource "s" ; a :OrganicProvenanceRelation . <x> :recordResourceSourceOfInformation "s" ; :certainty "c" ; :evidences <r> ; :isSourceOfInformationOfRecordResource <y> .',
  ],
  'merges statements that become the same': [
    '<x> :hasProvenance <a> ; :hasOrganicProvenance <a> .',
    '<x> :hasOrganicProvenance <a> .',
  ],
};

describe('upgrading RiC-O', () => {
  for (const [behaviour, [before, after]] of Object.entries(UPGRADES)) {
    it(behaviour, async () => {
      const graph = await graphOf(before);
      assert.ok(upgradeRico(graph) > 0);
      assert.equal(writeGraph(graph, 'nt'), writeGraph(await graphOf(after), 'nt'));
      assert.equal(upgradeRico(graph), 0);
    });
  }
});
