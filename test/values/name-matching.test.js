import assert from 'node:assert/strict';
import { bareName, foldName, nameKey } from '../../dist/values/name-matching.js';

describe('name matching', () => {
  for (const [name, folded] of [
    ["Ministère de l'Éducation", 'ministere de l education'],
    ['Łódź, Straße & Ærø', 'lodz strasse aero'],
    ['ΟΔΥΣΣΕΎΣ', 'οδυσσευσ'],
    ['مُحَمَّد أحمد', 'محمد احمد'],
    ['ｹﾞｰﾃ', 'げーて'],
    ['國立臺灣大學Library', '國立台灣大學 library'],
    ['किताब', 'किताब'],
  ]) {
    it(`folds ${name} to ${folded}`, () => assert.equal(foldName(name), folded));
  }

  for (const [name, bare] of [
    ['Marsh, Ada (1802-1885)', 'Marsh, Ada'],
    ['Marsh, A. (Ada), 1802-1885.', 'Marsh, A.'],
    ['Marsh, Ada, b. 1802', 'Marsh, Ada'],
    ['Marsh, Ada, 1802-', 'Marsh, Ada'],
    ['Committee of 1848', 'Committee of 1848'],
    ['[unknown]', '[unknown]'],
  ]) {
    it(`takes ${bare} for the name in ${name}`, () => assert.equal(bareName(name), bare));
  }

  it('gives one key to a name in direct and in inverted order', () => {
    assert.equal(nameKey('Marsh, Éva'), nameKey('eva marsh'));
    assert.equal(nameKey('林, 文'), nameKey('林文'));
    assert.notEqual(nameKey('文林'), nameKey('林文'));
  });
});
