import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { buildModels } from '../../scripts/models/build.js';

describe('the content models', () => {
  it('are what scripts/build-models.js makes of the official schemas', () => {
    const built = buildModels('../shared/standards/schemas');
    assert.equal(built.size, 5);
    for (const [file, text] of built) {
      assert.ok(readFileSync(`mappings/models/${file}`, 'utf8') === text, `mappings/models/${file} is stale`);
    }
  });
});
