import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { createProgram } from '../../dist/cli/program.js';
import { folderWith, run } from '../support/cli.js';
import { agentRecord } from '../support/records.js';

describe('the command line', () => {
  it('prints its version', async () => {
    const { status, stdout } = await run(['--version']);
    assert.equal(status, 0);
    assert.match(stdout, /^\d+\.\d+\.\d+\n$/);
  });

  it('ends a wrong call with status 2 and no stack trace', async () => {
    const { status, stdout, stderr } = await run(['--no-such-flag']);
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, /^error: unknown option/);
  });

  it('shows an example in the help of every command', async () => {
    for (const command of (await createProgram()).commands) {
      let help = '';
      command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
      assert.match(help, new RegExp(`Examples?:\\n[^]*eac-rdf ${command.name()} `));
    }
  });
});

describe('the bundle that convert starts from', () => {
  it('does what the modules do, also with what it loads late', async () => {
    const xml = `<?xml version="1.0" encoding="windows-1252"?>${agentRecord({ name: 'Caf\xe9 &eacute;' })}`;
    const cwd = folderWith({ 'a.xml.gz': gzipSync(Buffer.from(xml, 'latin1')), 'own.yaml': 'format: 1\n' });
    const args = ['convert', 'a.xml.gz', '--mapping', 'own.yaml'];
    const modules = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
    const { status, stdout, stderr } = spawnSync(process.execPath, [modules, ...args], { cwd, encoding: 'utf8' });
    assert.match(stdout, /Café é/);
    assert.deepEqual(await run(args, { cwd }), { status, stdout, stderr });
  });
});
