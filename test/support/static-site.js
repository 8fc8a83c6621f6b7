import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';

const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.svg': 'image/svg+xml' };
/** Where {@link hostFiles} puts a site, to show that it works at any path. */
const SUB_PATH = '/some/sub-path/';

const fileAt = (pathname) => decodeURIComponent(pathname.slice(SUB_PATH.length)).replace(/(?<=^|\/)$/, 'index.html');

/** The paths of all the files in a folder. */
export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) =>
      join(entry.parentPath, entry.name)
        .slice(folder.length + 1)
        .replaceAll(sep, '/'),
    );
}

/** A plain file host on the loopback interface. Gives `{ url, close() }`. */
export async function hostFiles(folder) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://host');
    const file = join(folder, fileAt(pathname));
    if (!pathname.startsWith(SUB_PATH) || !existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'text/plain' }).end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`, close };
}

/**
 * Follows every link from the home page and from the search index, and asserts that each leads to a file and to an
 * element in it, and that no page is left unreached. Gives the pages.
 */
export function crawl(folder) {
  const files = new Set(filesIn(folder));
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const anchors = new Map([['index.html', new Set()]]);
  const follow = (link, from) => {
    const url = new URL(link, `http://host${SUB_PATH}${from.split('/').map(encodeURIComponent).join('/')}`);
    if (url.host !== 'host') return;
    const file = fileAt(url.pathname);
    assert.ok(url.pathname.startsWith(SUB_PATH) && files.has(file), `${from} links to ${link}`);
    if (!file.endsWith('.html')) return;
    if (!anchors.has(file)) anchors.set(file, new Set());
    if (url.hash) anchors.get(file).add(decodeURIComponent(url.hash.slice(1)));
  };
  for (const [file] of anchors)
    for (const [, link] of read(file).matchAll(/ (?:href|src|action)="([^"]*)"/g))
      follow(link.replaceAll('&amp;', '&').replaceAll('&#39;', "'"), file);
  assert.deepEqual(
    [...files].filter((file) => file.endsWith('.html') && !anchors.has(file)),
    [],
  );
  for (const chunk of [...files].filter((file) => file.startsWith('search/entries/')))
    for (const [, link] of JSON.parse(read(chunk)).places) follow(link, 'index.html');
  for (const [file, wanted] of anchors) {
    const ids = [...read(file).matchAll(/ id="([^"]*)"/g)].map(([, id]) => id);
    const known = new Set(ids);
    assert.equal(known.size, ids.length, `${file} has an id twice`);
    assert.deepEqual(
      [...wanted].filter((id) => !known.has(id)),
      [],
      file,
    );
  }
  return [...anchors.keys()];
}
