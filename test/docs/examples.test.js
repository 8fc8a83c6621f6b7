import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareRecords } from '../../dist/xml/compare.js';
import { parseXml } from '../../dist/xml/parse.js';
import { MAPPINGS } from '../support/engine.js';
import { blocksOf, commandsIn, Desk, hasCurl, NOT_RUN, PAGES } from '../support/manual.js';

const ADA = 'agents/ada-verrill.xml';
const commandsOf = (page) =>
  blocksOf(page).flatMap(({ language, code }) => (language === 'sh' ? commandsIn(code) : []));

function assertOneNameChanged(desk) {
  assert.equal(desk.read(`records/${ADA}`), desk.read(`examples/${ADA}`).replace('>A. M. V.<', '>Ada M. V.<'));
}

/** What some pages need beforehand, and what they promise beyond commands that succeed. Every page is followed. */
const PARTICULARS = {
  'README.md': { bare: true, after: (desk) => assert.match(desk.read('new/ada-verrill.xml'), /<eac /) },
  'docs/tutorial.md': {
    bare: true,
    after(desk) {
      assert.doesNotMatch(desk.printed, /warning/);
      assert.match(desk.read('public/index.html'), /<h1/);
      assertOneNameChanged(desk);
    },
  },
  'docs/upgrading.md': {
    bare: true,
    before({ folder }) {
      cpSync('test/store/fixtures/format-1/store', join(folder, 'archive'), { recursive: true });
      cpSync('test/store/fixtures/format-1/xml', join(folder, 'records'), { recursive: true });
    },
    after: ({ printed }) => assert.match(printed, /^Upgraded 4 records.*^Migrated the store/ms),
  },
  'docs/store.md': {
    after(desk) {
      assert.match(desk.printed, /Verrill family.*Changed 1 record.*Exported 14 .*Removed 1 .*Removing 1 record/s);
      assert.match(desk.read('xml/ada-verrill.xml'), /people\.example\.org\/7/);
    },
  },
  'docs/editing.md': {
    async after(desk) {
      assert.match(desk.read('records/agents/nora-verrill.xml'), /<fromDate standardDate="1889">1889</);
      const [source, edited] = [`examples/${ADA}`, 'edited/ada-verrill.xml'].map((file) => parseXml(desk.read(file)));
      const differences = compareRecords(source, edited, MAPPINGS.dialect('eac2').model);
      assert.deepEqual(
        differences.map(({ found }) => found),
        ['"Ada M. V."', '<identityId>'],
      );
      await desk.run('eac-rdf export --store archive -o after');
      assert.match(desk.read('after/harbour-records.xml'), /id="board".*id="tide-tables".*id="observatory"/s);
      assert.match(desk.read('after/ada-verrill.xml'), /<part[^>]*>Margit</);
    },
  },
  'docs/in-place.md': { after: assertOneNameChanged },
  'docs/linking.md': { after: (desk) => assert.match(desk.read('new-agents/harbour-board.xml'), /<eac /) },
  'docs/reconciliation.md': {
    after(desk) {
      assert.match(desk.read('linked/ada-verrill.xml'), /wikidata\.org\/entity\/Q11/);
      assert.match(desk.read('links.txt'), /^Q11\tP3599\t"ada-verrill"/m);
    },
  },
  'docs/scale.md': { after: (desk) => assert.match(desk.read('xml/ada-verrill.xml'), /<recordId>ada-verrill</) },
};

describe('The commands in the manual', () => {
  // The reference of commands has a test file of its own, so that the two run side by side.
  for (const page of PAGES.filter((each) => each !== 'docs/commands.md')) {
    const commands = commandsOf(page).filter((command) => !NOT_RUN.some(([pattern]) => pattern.test(command)));
    if (commands.length === 0) continue;
    it(`run as ${page} shows them`, async function () {
      if (commands.some((command) => command.startsWith('curl ')) && !hasCurl()) this.skip();
      this.timeout(180000);
      const { bare, before, after } = PARTICULARS[page] ?? {};
      const desk = await Desk.open(bare ? undefined : commands.join('\n'));
      try {
        before?.(desk);
        await desk.follow(page);
        await after?.(desk);
      } finally {
        await desk.close();
      }
    });
  }

  it('stand only in blocks that are run', () => {
    const hidden = PAGES.flatMap((page) => [
      ...blocksOf(page).flatMap(({ language, code }) =>
        language === 'sh' ? [] : (code.match(/^(\$ )?(npx )?eac-rdf .*/gm) ?? []),
      ),
      ...(readFileSync(page, 'utf8').match(/^ {4}(npx )?eac-rdf .*/gm) ?? []),
    ]);
    assert.deepEqual(hidden, []);
  });

  it('still have each command that is excused, and each page with particulars', () => {
    const commands = PAGES.flatMap(commandsOf);
    assert.deepEqual(
      NOT_RUN.filter(([pattern]) => !commands.some((command) => pattern.test(command))),
      [],
    );
    for (const page of Object.keys(PARTICULARS)) assert.ok(commandsOf(page).length > 0, page);
  });
});
