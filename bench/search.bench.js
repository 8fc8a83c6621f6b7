import { openArchive } from '../dist/library/open-archive.js';
import { createServer } from '../dist/server/server.js';
import { median } from './support/measure.js';
import { loadedArchive } from './support/stores.js';
import { table } from './support/table.js';

export const description = 'a search with facets beside the bare FTS5 query, on a whole archive';

const REQUESTS = 10;
const BARE = 'SELECT rowid FROM texts WHERE texts MATCH ? ORDER BY rank LIMIT 25';
/** The word that is nearest to being in this many units is the one that the target is about. */
const UNITS = 20_000;

export default async function ({ scale, runs }) {
  const { folder } = await loadedArchive(Math.max(1, Math.round(10 * scale)));
  const archive = await openArchive([], 'read', { folder });
  const app = await createServer(archive);
  try {
    const { db } = archive.store.entries;
    const nearest = (units) =>
      `SELECT term FROM text_words WHERE length(term) > 3 AND term >= 'a' ORDER BY abs(doc - ${units}) LIMIT 1`;
    const row = table('word', 'units', 'ms, bare FTS5', 'ms, /search as a page', 'ratio');
    for (const word of new Set([UNITS, UNITS / 10].flatMap((units) => db.column(nearest(units))))) {
      const [bare, whole] = [[], []];
      for (let i = 0; i < REQUESTS * runs; i++) {
        const start = performance.now();
        db.all(BARE, word);
        const middle = performance.now();
        // Each round asks for another page, so that the cache of blocks does not have its hits.
        const { statusCode } = await app.inject(`/search?q=${word}&page=${i + 1}`);
        if (statusCode !== 200) throw new Error(`the search answered ${statusCode}`);
        bare.push(middle - start);
        whole.push(performance.now() - middle);
      }
      const { total } = (await app.inject(`/search?q=${word}&format=json`)).json();
      row(word, total, median(bare).toFixed(1), median(whole).toFixed(1), (median(whole) / median(bare)).toFixed(2));
    }
  } finally {
    await app.close();
    await archive.close();
  }
}
