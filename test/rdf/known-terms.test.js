import assert from 'node:assert/strict';
import { describeUnknownTerm, isUnknownTerm, nearestTerm } from '../../dist/rdf/known-terms.js';
import { expand, PREFIXES, shorten } from '../../dist/rdf/vocabulary.js';
import { ontologyFile } from '../support/shapes.js';

describe('the terms of RiC-O and of the extension', () => {
  it('are known, and those of other vocabularies are not judged', () => {
    const own = ontologyFile('eac-rdf.ttl').flatMap(({ subject, object }) => [subject.value, object.value]);
    assert.deepEqual(
      [...own, expand('rico:Person'), expand('schema:nonsense'), PREFIXES.rico].filter(isUnknownTerm),
      [],
    );
  });

  for (const [written, meant] of Object.entries({
    'rico:birthdate': 'rico:birthDate',
    'rico:person': 'rico:Person',
    'rico:Persn': 'rico:Person',
    'rico:titel': 'rico:title',
    'rico:hasSubject': 'rico:hasOrHadSubject',
    'rico:subject': 'rico:hasOrHadSubject',
    'rico:describes': 'rico:describesOrDescribed',
    'rico:hasProvenance': 'rico:hasOrganicProvenance',
    'rico:maintenanceStatus': 'eac:maintenanceStatus',
    'eac:birthDate': 'rico:birthDate',
    'eac:layot': 'eac:layout',
  })) {
    it(`have ${meant} nearest to ${written}`, () => assert.equal(shorten(nearestTerm(expand(written))), meant));
  }

  it('are named in a message, with a suggestion only where one is near', () => {
    assert.equal(
      describeUnknownTerm(expand('rico:titel')),
      'rico:titel is not a term of RiC-O 1.1; did you mean rico:title?',
    );
    assert.equal(describeUnknownTerm(expand('eac:zzzzzz')), 'eac:zzzzzz is not a term of the eac: ontology');
    assert.equal(describeUnknownTerm(expand('rico:title')), undefined);
  });
});
