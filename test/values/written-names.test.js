import assert from 'node:assert/strict';
import { likeness, writtenNames } from '../../dist/values/written-names.js';

describe('a heading as people write it', () => {
  for (const [heading, kind, ...expected] of [
    ['Verrill, Ada Mary, 1851-1923.', 'person', 'Ada Mary Verrill', 'Ada Verrill'],
    ['Verrill, A. M. (Ada Mary), 1851-1923', 'person', 'A. M. Verrill', 'Ada Mary Verrill', 'Ada Verrill'],
    ['Orme, Tom, d. 1743', 'person', 'Tom Orme'],
    ['Orme, Tom, Jr., 1920-', 'person', 'Tom Orme Jr.', 'Tom Orme'],
    ['Orme, Tom, Sir, 1801-1870', 'person', 'Tom Orme'],
    ['Halde, Karl Otto von der (1749-1832) [old]', 'person', 'Karl Otto von der Halde', 'Karl von der Halde'],
    ["Aubrac, Jeanne d' (1942-....)", 'person', "Jeanne d'Aubrac"],
    ['Osric III, King of Portelle, 894-943', 'person', 'Osric III'],
    ['林, 海雲 (1901-1980)', 'person', '林海雲'],
    ['Verrill, Orme & Co. Ltd. (Portelle)', 'corporateBody', 'Verrill, Orme & Co. Ltd'],
    ['St. Anne Rowing Club.', 'corporateBody', 'St. Anne Rowing Club'],
    ['Portelle. Conseil du port. Bureau des phares (1851-….)', 'corporateBody', 'Bureau des phares'],
    ['Verrill family', 'family', 'Verrill family', 'Verrill'],
    ['Aubrac (famille ; 1701-1900)', 'family', 'famille Aubrac', 'famille de Aubrac', 'Aubrac'],
    ['75029', 'corporateBody'],
  ]) {
    it(`writes ${heading} as ${expected.join(' or ') || 'nothing'}`, () => {
      const usual = writtenNames(heading, kind).filter(({ form }) => form !== 'rare');
      assert.deepEqual(
        usual.map(({ text }) => text),
        expected,
      );
    });
  }

  for (const [theirs, expected] of [
    ['ADA MARY VÉRRILL', 'same'],
    ['Ada M. Verrill', 'shorter'],
    ['A. M. Verrill', 'similar'],
    ['Mary Verrill', 'similar'],
    ['Ada Jane Verrill', undefined],
    ['Verrill', undefined],
  ]) {
    it(`finds ${theirs} ${expected ?? 'unlike'} beside Verrill, Ada Mary`, () => {
      assert.equal(likeness(writtenNames('Verrill, Ada Mary', 'person')[0], theirs), expected);
    });
  }
});
