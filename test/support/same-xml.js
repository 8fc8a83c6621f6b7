import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const SHARED = fileURLToPath(new URL('../../../shared/', import.meta.url));

/** Has xml_same.py, the independent judge of a round trip, compare two folders. */
export async function assertSameXml(source, exported) {
  const [failed, verdict] = await new Promise((resolve) => {
    const args = [join(SHARED, 'tools/xml_same.py'), source, exported];
    execFile('python3', args, (error, stdout, stderr) => resolve([error, stdout + stderr]));
  });
  assert.ok(!failed, verdict);
}
