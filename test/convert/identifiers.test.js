import assert from 'node:assert/strict';
import { Identifiers, idFromFileName, isInShard } from '../../dist/convert/identifiers.js';

function outcomes(records) {
  const identifiers = new Identifiers();
  return records.map(([id, content], i) => {
    const claim = identifiers.claim(id, content, `file ${i}`);
    return claim.kind === 'copy' ? `copy of ${claim.of.place}` : (claim.id ?? id);
  });
}

describe('the identifiers of a run', () => {
  it('number different records that share one, and know a copy of any of them', () => {
    const records = ['a', 'b', 'a', 'c', 'b'].map((content) => ['R7', content]);
    assert.deepEqual(outcomes(records), ['R7', 'R7~2', 'copy of file 0', 'R7~3', 'copy of file 1']);
  });

  it('never give a number that another record bears as its own', () => {
    const records = ['R7~2', 'R7', 'R7', 'R7~3'].map((id, i) => [id, `content ${i}`]);
    assert.deepEqual(outcomes(records), ['R7~2', 'R7', 'R7~3', 'R7~3~2']);
  });

  it('fall to one shard each, evenly, with their numbered repeats', () => {
    const shardsOf = (id) => [1, 2, 3].filter((index) => isInShard(id, { index, count: 3 }));
    const sizes = [0, 0, 0];
    for (let i = 0; i < 900; i++) {
      const shards = shardsOf(`R${i}`);
      assert.equal(shards.length, 1);
      assert.deepEqual(shardsOf(`R${i}~2~3`), shards);
      sizes[shards[0] - 1]++;
    }
    assert.ok(Math.min(...sizes) > 250, String(sizes));
  });

  it("come from the file's stem where a record has none", () => {
    const files = ['a/b/smith.j.XML', 'smith.xml.gz', 'old.zip/c/smith.xml', '.smith'];
    assert.deepEqual(files.map(idFromFileName), ['smith.j', 'smith', 'smith', '.smith']);
  });
});
