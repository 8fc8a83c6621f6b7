import { resolve } from 'node:path';
import type { ConvertOptions } from '../convert/convert-options.js';
import type { Mappings } from '../mapping/load-mappings.js';

/** What is laid over the built-in mappings. A record keeps its own, as the way back needs those of the way in. */
export interface Rules {
  profile?: string;
  /** Absolute paths. */
  files?: string[];
}

const loaded = new Map<string, Mappings>();

/** The rules that some options choose, or undefined for the built-in ones. */
export function rulesOf({ profile, mappingFiles }: ConvertOptions): Rules | undefined {
  return profile || mappingFiles?.length ? { profile, files: mappingFiles?.map((file) => resolve(file)) } : undefined;
}

/** The mappings with some rules laid over them. Each choice is read once. */
export async function mappingsWith(rules: Rules = {}): Promise<Mappings> {
  const { loadMappings } = await import('../mapping/load-mappings.js');
  const key = JSON.stringify([rules.profile, rules.files]);
  const mappings = loaded.get(key) ?? loadMappings(rules);
  loaded.set(key, mappings);
  return mappings;
}

export function sameRules(a: Rules | undefined, b: Rules | undefined): boolean {
  return a?.profile === b?.profile && (a?.files ?? []).join('\n') === (b?.files ?? []).join('\n');
}
