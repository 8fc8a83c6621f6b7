import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { AUTHORITIES } from '../../dist/values/authorities.js';
import { readDate } from '../../dist/values/date.js';
import { linkIri } from '../../dist/values/iri.js';
import { sketch } from '../support/dates.js';

const PAGE = readFileSync(new URL('../../docs/values.md', import.meta.url), 'utf8').replace(/ +/g, ' ');

/** The cells of the table whose first heading this is. */
function table(heading) {
  const [, , ...rows] = PAGE.slice(PAGE.indexOf(`| ${heading} |`))
    .split('\n\n')[0]
    .split('\n');
  assert.ok(rows.length > 0);
  return rows.map((row) => row.slice(2, -2).split(' | '));
}

describe('the page on values', () => {
  it('shows how dates are read', () => {
    for (const [examples, reading] of table('Typed')) {
      for (const [, text] of examples.matchAll(/`(.+?)`/g)) assert.equal(sketch(readDate(text)), reading, text);
    }
  });

  it('lists every authority file', () => {
    assert.deepEqual(
      table('File'),
      AUTHORITIES.map(({ name, iri }) => [name, `\`${iri.replace('$', '{id}')}\``]),
    );
  });

  it('shows how links are mended', () => {
    for (const [link, iri] of table('Link'))
      assert.equal(linkIri(link.slice(1, -1)) ?? 'none', iri.replaceAll('`', ''));
  });
});
