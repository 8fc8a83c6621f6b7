// Installs the dependencies unless those of the lockfile are there, so that `npm start` and `npm test` work in a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);

function versionAt(folder) {
  const manifest = new URL(`${folder}/package.json`, root);
  return existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')).version : undefined;
}

const { packages } = JSON.parse(readFileSync(new URL('package-lock.json', root), 'utf8'));
const installed = Object.entries(packages).every(
  ([folder, { version, optional }]) => !folder || optional || versionAt(folder) === version,
);

if (!installed) {
  console.error('Installing dependencies…');
  const npm = [process.env.npm_execpath, 'ci', '--include=dev', '--ignore-scripts'];
  process.exitCode = spawnSync(process.execPath, npm, { cwd: root, stdio: ['ignore', 2, 2] }).status ?? 1;
}
