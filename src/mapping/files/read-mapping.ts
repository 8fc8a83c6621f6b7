import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { ErrorObject, ValidateFunction } from 'ajv';
import type * as Yaml from 'yaml';
import { UsageError } from '../../problem.js';
import { MAPPING_FORMAT, type MappingSource } from './mapping-source.js';
import { type Data, type Locate, normalise } from './normalise.js';
import { upgradeFormat1 } from './upgrade-format-1.js';

// The YAML parser and the schema checker cost more than converting a small file, so they load on first use.
const require = createRequire(import.meta.url);
let checker: ValidateFunction | undefined;

function schemaChecker(): ValidateFunction {
  if (!checker) {
    const { Ajv } = require('ajv') as typeof import('ajv');
    const schema = readFileSync(new URL('../../../mappings/mapping.schema.json', import.meta.url), 'utf8');
    checker = new Ajv({ allErrors: true, allowUnionTypes: true, verbose: true, strictTypes: false }).compile(
      JSON.parse(schema),
    );
  }
  return checker;
}

/** Parses and checks the text of a mapping file, giving one source for each YAML document in it. */
export function readMapping(text: string, file: string): MappingSource[] {
  const yaml = require('yaml') as typeof Yaml;
  const lineCounter = new yaml.LineCounter();
  // A no-break space, pasted from a page, looks like a space to everyone but YAML.
  const documents = yaml.parseAllDocuments(text.replace(/(?<=^[ \u00a0]*|[:,-])\u00a0/gm, ' '), {
    lineCounter,
    prettyErrors: false,
    merge: true,
  });
  const at = (offset: number): string => `${file}:${lineCounter.linePos(offset).line}`;
  if (documents.length === 0)
    throw new UsageError(`${file}:1: the mapping file is empty; begin it with "format: ${MAPPING_FORMAT}"`);

  return documents.map((document) => {
    const [syntaxError] = document.errors;
    if (syntaxError) {
      const advice = /reserved character @/.test(syntaxError.message)
        ? '; put quotes around a path that starts with @'
        : '';
      throw new UsageError(`${at(syntaxError.pos[0])}: this is not valid YAML: ${syntaxError.message}${advice}`);
    }
    const locate: Locate = (keys) => at(offsetOf(yaml, document, keys));
    const written = toData(document, locate) as Data | null;
    const format = written?.format;
    if (typeof format === 'number' && format > MAPPING_FORMAT) {
      throw new UsageError(`${locate(['format'])}: format ${format} needs a later release of eac-rdf; upgrade it`);
    }
    const data = written && format === 1 ? upgradeFormat1(written, locate) : written;
    const check = schemaChecker();
    if (!check(data)) throw new UsageError(explain(check.errors ?? [], locate));
    return normalise(data as Data, locate);
  });
}

function toData(document: Yaml.Document, locate: Locate): unknown {
  try {
    return document.toJS({ maxAliasCount: 1000 });
  } catch (error) {
    throw new UsageError(`${locate([])}: this is not valid YAML: ${(error as Error).message}`);
  }
}

/** Where the key at the end of a path of keys stands, or the last key on the way that exists. */
function offsetOf(yaml: typeof Yaml, document: Yaml.Document, keys: (string | number)[]): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const key of keys) {
    let marker: unknown;
    if (yaml.isMap(node)) {
      const pair = node.items.find((item) => String(yaml.isScalar(item.key) ? item.key.value : '') === String(key));
      [marker, node] = [pair?.key, pair?.value];
    } else if (yaml.isSeq(node)) {
      marker = node = node.items[Number(key)];
    }
    if (!yaml.isNode(marker)) break;
    offset = marker.range?.[0] ?? offset;
  }
  return offset;
}

function wording({ keyword, params, data, message = 'is wrong' }: ErrorObject): string {
  if (keyword === 'const') return `must be ${params.allowedValue}, with no quotes`;
  if (keyword === 'type' && data === null) return 'has no value; give it one, or take the line out';
  if (keyword === 'pattern' && /:/.test(params.pattern)) return 'must be a term such as rdfs:label, or <an IRI>';
  return message;
}

/** The deepest of the schema's complaints, which is the one nearest to the mistake. */
function explain(errors: ErrorObject[], locate: Locate): string {
  const depth = (error: ErrorObject): number =>
    2 * error.instancePath.split('/').length + (error.keyword === 'additionalProperties' ? 1 : 0);
  const error = errors.reduce((deepest, each) => (depth(each) > depth(deepest) ? each : deepest));
  const keys = error.instancePath
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  const subject = keys.length > 0 ? `"${keys.at(-1)}"` : 'the file';
  if (error.keyword === 'additionalProperties') {
    const key = String(error.params.additionalProperty);
    const known = Object.keys(error.parentSchema?.properties ?? {}).join(', ');
    return `${locate([...keys, key])}: "${key}" is not a key of ${subject}; use one of ${known}`;
  }
  const allowed = error.keyword === 'enum' ? `: ${error.params.allowedValues.join(', ')}` : '';
  const message = wording(error);
  return `${locate(keys)}: ${subject} ${message}${allowed}`;
}
