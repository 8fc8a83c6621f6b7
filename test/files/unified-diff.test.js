import assert from 'node:assert/strict';
import { unifiedDiff } from '../../dist/files/unified-diff.js';

describe('unifiedDiff', () => {
  it('prints the changed lines with those around them', () => {
    const expected = '--- a.xml\n+++ a.xml\n@@ -1,3 +1,3 @@\n one\n-two\n+2\n three\n';
    assert.equal(unifiedDiff('a.xml', 'one\ntwo\nthree\n', 'one\n2\nthree\n'), expected);
  });

  it('prints nothing for equal texts', () => {
    assert.equal(unifiedDiff('a.xml', 'one\n', 'one\n'), '');
  });
});
