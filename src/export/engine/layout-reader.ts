import {
  LAYOUT_VERSION,
  type Layout,
  type LayoutPart,
  NODE_SLOT,
  type Shape,
  WHOLE_SLOT,
} from '../../mapping/layout/layout.js';
import { parsePlace } from '../../mapping/rules/path.js';
import { DIGEST_LENGTH } from '../../model/digest.js';

/** A layout that cannot be used. The message completes "the layout …". */
export class LayoutError extends Error {}

const NAME = /^(?:\{[^{}]*\}|(?:xml|xlink|xsi):)?[^\s<>&"'=/{}:\d.-][^\s<>&"'=/{}:]*$/;
const MAX_DEPTH = 5000;

const isText = (value: unknown): value is string => typeof value === 'string';
const isTable = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isOptional = (value: unknown, test: (value: unknown) => boolean): boolean => value === undefined || test(value);

function demand(condition: boolean, what: string): asserts condition {
  if (!condition) throw new LayoutError(`is damaged: ${what}`);
}

/** Reads a record's layout, and checks all of it. */
export function readLayout(text: string): Layout {
  const data = parse(text);
  const { version, prefixes } = data;
  demand(typeof version === 'number', 'it has no version');
  if (version > LAYOUT_VERSION)
    throw new LayoutError(`is of version ${version}, which needs a later release of eac-rdf`);
  demand(isText(data.dialect) && isText(data.namespace), 'it names no dialect');
  demand(isOptional(data.derived, isText), 'its list of derived statements is no text');
  demand(
    isOptional(
      prefixes,
      (table) =>
        isTable(table) &&
        Object.values(table).every((prefix) => prefix === '' || (isText(prefix) && NAME.test(prefix))),
    ),
    'a prefix is no name',
  );
  for (const around of [data.before, data.after]) {
    demand(
      isOptional(around, (nodes) => Array.isArray(nodes) && nodes.every(isRemark)),
      'something but comments stands around the record',
    );
  }
  return checkPart(data) as Layout;
}

/** Reads the layout of a node that has its own. */
export function readLayoutPart(text: string): LayoutPart {
  return checkPart(parse(text));
}

function parse(text: string): Record<string, unknown> {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    demand(false, 'it is not JSON');
  }
  demand(isTable(data), 'it is not a JSON object');
  return data;
}

function checkPart(data: Record<string, unknown>): LayoutPart {
  const { shapes, tree } = data;
  demand(Array.isArray(shapes) && shapes.every(isShape), 'a shape cannot be read');
  demand(
    Array.isArray(tree) && typeof tree[0] === 'number' && isNode(tree, shapes, 0),
    'its tree does not fit its shapes',
  );
  return data as unknown as LayoutPart;
}

function isShape(shape: unknown): shape is Shape {
  if (!Array.isArray(shape)) return false;
  const [name, attributes = {}, slots = []] = shape;
  if (!isText(name) || !NAME.test(name) || !isTable(attributes) || !Array.isArray(slots)) return false;
  for (const key in attributes)
    if (!NAME.test(key) || (attributes[key] !== null && !isText(attributes[key]))) return false;
  return slots.every(
    (slot) => Array.isArray(slot) && slot.length >= 4 && slot.every(isText) && isPlace(slot[0] as string),
  );
}

function isPlace(at: string): boolean {
  try {
    return at === NODE_SLOT || at === WHOLE_SLOT || Boolean(parsePlace(at));
  } catch {
    return false;
  }
}

function isRemark(node: unknown): boolean {
  if (!Array.isArray(node) || !node.every(isText)) return false;
  const [kind, first = '', second = ''] = node;
  if (kind === 'comment') return node.length === 2 && !first.includes('--') && !first.endsWith('-');
  return kind === 'instruction' && node.length === 3 && /^[^\s<>?]+$/.test(first) && !second.includes('?>');
}

function isNode(node: unknown, shapes: Shape[], depth: number): boolean {
  if (node === 0 || isText(node)) return true;
  if (!Array.isArray(node) || depth > MAX_DEPTH) return false;
  const [kind, first, second] = node;
  if (kind === 'run' || kind === 'held') return Number.isInteger(first) && first > 0 && isText(second);
  if (kind !== 'block' && typeof kind !== 'number') return isRemark(node);
  const shape = kind === 'block' ? undefined : shapes[kind];
  if (
    !isText(first) ||
    (shape ? first.length !== DIGEST_LENGTH * (shape[2]?.length ?? 0) : kind !== 'block' || !isText(second))
  )
    return false;
  for (let i = shape ? 2 : 3; i < node.length; i++) if (!isNode(node[i], shapes, depth + 1)) return false;
  return true;
}
