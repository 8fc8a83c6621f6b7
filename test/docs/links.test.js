import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const TOPICS = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name));

const prose = (page) => readFileSync(page, 'utf8').replace(/^```.*?^```/gms, '');

/** The anchors that GitHub gives a page's headings. A repeated heading gets a number. */
function anchors(page) {
  const found = new Set();
  for (const [, heading] of prose(page).matchAll(/^#+ (.*)/gm)) {
    const slug = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let repeat = 1; found.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    found.add(anchor);
  }
  return found;
}

function relativeLinks(page) {
  const text = prose(page).replace(/`[^`\n]*`/g, '');
  return [...text.matchAll(/\]\((?![a-z]+:)([^)#\s]*)(?:#([^)\s]*))?\)/g)].map(([, path, anchor]) => ({
    page,
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));
}

describe('The links of the manual', () => {
  it('lead to files and headings that exist', () => {
    const broken = ['README.md', ...TOPICS]
      .flatMap(relativeLinks)
      .filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchors(file).has(anchor)));
    assert.deepEqual(broken, []);
  });

  it('reach every page from the README', () => {
    const linked = new Set(relativeLinks('README.md').map(({ file }) => file));
    assert.deepEqual(
      TOPICS.filter((page) => !linked.has(page)),
      [],
    );
  });
});
