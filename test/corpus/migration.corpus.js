import assert from 'node:assert/strict';
import { movedValues } from '../support/moved-values.js';

/** The larger finding aids take minutes, and are left to a run with WHOLE_CORPUS=1. */
const LARGEST_FINDING_AID = process.env.WHOLE_CORPUS ? Infinity : 100_000;

describe('A migration of the corpus', () => {
  for (const [from, to, largest] of [
    ['eac2010', 'eac2'],
    ['eac2', 'eac2010'],
    ['ead2002', 'ead3', LARGEST_FINDING_AID],
    ['ead3', 'ead2002', LARGEST_FINDING_AID],
  ]) {
    it(`from ${from} to ${to} moves under 1% of its text values to notes`, async () => {
      const { values, moved, messages } = await movedValues(from, to, largest);
      console.log(`\n    ${from} to ${to}: ${moved.length} of ${values} text values; ${messages.length} notes in all`);
      assert.ok(values > 1000 && moved.length < 0.01 * values);
    });
  }
});
