/** A request that the API does not allow. It is answered with status 400. */
export class RequestError extends Error {
  override name = 'RequestError';
}

/** One query of a batch, with every list a list and every value a string. */
export interface Query {
  text: string;
  types: string[];
  allTypes: boolean;
  limit: number;
  properties: { id: string; values: string[] }[];
}

/** A request for the values of properties. */
export interface Extension {
  ids: string[];
  properties: string[];
}

/** The most queries in a batch, and the most ids in an extension. */
const MOST_IN_BATCH = 1000;
const MOST_PROPERTIES = 50;
const MOST_CANDIDATES = 100;
const LONGEST_NAME = 1000;

/** Reads the `queries` parameter. */
export function readQueries(parameter: unknown): [key: string, query: Query][] {
  const batch = Object.entries(object(parameter, 'queries'));
  return atMost(batch, MOST_IN_BATCH, 'queries').map(([key, value]) => {
    if (!isObject(value))
      throw new RequestError(`the query "${key}" must be an object, such as {"query":"Ada Verrill"}`);
    const properties = atMost(list(value.properties), MOST_PROPERTIES, 'properties').map((property) => {
      if (!isObject(property) || typeof property.pid !== 'string') {
        throw new RequestError(`each property of the query "${key}" needs a "pid" and a "v"`);
      }
      return { id: property.pid, values: texts(property.v).slice(0, MOST_PROPERTIES) };
    });
    const limit = Number(value.limit) >= 1 ? Math.min(Math.floor(Number(value.limit)), MOST_CANDIDATES) : 10;
    const text = (texts(value.query)[0] ?? '').slice(0, LONGEST_NAME);
    return [key, { text, types: texts(value.type), allTypes: value.type_strict === 'all', limit, properties }];
  });
}

/** Reads the `extend` parameter. */
export function readExtension(parameter: unknown): Extension {
  const { ids, properties } = object(parameter, 'extend');
  if (!Array.isArray(ids) || !Array.isArray(properties))
    throw new RequestError('extend needs the lists "ids" and "properties"');
  return {
    ids: atMost(texts(ids), MOST_IN_BATCH, 'ids'),
    properties: atMost(texts(properties), MOST_PROPERTIES, 'properties'),
  };
}

function object(parameter: unknown, name: string): Record<string, unknown> {
  let value = parameter;
  try {
    if (typeof parameter === 'string') value = JSON.parse(parameter);
  } catch (error) {
    throw new RequestError(`${name} is not JSON: ${(error as Error).message}`);
  }
  if (!isObject(value)) throw new RequestError(`${name} must be one JSON object`);
  return value;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function list(value: unknown): unknown[] {
  return value === undefined || value === null ? [] : Array.isArray(value) ? value : [value];
}

/** A value may be a string, a number, an entity with an `id`, or a list of those. */
function texts(value: unknown): string[] {
  return list(value)
    .map((each) => (isObject(each) ? each.id : each))
    .filter((each) => typeof each === 'string' || typeof each === 'number')
    .map(String)
    .filter((text) => text.trim());
}

function atMost<T>(items: T[], most: number, name: string): T[] {
  if (items.length > most) throw new RequestError(`send at most ${most} ${name} at a time`);
  return items;
}
