import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeText } from '../../input/encoding.js';
import { UsageError } from '../../problem.js';
import type { MappingSource } from './mapping-source.js';
import { readMapping } from './read-mapping.js';

const PACKAGE = fileURLToPath(new URL('../../../', import.meta.url));
const FOLDER = join(PACKAGE, 'mappings');
const CACHE = fileURLToPath(new URL('parsed.json', import.meta.url));

type Parsed = Record<string, { text: string; sources: MappingSource[] }>;
let parsed: Parsed | undefined;

/** The mapping files that come with the package, by name. */
export function builtIn(kind: 'dialects' | 'profiles'): Map<string, string> {
  const folder = join(FOLDER, kind);
  const files = existsSync(folder) ? readdirSync(folder).filter((file) => /^[^.]+\.yaml$/.test(file)) : [];
  return new Map(files.sort().map((file) => [basename(file, '.yaml'), join(folder, file)]));
}

/** The documents of a mapping file, each after those of the files that it includes. */
export function sourcesOf(file: string, includedBy: string[] = []): MappingSource[] {
  const path = resolve(file);
  if (includedBy.includes(path)) throw new UsageError(`${file}: this mapping file includes itself`);
  return documentsOf(file).flatMap((source) => [
    ...(source.include ?? [])
      .flatMap((included) => sourcesOf(join(dirname(file), included), [...includedBy, path]))
      .map((included) => (source.for && !included.for ? { ...included, for: source.for } : included)),
    source,
  ]);
}

function documentsOf(file: string): MappingSource[] {
  const text = textOf(file);
  const name = file.startsWith(FOLDER) ? relative(PACKAGE, file).replaceAll('\\', '/') : file;
  parsed ??= existsSync(CACHE) ? (JSON.parse(readFileSync(CACHE, 'utf8')) as Parsed) : {};
  // The text is compared, so an edited file takes effect with no new build.
  const known = Object.hasOwn(parsed, name) ? parsed[name] : undefined;
  if (known?.text === text) return known.sources;
  const sources = readMapping(text, name);
  parsed[name] = { text, sources };
  return sources;
}

function textOf(file: string): string {
  try {
    const bytes = readFileSync(file);
    return file.startsWith(FOLDER) ? bytes.toString() : decodeText(bytes);
  } catch (error) {
    const cause =
      (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'there is no such file' : (error as Error).message;
    throw new UsageError(`${file}: cannot read this mapping file: ${cause}`);
  }
}

/** Checks the package's own mapping files and stores them parsed, which spares each run that work. */
export function storeParsedMappings(): void {
  parsed = {};
  for (const file of [...builtIn('dialects').values(), ...builtIn('profiles').values()]) sourcesOf(file);
  writeFileSync(CACHE, JSON.stringify(parsed));
}
