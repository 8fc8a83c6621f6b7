import assert from 'node:assert/strict';
import fc from 'fast-check';
import { FileNames } from '../../dist/exchange/file-names.js';

function namesFor(ids) {
  const names = new FileNames();
  return ids.map((id) => names.nameFor(id));
}

describe('the names of exported files', () => {
  const cases = {
    FRAN_NP_005061: 'FRAN_NP_005061.xml',
    'R7~2': 'R7~2.xml',
    'papers.xml': 'papers.xml',
    林語堂: '林語堂.xml',
    'MS 12/é #4': 'MS_12_é_4.xml',
    '../x': '__x.xml',
    'C:\\x': 'C_x.xml',
    'https://example.org/a?b': 'https_example.org_a_b.xml',
    '-rf': '_rf.xml',
    nul: '_nul.xml',
    'COM1.old': '_COM1.old.xml',
    '': '_.xml',
  };
  for (const [id, name] of Object.entries(cases)) {
    it(`give "${id}" the name ${name}`, () => assert.deepEqual(namesFor([id]), [name]));
  }

  it('differ by more than letter case or the encoding of an accent', () => {
    assert.deepEqual(namesFor(['é', 'É', 'e\u0301', 'é~2']), ['é.xml', 'É~2.xml', 'é~3.xml', 'é~2~2.xml']);
  });

  it('are short, distinct and inside the folder for any identifiers', () => {
    const id = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 300, size: 'max' }),
      fc.stringMatching(/^[aA./~2]{0,4}$/),
    );
    const property = fc.property(fc.array(id, { maxLength: 30, size: 'max' }), (ids) => {
      const names = namesFor(ids);
      assert.equal(new Set(names.map((name) => name.toLowerCase())).size, ids.length);
      for (const name of names) {
        assert.ok(Buffer.byteLength(name) < 140);
        assert.match(name, /^(?!\.)[^\p{Cc}\ufffd<>:"/\\|?*]+\.xml$/u);
      }
    });
    fc.assert(property, { seed: 1 });
  });
});
