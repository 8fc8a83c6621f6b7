import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { folderWith } from '../support/cli.js';

const SCRIPT = fileURLToPath(new URL('../../scripts/check-structure.js', import.meta.url));

function faultsIn(files) {
  const { status, stderr } = spawnSync(process.execPath, [SCRIPT, folderWith(files)], { encoding: 'utf8' });
  assert.equal(status, stderr ? 1 : 0);
  return stderr;
}

describe("the check of the code's structure", () => {
  it('passes imports that run down or sideways', () => {
    assert.equal(faultsIn({ 'rdf/a.ts': "import '../xml/b.js';\nimport { c } from '../problem.js';" }), '');
  });

  it('finds an import that runs up, even a lazy one', () => {
    assert.match(faultsIn({ 'xml/a.ts': "\nawait import('../store/b.js');" }), /^xml\/a.ts:2: xml imports store/);
  });

  it('finds an import of one direction by the other', () => {
    assert.match(faultsIn({ 'export/a.ts': "import '../convert/b.js';" }), /what needs both belongs in exchange/);
  });

  it('finds a cycle inside a row', () => {
    const files = { 'xml/a.ts': "import '../rdf/b.js';", 'rdf/b.ts': "export { a } from '../xml/a.js';" };
    assert.match(faultsIn(files), /leads back/);
  });

  it('finds two files of one name, but for a command and the function that it calls', () => {
    assert.match(faultsIn({ 'xml/tree.ts': '', 'model/tree.ts': '' }), /has the same name/);
    assert.equal(faultsIn({ 'library/load.ts': '', 'cli/commands/load.ts': '' }), '');
  });

  it('finds a term of RiC-O outside the model, but not in a comment', () => {
    for (const code of ["rico('title');", "['title'].map(rico);", "ask('ASK { ?s rico:title ?o }');"]) {
      assert.match(faultsIn({ 'site/a.ts': code }), /^site\/a.ts:1: .* is a term of RiC-O/);
      assert.equal(faultsIn({ 'model/a.ts': code, 'site/b.ts': `// ${code}` }), '');
    }
  });

  it("finds an element's name", () => {
    assert.match(faultsIn({ 'xml/a.ts': '// Reads biogHist.' }), /"biogHist" belongs in mappings/);
  });
});
