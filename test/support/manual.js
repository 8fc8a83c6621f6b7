// Follows a page of the manual as a reader would: in a folder of its own, one command after another.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { openStore } from '../../dist/index.js';
import { BIN, folderWith, UNCOVERED } from './cli.js';
import { ArchivesSpace, AtoM } from './oai-pmh.js';
import { startOutsideEngine } from './outside-engine.js';
import { item, startWikidata } from './wikidata.js';

/** The commands of the manual that no test of it runs, each with the reason. */
export const NOT_RUN = [
  [/^npm (start|test)\b/, 'they install and build the checkout that these tests run in'],
  [/^npm run bench\b/, 'it needs the corpus, and takes minutes'],
  [/^sudo apt install /, 'it changes the machine'],
  [/--engine virtuoso/, 'it needs Virtuoso; `npm run test:peers` runs that flag'],
  [/^cd \/srv\//, "the folder is the reader's; the rest of that script runs in the test's own"],
];

/** The examples were not written to the house rules of Tufts, so this rightly ends with status 1. */
const FINDS_ERRORS = /^eac-rdf validate .*--profile tufts/;
const SERVER = /http:\/\/(localhost|127\.0\.0\.1):7878\//;

export const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);

/** A page's fenced blocks. A `text` block that comes directly after commands is their output. */
export function blocksOf(page) {
  const source = readFileSync(page, 'utf8').replaceAll('\r\n', '\n');
  return [...source.matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(({ 1: language, 2: code, index }, number, all) => {
    const before = all[number - 1];
    const isOutput = language === 'text' && before?.[1] === 'sh' && index === before.index + before[0].length + 2;
    return { language, code, isOutput };
  });
}

/** The commands of a block. One goes on past its line in quotes, after a backslash, and in a here-document. */
export function commandsIn(code) {
  const command = /^#.*|^.*<<'END'\n[\s\S]*?^END$|(?:'[^']*'|"[^"]*"|\\\n| #.*|.)+/gm;
  return code
    .match(command)
    .filter((each) => !each.startsWith('#'))
    .map((each) => each.replace(/^npx /, ''));
}

/** The folder `records` as the tutorial makes it and, if `examples` use it, the store `archive`. */
async function addRecords(folder, examples) {
  for (const kind of ['agents', 'finding-aids']) {
    cpSync(join('examples', kind), join(folder, 'records', kind), { recursive: true });
  }
  if (!/store:? '?archive/.test(examples)) return;
  const store = await openStore({ folder: join(folder, 'archive') });
  await store.load(join(folder, 'records'));
  await store.close();
}

/** A folder with the examples, a shell that has `eac-rdf`, and stand-ins on loopback for the hosts that the manual names. */
export class Desk {
  folder = folderWith();
  /** All that the commands have printed. */
  printed = '';

  /** Lays out what the text of some `examples` takes for granted. With none, there is only the folder `examples`. */
  static async open(examples) {
    const desk = new Desk();
    cpSync('examples', join(desk.folder, 'examples'), { recursive: true });
    if (examples) await addRecords(desk.folder, examples);
    await desk.#startStandIns();
    const bin = folderWith();
    // On input this small, optimising the code only costs time.
    const launcher = `#!/bin/sh\nexec "${process.execPath}" --no-opt "${BIN}" "$@"\n`;
    writeFileSync(join(bin, 'eac-rdf'), launcher, { mode: 0o755 });
    const env = Object.entries(process.env).filter(([name]) => !/^EAC_RDF_|_proxy$/i.test(name));
    desk.env = {
      ...Object.fromEntries(env),
      ...UNCOVERED,
      PATH: bin + delimiter + process.env.PATH,
      XDG_CACHE_HOME: folderWith(),
    };
    return desk;
  }

  async #startStandIns() {
    const ada = item('Q11', 'Ada Verrill', { born: '1852', died: '1934' });
    this.standIns = await Promise.all([
      new ArchivesSpace().start(),
      new AtoM().start(),
      startOutsideEngine(),
      startWikidata([ada]),
    ]);
    for (const repository of this.standIns.slice(0, 2)) {
      repository.save(1, 'Maps');
      repository.save(2, 'Letters');
    }
  }

  /** Points an example at the stand-ins, and refuses one that would still call another host. */
  #onLoopback(code) {
    const [archivesSpace, atom, engine, { api }] = this.standIns;
    const local = code
      .replace('https://archives.example.org/oai', archivesSpace.url)
      .replace('https://atom.example.org/;oai', atom.url)
      .replace('http://localhost:8890/sparql', engine.both)
      .replace('--contact ', `--api ${api} --rate 60000 --contact `)
      .replace('contact: ', `api: '${api}', rate: 60000, contact: `);
    if (/\bharvest[ (]|--endpoint|--graph-store|^curl /.test(local)) {
      const ours = [archivesSpace.url, atom.url, engine.both, this.server?.url].filter(Boolean);
      const addresses = local.match(/https?:\/\/[^\s']+/g) ?? [];
      const others = addresses.filter((address) => !ours.some((url) => address.startsWith(url)));
      assert.deepEqual(others, [], `no stand-in answers for ${code}`);
    }
    return local;
  }

  async #toEnd(program, args, wanted = 0) {
    const child = spawn(program, args, { cwd: this.folder, env: this.env, stdio: ['ignore', 'pipe', 'pipe'] });
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    assert.equal(status, wanted, `${args.at(-1)}\n${stderr}`);
    return { stdout, stderr };
  }

  /** Starts `serve` on a free port, and sees that its search finds an example. */
  async #serve(command) {
    const line = `exec ${command.replace(/ +#.*/, '').replace(/ --port \d+/, '')} --port 0`;
    const child = spawn('sh', ['-c', line], { cwd: this.folder, env: this.env });
    const stderr = text(child.stderr);
    this.server = { child, closed: once(child, 'close') };
    this.server.url = await new Promise((resolve, reject) => {
      let said = '';
      child.stdout.on('data', (chunk) => {
        said += chunk;
        const url = /Serving at (\S+)\n/.exec(said)?.[1];
        if (url) resolve(url);
      });
      this.server.closed.then(async () => reject(new Error(`${command}\n${await stderr}`)));
    });
    const found = await fetch(`${this.server.url}search?q=Verrill`, { headers: { accept: 'text/html' } });
    assert.match(await found.text(), /agent\/ada-verrill/, command);
    return '';
  }

  /** What a reader does with Ctrl+C. */
  async #stopServer() {
    if (!this.server) return;
    const { child, closed } = this.server;
    this.server = undefined;
    child.kill('SIGINT');
    await closed;
  }

  /** Runs a command, and gives what it printed. A server stays up for `curl`, until the next `eac-rdf`. */
  async run(command) {
    if (NOT_RUN.some(([pattern]) => pattern.test(command))) return '';
    if (command.startsWith('export ')) {
      for (const [, name, value] of command.matchAll(/(\w+)=(\S+)/g)) this.env[name] = value;
      return '';
    }
    let line = command;
    if (line.startsWith('curl ')) {
      assert.ok(this.server, `the page starts no server before ${command}`);
      line = line.replace('curl ', 'curl --fail --silent --show-error ').replace(SERVER, this.server.url);
    } else if (line.includes('eac-rdf ')) await this.#stopServer();
    line = this.#onLoopback(line);
    if (/^(\w+=\S+ )*eac-rdf serve /.test(line)) return this.#serve(`env ${line}`);
    const { stdout, stderr } = await this.#toEnd('sh', ['-ec', line], FINDS_ERRORS.test(line) ? 1 : 0);
    return stdout + stderr;
  }

  /** Runs a module that imports the package by its name, and gives its standard output. */
  async runProgram(code) {
    mkdirSync(join(this.folder, 'node_modules'));
    for (const [name, path] of [
      ['eac-rdf', '.'],
      ['n3', 'node_modules/n3'],
      ['rdf-ext', 'node_modules/rdf-ext'],
    ]) {
      symlinkSync(resolve(path), join(this.folder, 'node_modules', name), 'junction');
    }
    const args = ['--input-type=module', '-e', this.#onLoopback(code)];
    return (await this.#toEnd(process.execPath, args)).stdout;
  }

  /** Runs a page's commands, and holds them to the output that it shows, in which `…` stands for any text. */
  async follow(page) {
    let latest = '';
    for (const { language, code, isOutput } of blocksOf(page)) {
      if (isOutput) {
        const pattern = code.trim().replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
        assert.match(latest, new RegExp(pattern.replaceAll('…', '.*')));
      } else if (language === 'sh') {
        latest = '';
        for (const command of commandsIn(code)) latest += await this.run(command);
        this.printed += latest;
      }
    }
  }

  read(path) {
    return readFileSync(join(this.folder, path), 'utf8');
  }

  async close() {
    await this.#stopServer();
    await Promise.all(this.standIns.map((standIn) => standIn.close()));
  }
}

export const hasCurl = () => !spawnSync('curl', ['--version']).error;
