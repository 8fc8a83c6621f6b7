import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, folderWith } from '../support/cli.js';
import { startServe } from '../support/serving.js';

const SERVE = /^npx eac-rdf serve --store (\S+)\n/m;

describe('docs/tutorial.md', () => {
  it('has commands that run, and print what it says', async function () {
    this.timeout(180000);
    const cwd = folderWith();
    cpSync('examples', join(cwd, 'examples'), { recursive: true });
    let [printed, pages] = ['', 0];
    for (const [, language, code] of readFileSync('docs/tutorial.md', 'utf8').matchAll(/```(\w+)\r?\n(.*?)```/gs)) {
      if (language === 'text') {
        assert.ok(printed.includes(code.trim()), `${code}is not in\n${printed}`);
        continue;
      }
      const script = code.replace(SERVE, '').replace(/^npx eac-rdf/gm, '"$NODE" "$BIN"');
      const env = { ...process.env, NODE: process.execPath, BIN };
      const { status, stdout, stderr } = spawnSync('sh', ['-ec', script], { cwd, env, encoding: 'utf8' });
      assert.equal(status, 0, stderr);
      assert.doesNotMatch(stderr, /warning/);
      printed = stdout;
      if (!SERVE.test(code)) continue;
      const server = await startServe(['--store', join(cwd, SERVE.exec(code)[1])]);
      try {
        const page = await fetch(`${server.url}search?q=Verrill`, { headers: { accept: 'text/html' } });
        assert.match(await page.text(), /agent\/ada-verrill/);
        pages++;
      } finally {
        await server.stop('SIGINT');
      }
    }
    assert.equal(pages, 1);
    assert.match(readFileSync(join(cwd, 'public/index.html'), 'utf8'), /<h1/);
    const [source, master] = ['examples', 'records'].map((folder) =>
      readFileSync(join(cwd, folder, 'agents/ada-verrill.xml'), 'utf8'),
    );
    assert.equal(master, source.replace('>A. M. V.<', '>Ada M. V.<'));
  });
});
