import assert from 'node:assert/strict';
import { createProgram } from '../../dist/cli/program.js';
import { run } from '../support/cli.js';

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
