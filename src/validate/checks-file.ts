import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readCheckedYaml } from '../input/checked-yaml.js';
import { PathError, parsePath } from '../mapping/rules/path.js';
import type { Problem } from '../problem.js';

/** One house rule, as `mappings/checks.schema.json` describes it. */
export interface Check {
  in: string;
  require?: string | string[];
  atMost?: number;
  forbid?: string | string[];
  values?: string[];
  pattern?: string;
  minWords?: number;
  maxWords?: number;
  severity?: Problem['severity'];
  because?: string;
}

/** A file of house rules. */
export interface HouseRules {
  title: string;
  for?: string[];
  checks: Check[];
}

const MAPPINGS = new URL('../../mappings/', import.meta.url);

/** The file of a built-in profile's house rules, if it has any. */
export function checksOfProfile(profile: string): string | undefined {
  const folder = new URL('profiles/', MAPPINGS);
  const name = `${profile}.checks.yaml`;
  return readdirSync(folder).includes(name) ? fileURLToPath(new URL(name, folder)) : undefined;
}

/** Reads a file of house rules. A mistake in it is a `UsageError` that names the line. */
export function readHouseRules(file: string): HouseRules {
  const schema = JSON.parse(readFileSync(new URL('checks.schema.json', MAPPINGS), 'utf8'));
  const { value: rules, mistakeAt } = readCheckedYaml<HouseRules>(file, schema, 'these checks');
  for (const [index, check] of rules.checks.entries()) {
    try {
      for (const path of [check.in, check.require ?? [], check.forbid ?? []].flat()) parsePath(path);
      new RegExp(check.pattern ?? '', 'u');
    } catch (error) {
      if (!(error instanceof PathError || error instanceof SyntaxError)) throw error;
      throw mistakeAt(['checks', index], error.message);
    }
  }
  return rules;
}
