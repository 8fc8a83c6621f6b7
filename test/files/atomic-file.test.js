import assert from 'node:assert/strict';
import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { AtomicFile, replaceFile } from '../../dist/files/atomic-file.js';
import { folderWith } from '../support/cli.js';

describe('a file that is written whole or not at all', () => {
  it('leaves the old content until it is committed', () => {
    const path = join(folderWith({ a: 'old' }), 'a');
    const file = new AtomicFile(path);
    file.write('new');
    assert.equal(readFileSync(path, 'utf8'), 'old');
    file.commit();
    assert.equal(readFileSync(path, 'utf8'), 'new');
  });

  it('leaves nothing when it is discarded', () => {
    const folder = folderWith();
    const file = new AtomicFile(join(folder, 'a'));
    file.write('half');
    file.discard();
    assert.deepEqual(readdirSync(folder), []);
  });

  it('follows a link that the user named, but not one that a record named', () => {
    const folder = folderWith({ real: 'old' });
    const [link, real] = [join(folder, 'link'), join(folder, 'real')];
    symlinkSync(real, link);
    const file = new AtomicFile(link);
    file.write('named');
    file.commit();
    assert.ok(lstatSync(link).isSymbolicLink());
    replaceFile(link, 'record');
    assert.deepEqual([readFileSync(real, 'utf8'), readFileSync(link, 'utf8')], ['named', 'record']);
  });
});
