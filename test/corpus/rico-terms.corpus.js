import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { listTerms } from '../../scripts/build-rico-terms.js';

describe("the list of RiC-O's terms", () => {
  it('is what scripts/build-rico-terms.js makes of the ontology', async () => {
    assert.equal(
      readFileSync('ontologies/rico-terms.txt', 'utf8'),
      await listTerms('../shared/standards/rico/RiC-O_1-1.rdf'),
    );
  });
});
