import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';

const ROOT = new URL('../../', import.meta.url);
/** What the example under each heading prints. */
const PRINTS = {
  convert:
    /^<https:\/\/archive\.example\.org\/agent\/ada-verrill> .* <https:\/\/archive\.example\.org\/record\/ada-verrill> \.$/m,
  traverse: /^Verrill, Ada.*: .*papers.*^ada-verrill has the new note$/ims,
  convertToBytes: /^@prefix .*ada-verrill/s,
  explain: /^eac\/control\/recordId mappings\/shared\/eac.yaml:\d+ \[ 'ada-verrill' \]\n$/,
  exportRecords: /^<\?xml.*people\.example\.org\/verrill/s,
  roundtrip: /^(\S+ came back the same\n)+$/,
  openStore: /^Verrill family\n<\?xml.*people\.example\.org\/verrill/s,
  validate: /^empty\.xml:1:1: error: .*control/m,
  Problems: /^cut-short\.xml:1:\d+: error: .*\n[1-9]\d+\n$/,
};

describe('docs/library.md', () => {
  for (const section of readFileSync(new URL('docs/library.md', ROOT), 'utf8').split(/^## /m)) {
    const [heading] = section.split('\n', 1);
    for (const [, code] of section.matchAll(/```js\n(.*?)```/gs)) {
      it(`has an example of ${heading} that runs`, async () => {
        const args = ['--input-type=module', '-e', code];
        const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: ROOT, maxBuffer: 1e8 });
        assert.match(stdout, PRINTS[heading] ?? /\S/);
      });
    }
  }
});
