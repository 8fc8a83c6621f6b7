import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

/** The built command. */
export const BIN = fileURLToPath(new URL('../../dist/cli/launch.cjs', import.meta.url));

/** Measuring the coverage of a command that is started would take longer than the command does. */
export const UNCOVERED = { NODE_V8_COVERAGE: '' };

/** Runs the command to its end, and gives `{ status, stdout, stderr }`. */
export async function run(args, { input, cwd, env } = {}) {
  const child = spawn(process.execPath, [BIN, ...args], { cwd, env: { ...process.env, ...UNCOVERED, ...env } });
  child.stdin.on('error', () => {}).end(input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status, stdout, stderr };
}

let scratch;

/** A new folder that holds `files` (content by relative path) and is removed when the tests end. */
export function folderWith(files = {}) {
  if (!scratch) {
    scratch = mkdtempSync(join(tmpdir(), 'eac-rdf-test-'));
    process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  }
  const folder = mkdtempSync(join(scratch, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
