// Installs the package in empty folders, from its tarball and from its git URL, and uses it as a user would.
// No compiler is on the PATH meanwhile, so a dependency that must be built on the user's machine fails here.
// The git URL gives the last commit, not the working tree.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'eac-rdf-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const EXAMPLES = 'node_modules/eac-rdf/examples/agents';
const PACKED = /^(package\.json|README\.md|LICENSE|(dist|mappings|ontologies|examples)\/.+)$/;
const PROGRAM = `
import { convert, exportRecords } from 'eac-rdf';

const ids: string[] = [];
for await (const record of exportRecords(convert('${EXAMPLES}'))) ids.push(record.id);
console.log(ids.length);

// @ts-expect-error The options have types.
export const wrong = () => convert('.', { layout: 'no' });
`;

/** All that the user's machine has. npm needs a shell and git, and git's own scripts need the last three. */
const PROGRAMS = ['node', 'npm', 'sh', 'git', 'basename', 'sed', 'uname'];

function withNoCompiler() {
  const bin = join(scratch, 'bin');
  mkdirSync(bin);
  for (const name of PROGRAMS) {
    const path = execFileSync('sh', ['-c', `command -v ${name}`], { encoding: 'utf8' }).trim();
    symlinkSync(name === 'node' ? process.execPath : path, join(bin, name));
  }
  const { CC, CXX, MAKE, PYTHON, ...others } = process.env;
  const env = { ...others, PATH: bin };
  for (const tool of ['cc', 'gcc', 'g++', 'clang', 'make', 'python3', 'cargo', 'tsc']) {
    assert.equal(spawnSync(tool, ['--version'], { env }).error?.code, 'ENOENT', `${tool} can be reached`);
  }
  return env;
}

const env = withNoCompiler();
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', maxBuffer: 1e8 });

function pack() {
  const listing = run(root, 'npm', 'pack', '--json', '--silent', '--pack-destination', scratch);
  const [{ filename, files }] = JSON.parse(listing);
  assert.deepEqual(
    files.map(({ path }) => path).filter((path) => !PACKED.test(path)),
    [],
  );
  return join(scratch, filename);
}

async function checkPages(folder, bin) {
  const server = spawn(bin, ['serve', '--store', 'archive', '--port', '0'], { cwd: folder, env });
  const closed = once(server, 'close');
  try {
    const address = await new Promise((resolve, reject) => {
      for (const input of [server.stdout, server.stderr]) {
        createInterface({ input }).on('line', (line) => {
          const found = /http:\/\/127\.0\.0\.1:\d+/.exec(line);
          if (found) resolve(found[0]);
        });
      }
      closed.then(() => reject(new Error('the server stopped')));
    });
    const page = await (await fetch(`${address}/agent/ada-verrill`, { headers: { accept: 'text/html' } })).text();
    assert.match(page, /<h1.*Verrill.*<\/h1>/s);
    const found = await (await fetch(`${address}/search?q=verrill&format=json`)).json();
    assert.ok(found.results.some(({ iri }) => iri.endsWith('/agent/ada-verrill')));
    const editor = await (await fetch(`${address}/sparql`, { headers: { accept: 'text/html' } })).text();
    const assets = [...(page + editor).matchAll(/(?:href|src)="([^"]*\/assets\/[^"]+)"/g)];
    assert.ok(assets.length > 0);
    for (const [, asset] of assets) assert.equal((await fetch(new URL(asset, address))).status, 200, asset);
  } finally {
    server.kill();
    await closed;
  }
}

function checkSite(folder, bin) {
  run(folder, bin, 'site', '--store', 'archive', '-o', 'public');
  const path = join(folder, 'public/agent/ada-verrill/index.html');
  assert.match(readFileSync(path, 'utf8'), /<h1.*Verrill.*<\/h1>/s);
  for (const page of [path, join(folder, 'public/search/index.html')]) {
    const assets = [...readFileSync(page, 'utf8').matchAll(/(?:href|src)="([^"]*assets\/[^"?]+)/g)];
    assert.ok(assets.length > 0);
    for (const [, asset] of assets) assert.ok(existsSync(join(dirname(page), asset)), asset);
  }
}

async function check(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', 'install', '--prefer-offline', '--engine-strict', '--no-audit', '--no-fund', source);
  const bin = join(folder, 'node_modules/.bin/eac-rdf');
  const records = readdirSync(join(folder, EXAMPLES)).length;

  assert.match(run(folder, bin, 'convert', EXAMPLES), /rico:Person/);
  run(folder, bin, 'load', EXAMPLES, '--store', 'archive');
  const count = 'SELECT (COUNT(DISTINCT ?record) AS ?n) { ?record rico:describesOrDescribed [] }';
  assert.match(
    run(folder, bin, 'query', count, '--store', 'archive', '--format', 'csv'),
    new RegExp(`^n\\s+${records}\\s*$`),
  );
  await checkPages(folder, bin);
  checkSite(folder, bin);

  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2023', '--types', 'node'];
  run(folder, join(root, 'node_modules/.bin/tsc'), ...options, 'program.ts');
  assert.equal(Number(run(folder, process.execPath, 'program.js')), records);
  console.log(
    `Installed from its ${name} with no compiler, the package converts, loads, queries, serves, writes a site and has types.`,
  );
}

await check('tarball', pack());
await check('repository', `git+${pathToFileURL(root)}`);
