import assert from 'node:assert/strict';
import fc from 'fast-check';
import { joinNameParts } from '../../dist/values/name.js';

const GND = 'https://d-nb.info/standards/elementset/gnd#';
const MARC = 'http://www.loc.gov/MARC21/';

/** A heading, then its parts, each as `type=text` or as text alone. */
const NAMES = [
  ['Verrill, Ada, 1871-1950', 'surname=Verrill', 'forename=Ada', 'dates=1871-1950'],
  ['Verrill, Ada', 'Verrill', ' ', ' Ada '],
  ['Verrill, Ada M., 1871-', 'Verrill,', 'Ada M.', '1871-'],
  ['Ada Mary Verrill', 'firstName=Ada', 'middle_name=Mary', 'lastName=Verrill'],
  ['Pieter van Dam', 'firstname=Pieter', 'infix=van', 'surname=Dam'],
  ['Dame Ada Verrill', 'title=Dame', 'forename=Ada', 'surname=Verrill'],
  ["Jeanne d'Orme", 'prénom=Jeanne', "particule=d'", 'nom=Orme'],
  ['Dam, Pieter van', `${GND}surname=Dam`, `${GND}forename=Pieter`, `${GND}prefix=van`],
  ['Verrill, A. M. (Ada Mary), 1871-1950', '100a=Verrill, A. M.', '100q=Ada Mary', '100d=1871-1950'],
  ['Verrill, A. M. (Ada Mary), 1871-1950', '100a=Verrill, A. M.', '100q=(Ada Mary), ', '100d=1871-1950'],
  ['Olaf II, King', '100$a=Olaf', '100$b=II', '100$c=King'],
  ['Harbour Board. Works Office', `${MARC}110/a=Harbour Board`, `${MARC}110/b=Works Office`],
  ['Harbour Co. Works Office', '110a=Harbour Co.', '110b=Works Office'],
  ['Harbour Board (Eastmouth)', 'Harbour Board', '(Eastmouth)'],
  ['林語堂', '林', '語堂'],
  ['𠮷田はな, 1895-1976', 'surname=𠮷田', 'forename=はな', '1895-1976'],
  ['김구', '김', '구'],
  [''],
];

describe('a name in parts', () => {
  for (const [heading, ...parts] of NAMES) {
    it(`is written "${heading}"`, () => {
      const typed = parts.map((part) => part.split('=').reverse()).map(([text, type]) => ({ text, type }));
      assert.equal(joinNameParts(typed), heading);
    });
  }

  it('keeps every part unchanged and in order', () => {
    const type = fc.oneof(fc.constantFrom(undefined, '100q', '110b', 'forename', 'prefix'), fc.string());
    const property = fc.property(fc.array(fc.record({ text: fc.string({ unit: 'grapheme' }), type })), (parts) => {
      const name = joinNameParts(parts);
      let from = 0;
      for (const { text } of parts) {
        from = name.indexOf(text.trim(), from);
        assert.ok(from >= 0);
        from += text.trim().length;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
