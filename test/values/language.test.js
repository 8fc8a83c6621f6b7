import assert from 'node:assert/strict';
import fc from 'fast-check';
import oxigraph from 'oxigraph';
import { languageCode, languageTag, scriptOf, usualScript } from '../../dist/values/language.js';

const TAGS = [
  [
    'en',
    ['eng'],
    ['EN'],
    [' eng '],
    ['English'],
    ['anglais'],
    ['eng', 'Latn'],
    ['en-Latn'],
    ['eng', 'Zyyy'],
    ['eng', 'cyr'],
  ],
  ['fr', ['fre'], ['fra'], ['Français'], ['french.'], ['fre', 'latn']],
  ['de', ['ger'], ['deu'], ['Deutsch']],
  ['zh', ['chi'], ['zho'], ['中文']],
  ['zh-Hant', ['chi', 'Hant'], ['zh-hant'], ['zh-Hant', 'Hans']],
  ['zh-Hans', ['chi', 'Hans']],
  ['ja', ['jpn', 'Jpan'], ['日本語']],
  ['ru-Latn', ['rus', 'Latn']],
  ['sr', ['scc'], ['srp', 'Cyrl']],
  ['en-GB', ['en-gb'], ['eng_GB'], ['en-GB-x-mine']],
  ['de-1901', ['de-1901']],
  ['grc', ['grc']],
  ['yue', ['yue']],
  ['mul', ['mul']],
  ['und-Arab', ['und', 'Arab']],
  [undefined, [''], [' ', 'Latn'], ['xx'], ['zzzz'], ['cyr'], ['not a language'], ['constructor'], ['no-idea at all']],
];

describe('a language tag', () => {
  for (const [tag, ...sources] of TAGS) {
    it(`is ${tag} for ${sources.map((source) => `"${source.join(' ')}"`).join(', ')}`, () => {
      assert.deepEqual(
        sources.map((source) => languageTag(...source)),
        sources.map(() => tag),
      );
    });
  }

  it('is valid and final, whatever it is made from', () => {
    const subtags = fc.constantFrom(
      'en',
      'chi',
      'und',
      'qaa',
      'Hant',
      'Latn',
      'GB',
      '419',
      '1901',
      'x',
      '',
      'toolongforone',
    );
    const code = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.array(subtags, { maxLength: 5 }).map((each) => each.join('-')),
    );
    const property = fc.property(code, fc.oneof(subtags, fc.string()), (typed, script) => {
      const tag = languageTag(typed, script);
      if (tag === undefined) return;
      assert.equal(oxigraph.literal('', tag).language, tag.toLowerCase());
      assert.equal(languageTag(tag.toLowerCase()), tag);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  it('gives back its bibliographic code and its script, in whatever case', () => {
    assert.deepEqual(['fr', 'zh-hant', 'DE-at', 'grc', 'yue'].map(languageCode), ['fre', 'chi', 'ger', 'grc', 'yue']);
    assert.deepEqual(['zh-hant', 'en', 'de-1901'].map(scriptOf), ['Hant', undefined, undefined]);
    assert.deepEqual(['en-GB', 'ru', 'und', '?'].map(usualScript), ['Latn', 'Cyrl', undefined, undefined]);
  });
});
