import assert from 'node:assert/strict';
import iconv from 'iconv-lite';
import { decodeText } from '../../dist/input/encoding.js';
import { fileOf, read } from '../support/reading.js';

const WESTERN = 'Société “Cœur” – 5 €';
const record = (declared, text) => `<?xml version="1.0" encoding="${declared}"?>\n<eac>${text}</eac>`;
const saved = (encoding, declared, text, addBOM = false) => iconv.encode(record(declared, text), encoding, { addBOM });

describe('the encoding of a file', () => {
  const SOUND = [
    ['utf-8', 'UTF-8', '林語堂 𠀀', true],
    ['utf-8', 'ISO-8859-1', WESTERN, true],
    ['utf-16le', 'UTF-16', '林語堂 𠀀', true],
    ['utf-16be', 'UTF-16', '林語堂 𠀀', true],
    ['utf-16le', 'UTF-16LE', WESTERN, false],
    ['utf-16be', 'UTF-8', WESTERN, false],
    ['utf-32le', 'UTF-32', '𠀀', true],
    ['latin1', 'iso-8859-1', 'Müller \u009d', false],
    ['windows-1252', 'ISO-8859-1', WESTERN, false],
    ['windows-1252', 'Windows-1252', WESTERN, false],
    ['windows-1251', 'windows-1251', 'Толстой', false],
    ['big5', 'Big5', '林語堂 許功蓋', false],
    ['gb18030', 'GB18030', '林语堂 𠀀', false],
    ['shift_jis', 'Shift_JIS', '夏目漱石 表ソ', false],
  ];
  for (const [encoding, declared, text, hasMark] of SOUND) {
    it(`is read when saved as ${encoding}${hasMark ? ' with a mark' : ''} and declared ${declared}`, async () => {
      const padded = `${'x'.repeat(1100)}${text}`;
      for (const size of [1, 7, 1e6]) {
        const { texts, faults } = await read(fileOf(saved(encoding, declared, padded, hasMark), size));
        assert.deepEqual({ texts, faults }, { texts: [padded], faults: [] });
      }
    });
  }

  it('may be ISO-2022-JP, which is all ASCII bytes', async () => {
    assert.deepEqual((await read(record('ISO-2022-JP', '\x1b$BF|K\\\x1b(B'))).texts, ['日本']);
  });

  const MISDECLARED = [
    ['windows-1252', 'UTF-8', WESTERN, '2:10', /Windows-1252/],
    ['utf-8', 'UTF-16', WESTERN, '1:1', /says that it is UTF-16/],
    ['utf-8', 'ISO-8859-1', WESTERN, '2:10', /read as UTF-8/],
    ['utf-8', 'Big5', '林語堂先生', '2:6', /says that it is Big5/],
  ];
  for (const [encoding, declared, text, place, message] of MISDECLARED) {
    it(`is seen through, with a warning, when saved as ${encoding} and declared ${declared}`, async () => {
      const { texts, faults, problems } = await read(saved(encoding, declared, text));
      assert.deepEqual({ texts, faults }, { texts: [text], faults: [`${place} warning wrong-encoding`] });
      assert.match(problems[0].message, message);
    });
  }

  it('may be UTF-8 with some Windows-1252 pasted in', async () => {
    const bytes = Buffer.concat([Buffer.from('<eac>林\né '), Buffer.from([0x93, 0xe9, 0x94]), Buffer.from('</eac>')]);
    const { texts, faults } = await read(bytes);
    assert.deepEqual({ texts, faults }, { texts: ['林\né “é”'], faults: ['2:3 warning wrong-encoding'] });
  });

  for (const [encoding, text] of [
    ['windows-1251', 'Лев Толстой'],
    ['gb18030', '林语堂先生'],
    ['big5', '中央研究院近代史研究所'],
    ['shift_jis', '国立公文書館の記録'],
  ]) {
    it(`is not guessed at when it is undeclared ${encoding}`, async () => {
      const { texts, problems } = await read(saved(encoding, 'UTF-8', text));
      assert.deepEqual(texts, []);
      assert.match(problems.at(-1).message, /not UTF-8.*name its true encoding/);
      assert.equal(problems.at(-1).line, 2);
    });
  }

  it('costs only the record that has a byte without a meaning', async () => {
    const head = '<?xml version="1.0" encoding="Shift_JIS"?><list>\n<eac>';
    const { texts, faults } = await read(Buffer.from(`${head}\x81 </eac><eac>b</eac></list>`, 'latin1'));
    assert.deepEqual({ texts, faults }, { texts: ['b'], faults: ['2:6 error wrong-encoding'] });
  });

  it('is named when it is unknown', async () => {
    assert.match((await read(record('UTF-9', 'a'))).problems[0].message, /"UTF-9" is not known/);
  });
});

describe('decodeText', () => {
  it('reads a text file as editors and spreadsheets save it, without its mark', () => {
    const text = `${WESTERN} é`;
    for (const encoding of ['utf-8', 'utf-16le', 'utf-16be']) {
      for (const addBOM of [true, false]) assert.equal(decodeText(iconv.encode(text, encoding, { addBOM })), text);
    }
    assert.equal(decodeText(iconv.encode(text, 'windows-1252')), text);
  });

  it('makes a line feed of a carriage return that stands alone', () => {
    assert.equal(decodeText(Buffer.from('a\rb\r\nc')), 'a\nb\r\nc');
  });

  it('names the line of bytes that it cannot read', () => {
    assert.throws(
      () => decodeText(iconv.encode('a\nТолстой', 'koi8-r'), 'm.yaml'),
      /m\.yaml:2:1: .*save the file as UTF-8/,
    );
  });
});
