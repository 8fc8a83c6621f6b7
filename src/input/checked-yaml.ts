import { readFileSync } from 'node:fs';
import { Ajv, type ErrorObject } from 'ajv';
import { isNode, LineCounter, parseDocument } from 'yaml';
import { UsageError } from '../problem.js';
import { either } from '../values/counts.js';
import { nearMiss } from '../values/near-miss.js';
import { decodeText } from './encoding.js';

/** What a file holds, and a way to blame a part of it. */
export interface CheckedYaml<T> {
  value: T;
  mistakeAt(keys: unknown[], message: string): UsageError;
}

/** Reads a user's YAML file that a JSON Schema describes. A mistake in it is a {@link UsageError} that names the line. */
export function readCheckedYaml<T>(file: string, schema: object, what: string): CheckedYaml<T> {
  const lineCounter = new LineCounter();
  const document = parseDocument(textOf(file, what), { lineCounter, prettyErrors: false });
  const mistake = (offset: number, message: string) =>
    new UsageError(`${file}:${lineCounter.linePos(offset).line || 1}: ${message}`);
  const mistakeAt = (keys: unknown[], message: string) => {
    const node = document.getIn(keys, true);
    return mistake((isNode(node) && node.range?.[0]) || 0, message);
  };

  const [syntax] = document.errors;
  if (syntax) throw mistake(syntax.pos[0], `this is not valid YAML: ${syntax.message}`);
  const isSound = new Ajv({ allowUnionTypes: true, verbose: true }).compile<T>(schema);
  let value: unknown;
  try {
    value = document.toJS() ?? {};
  } catch (error) {
    throw mistake(0, `this is not valid YAML: ${(error as Error).message}`);
  }
  if (isSound(value)) return { value, mistakeAt };
  const { keys, message } = explain(isSound.errors?.[0] as ErrorObject);
  throw mistakeAt(keys, message);
}

function textOf(file: string, what: string): string {
  try {
    return decodeText(readFileSync(file));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(`${file}: cannot read ${what}: ${code === 'ENOENT' ? 'there is no such file' : message}`);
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
  const wanted = allowed
    ? either(allowed)
    : (keyword === 'pattern' || keyword === 'type') && parentSchema?.pattern && parentSchema.description;
  const subject = keys.findLast((key) => !/^\d+$/.test(key));
  return {
    keys,
    message: `${subject ? `"${subject}"` : 'the file'} ${wanted ? `must be ${wanted}` : message}`,
  };
}
