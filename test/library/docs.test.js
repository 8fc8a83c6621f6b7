import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Desk } from '../support/manual.js';

/** What the example under each heading prints. */
const PRINTS = {
  convert:
    /^<https:\/\/archive\.example\.org\/agent\/ada-verrill> .* <https:\/\/archive\.example\.org\/record\/ada-verrill> \.$/m,
  traverse: /^Verrill, Ada.*: .*papers.*^ada-verrill has the new note$/ims,
  convertToBytes: /^@prefix .*ada-verrill/s,
  explain: /^eac\/control\/recordId mappings\/shared\/eac.yaml:\d+ \[ 'ada-verrill' \]\n$/,
  exportRecords: /^<\?xml.*people\.example\.org\/verrill/s,
  exportOnto: /^16 unchanged\n$/,
  harvest: /^2 0 0\n$/,
  reconcile: /^\S+agent\/ada-verrill Q11\n$/,
  'link, writeSheet and applySheet': /^10 headings, 0 new links\n$/,
  roundtrip: /^(\S+ came back the same\n)+$/,
  openStore: /^Verrill family\n<\?xml.*people\.example\.org\/verrill/s,
  validate: /^empty\.xml:1:1: error: .*control/m,
  Problems: /^cut-short\.xml:1:\d+: error: .*\n[1-9]\d+\n$/,
};

describe('docs/library.md', () => {
  for (const section of readFileSync('docs/library.md', 'utf8').split(/^## /m)) {
    const [heading] = section.split('\n', 1);
    for (const [, code] of section.matchAll(/```js\n(.*?)```/gs)) {
      it(`has an example of ${heading} that runs`, async () => {
        const desk = await Desk.open(code);
        try {
          assert.match(await desk.runProgram(code), PRINTS[heading] ?? /\S/);
        } finally {
          await desk.close();
        }
      });
    }
  }
});
