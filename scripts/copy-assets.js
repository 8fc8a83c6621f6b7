// Puts the site's style sheets and scripts beside its compiled code. The query editor is copied as
// its two built files, so that users do not install the 50 MB of packages from which those were made.
import { cpSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const at = (path) => new URL(`../${path}`, import.meta.url);
const SITE = 'dist/site';

rmSync(at(`${SITE}/assets`), { recursive: true, force: true });
cpSync(at('src/site/assets'), at(`${SITE}/assets`), { recursive: true });
for (const file of ['yasgui.min.js', 'yasgui.min.css']) {
  cpSync(at(`node_modules/@zazuko/yasgui/build/${file}`), at(`${SITE}/assets/${file}`));
}
cpSync(at('src/server/review/assets'), at('dist/server/review/assets'), { recursive: true });

// The search of a static site runs our own modules in the browser.
const search = fileURLToPath(at(`${SITE}/assets/search.js`));
buildSync({ entryPoints: [search], outfile: search, allowOverwrite: true, bundle: true, format: 'esm', minify: true });
