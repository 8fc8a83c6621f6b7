import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Ajv, type ErrorObject } from 'ajv';
import { isNode, LineCounter, parseDocument } from 'yaml';
import { decodeText } from '../input/encoding.js';
import { PathError, parsePath } from '../mapping/rules/path.js';
import { type Problem, UsageError } from '../problem.js';
import { nearMiss } from '../values/near-miss.js';
import { either } from './message-words.js';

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

/** Reads a file of house rules. A mistake in it is a {@link UsageError} that names the line. */
export function readHouseRules(file: string): HouseRules {
  const lineCounter = new LineCounter();
  const document = parseDocument(textOf(file), { lineCounter, prettyErrors: false });
  const mistake = (offset: number, message: string) =>
    new UsageError(`${file}:${lineCounter.linePos(offset).line || 1}: ${message}`);
  const offsetOf = (keys: unknown[]): number => {
    const node = document.getIn(keys, true);
    return (isNode(node) && node.range?.[0]) || 0;
  };

  const [syntax] = document.errors;
  if (syntax) throw mistake(syntax.pos[0], `this is not valid YAML: ${syntax.message}`);
  const schema = JSON.parse(readFileSync(new URL('checks.schema.json', MAPPINGS), 'utf8'));
  const isSound = new Ajv({ allowUnionTypes: true, verbose: true }).compile<HouseRules>(schema);
  let rules: unknown;
  try {
    rules = document.toJS();
  } catch (error) {
    throw mistake(0, `this is not valid YAML: ${(error as Error).message}`);
  }
  if (!isSound(rules)) {
    const { keys, message } = explain(isSound.errors?.[0] as ErrorObject);
    throw mistake(offsetOf(keys), message);
  }
  for (const [index, check] of rules.checks.entries()) {
    try {
      for (const path of [check.in, check.require ?? [], check.forbid ?? []].flat()) parsePath(path);
      new RegExp(check.pattern ?? '', 'u');
    } catch (error) {
      if (!(error instanceof PathError || error instanceof SyntaxError)) throw error;
      throw mistake(offsetOf(['checks', index]), error.message);
    }
  }
  return rules;
}

function textOf(file: string): string {
  try {
    return decodeText(readFileSync(file));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(`${file}: cannot read these checks: ${code === 'ENOENT' ? 'there is no such file' : message}`);
  }
}

function explain({ instancePath, keyword, params, parentSchema, message }: ErrorObject): {
  keys: string[];
  message: string;
} {
  const keys = instancePath.split('/').slice(1);
  if (keyword === 'additionalProperties') {
    const key: string = params.additionalProperty;
    const known = Object.keys(parentSchema?.properties ?? {});
    const guess = nearMiss(key, known);
    const advice = guess ? `did you mean "${guess}"?` : `use ${either(known, known.length)}`;
    return { keys: [...keys, key], message: `"${key}" is not a key here; ${advice}` };
  }
  const allowed = params.allowedValues ?? (params.allowedValue && [params.allowedValue]);
  const subject = keys.findLast((key) => !/^\d+$/.test(key));
  return {
    keys,
    message: `${subject ? `"${subject}"` : 'the file'} ${allowed ? `must be ${either(allowed)}` : message}`,
  };
}
