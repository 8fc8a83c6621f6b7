import assert from 'node:assert/strict';
import { quickStatements } from '../../dist/reconcile/quickstatements.js';

const offer = (agent) => quickStatements([{ agent, item: 'Q7' }], { idProperty: 'P3599', archive: 'Q99' });

describe('the QuickStatements file', () => {
  it("gives the record's identifier, and where the archives are with the page as reference", () => {
    assert.deepEqual(offer('https://example.org/agent/MS%2012%2F4').commands, [
      'Q7\tP3599\t"MS 12/4"',
      'Q7\tP485\tQ99\tS854\t"https://example.org/agent/MS%2012%2F4"',
    ]);
  });

  it('cites no address that only we can reach, and no suffix that only we use', () => {
    assert.deepEqual(offer('http://localhost:7878/agent/R7~2').commands, ['Q7\tP3599\t"R7"', 'Q7\tP485\tQ99']);
  });

  for (const id of ['a%09b', 'a%0AQ1', 'a%22b', 'a%7Cb']) {
    it(`leaves out the identifier ${id}, which the format cannot hold, with a warning`, () => {
      const { commands, problems } = offer(`http://localhost:7878/agent/${id}`);
      assert.deepEqual([commands, problems.map(({ severity }) => severity)], [['Q7\tP485\tQ99'], ['warning']]);
    });
  }
});
