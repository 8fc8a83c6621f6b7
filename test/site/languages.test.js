import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { QUESTIONS } from '../../dist/model/questions.js';
import { ROLES } from '../../dist/model/relation-roles.js';
import { INDEX_NAMES, TYPE_NAMES } from '../../dist/site/entry-types.js';
import { Languages } from '../../dist/site/languages.js';
import { NO_ANSWER, NOTHING_HERE } from '../../dist/site/pages/trouble.js';
import { HOLDING_TITLES } from '../../dist/site/parts/archives.js';
import { SORT_NAMES } from '../../dist/site/parts/search-form.js';
import { FILTER_NAMES } from '../../dist/site/parts/search-results.js';
import { PRESENTATION } from '../../dist/site/reading/presentation.js';

const SOURCE = new URL('../../src/site/', import.meta.url);
const CALL = /\b(?:(?:say|fill|count)\(|(?:section|fact)\(\s*[\w.]*words,)\s*'([^']+)'/g;

const asked = new Set([
  ...readdirSync(SOURCE, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [...readFileSync(new URL(file, SOURCE), 'utf8').matchAll(CALL)].map(([, text]) => text)),
  ...[...ROLES, ...Object.values(TYPE_NAMES)].flatMap(({ one, many }) => [one, many]),
  ...[INDEX_NAMES, HOLDING_TITLES, FILTER_NAMES, SORT_NAMES].flatMap(Object.values),
  ...QUESTIONS.flatMap(({ title, field }) => [title, field ?? title]),
  ...PRESENTATION.headings.values(),
  ...PRESENTATION.levels.values(),
  NO_ANSWER,
  NOTHING_HERE,
]);
const placeholders = (text) => (text.match(/\{\w+\}/g) ?? []).sort();

describe("the site's languages", () => {
  const languages = new Languages();

  for (const tag of ['fr', 'de', 'es']) {
    it(`${tag} has every text that the site asks for, with the same placeholders`, () => {
      const { translations } = languages.words(tag);
      assert.ok(asked.size > 250);
      assert.deepEqual(
        [...asked].filter((text) => !translations[text]),
        [],
      );
      for (const [text, translation] of Object.entries(translations)) {
        for (const form of typeof translation === 'string' ? [translation] : Object.values(translation))
          assert.deepEqual(placeholders(form), placeholders(text), form);
      }
    });
  }

  for (const [tag, date, counts] of [
    ['en', '4 March 1852', '0 results, 1 result, 12,000 results'],
    ['fr', '4 mars 1852', '0 résultat, 1 résultat, 12\u202f000 résultats'],
    ['de', '4. März 1852', '0 Treffer, 1 Treffer, 12.000 Treffer'],
    ['es', '4 de marzo de 1852', '0 resultados, 1 resultado, 12.000 resultados'],
  ]) {
    it(`${tag} writes dates and counts in its own way`, () => {
      const words = languages.words(tag);
      assert.equal(words.date('1852-03-04'), date);
      assert.equal([0, 1, 12_000].map((n) => words.count('{n} results', n)).join(', '), counts);
    });
  }
});
