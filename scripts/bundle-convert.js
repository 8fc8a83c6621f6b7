// Makes what src/cli/launch.cts runs for `eac-rdf convert`: the command's modules as one file, and its compiled code.
// Other commands, the library and the worker threads use the modules as the compiler wrote them.
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import launcher from '../dist/cli/launch.cjs';

const { BUNDLE, COMPILED, runBundle } = launcher;
const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** A module finds its data files and workers from its own place, so each keeps the address that it had. */
function asBundled({ path }) {
  const address = `new URL('${relative(dirname(BUNDLE), path).replaceAll(sep, '/')}', bundleUrl).href`;
  const contents = readFileSync(path, 'utf8')
    .replace(/import\(`\.\/commands\/.*`\)/, "import('./commands/convert.js')")
    .replaceAll('import.meta.url', address);
  return { contents };
}

async function bundle() {
  const { build } = await import('esbuild');
  await build({
    entryPoints: [inPackage('dist/cli/main.js')],
    outfile: BUNDLE,
    bundle: true,
    format: 'cjs',
    platform: 'node',
    packages: 'external',
    supported: { 'dynamic-import': false },
    banner: { js: "'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename);" },
    plugins: [{ name: 'as-bundled', setup: (bundler) => bundler.onLoad({ filter: /\.js$/ }, asBundled) }],
    logLevel: 'warning',
  });
}

/** V8 compiles a function when it is first called, so the code is saved after a real conversion. */
function saveCompiledCode() {
  process.argv.splice(2, Infinity, 'convert', inPackage('examples'));
  const script = runBundle();
  process.on('exit', () => writeFileSync(COMPILED, script.createCachedData()));
}

if (process.argv[2] === '--compile') saveCompiledCode();
else {
  rmSync(COMPILED, { force: true });
  await bundle();
  spawnSync(process.execPath, [fileURLToPath(import.meta.url), '--compile'], { stdio: 'ignore' });
  chmodSync(inPackage('dist/cli/launch.cjs'), 0o755);
}
