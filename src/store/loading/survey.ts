import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ConvertOptions } from '../../convert/convert-options.js';
import { settingsOf } from '../../convert/worker-settings.js';
import { type InputFile, listInputs } from '../../input/list-inputs.js';
import { InputError } from '../../problem.js';
import { rulesOf } from '../record-rules.js';

/** A file of a load, as a first look at it shows it. */
export interface Surveyed {
  kind: InputFile['kind'];
  bytes: number;
  /** Of its content and of all else that decides its statements. A file that cannot be read has none. */
  fingerprint?: string;
}

const PACKAGE = fileURLToPath(new URL('../../../', import.meta.url));

/** Whether a path is of a file or a folder, and so can be read twice, unlike a pipe. */
export function isLasting(path: string): boolean {
  const stats = path === '-' ? undefined : statSync(path, { throwIfNoEntry: false });
  return stats !== undefined && (stats.isFile() || stats.isDirectory());
}

/**
 * The files under some paths, by absolute path. Their content is hashed, which takes a hundredth of the time of
 * converting it, and is not misled by the dates of a copy or a checkout.
 */
export async function survey(paths: string[], options: ConvertOptions): Promise<Map<string, Surveyed>> {
  const { includeInternal: _, ...settings } = settingsOf(options);
  const start = createHash('sha1').update(JSON.stringify({ ...settings, mappingFiles: rulesOf(options)?.files }));
  for (const file of filesOfTheRules(options)) start.update(readFileSync(file));
  const files = new Map<string, Surveyed>();
  for await (const file of listInputs(paths.filter(isLasting), settings.limits)) {
    if ('severity' in file) continue;
    const found: Surveyed = { kind: file.kind, bytes: 0 };
    files.set(resolve(file.name), found);
    const hash = start.copy();
    try {
      for await (const chunk of file.chunks()) {
        hash.update(chunk);
        found.bytes += chunk.length;
      }
      found.fingerprint = hash.digest('base64url');
    } catch (error) {
      // It is reported when the file is read for its records.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return files;
}

/** The package's manifest stands for its code. */
function filesOfTheRules({ mappingFiles = [] }: ConvertOptions): string[] {
  const mappings = join(PACKAGE, 'mappings');
  const names = readdirSync(mappings, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.yaml'));
  return [join(PACKAGE, 'package.json'), ...names.sort().map((name) => join(mappings, name)), ...mappingFiles];
}
