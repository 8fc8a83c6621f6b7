/**
 * A graph is kept as blocks of a few hundred statements, so that a page reads only the blocks that it needs. Where a
 * block ends depends on its content alone, so the two views of a record, and its versions, share most of their blocks.
 */
import { inflateSync } from 'node:zlib';
import { LAYOUT } from '../../mapping/layout/layout.js';
import { InputError } from '../../problem.js';
import { type Graph, literal, Resource, type Term } from '../../rdf/graph.js';
import { intern } from '../../values/strings.js';
import { hashOf } from './node-keys.js';

/** The statements of a block. */
export interface BlockContent {
  resources: Resource[];
  /** Given when the block holds nothing but values of this one predicate, which one subject has in bulk. */
  bulk?: string;
}

/** A number is the position of an IRI in the block's list, a string a plain literal, and a list any other literal. */
type WrittenTerm = number | string | [text: string, language: string, datatype: number];
/** Each resource is its subject, then a predicate and an object for each statement. */
type WrittenBlock = [iris: string[], resources: WrittenTerm[][], isBulk: boolean];

const FEWEST_STATEMENTS = 300;
const MOST_STATEMENTS = 2000;
/** Once a block is long enough, it ends before one subject in this many. */
const SUBJECTS_TO_AN_END = 32;
/** More values of one predicate than this, or a longer layout, would slow every reading of their subject. */
const BULK_VALUES = 64;
const BULK_LAYOUT = 4000;

/** Cuts a graph into blocks, in the order of its subjects. */
export function* cutIntoBlocks(graph: Graph): Generator<BlockContent> {
  let [resources, bulky, size]: [Resource[], BlockContent[], number] = [[], [], 0];
  for (const resource of graph.resources()) {
    if (resource.predicates.length === 0) continue;
    if (size >= MOST_STATEMENTS || (size >= FEWEST_STATEMENTS && mayStartBlock(resource.iri))) {
      yield { resources };
      yield* bulky;
      [resources, bulky, size] = [[], [], 0];
    }
    const rest = setBulkAside(resource, bulky);
    resources.push(rest);
    size += rest.predicates.length;
  }
  if (resources.length > 0) yield { resources };
  yield* bulky;
}

/** A block as JSON, not yet compressed. */
export function writeBlock({ resources, bulk }: BlockContent): string {
  const positions = new Map<string, number>();
  const position = (iri: string): number => positions.get(iri) ?? positions.set(iri, positions.size).size - 1;
  const written = resources.map(({ iri, predicates, objects }) => {
    const terms: WrittenTerm[] = [position(iri)];
    for (let i = 0; i < predicates.length; i++) {
      const object = objects[i] as Term;
      terms.push(position(predicates[i] as string));
      if (typeof object === 'string') terms.push(position(object));
      else if (!object.language && !object.datatype) terms.push(object.text);
      else terms.push([object.text, object.language, position(object.datatype)]);
    }
    return terms;
  });
  return JSON.stringify([[...positions.keys()], written, bulk !== undefined] satisfies WrittenBlock);
}

/** Reads a compressed block. */
export function readBlock(bytes: Uint8Array): BlockContent {
  const [iris, written, isBulk] = unlessDamaged((): WrittenBlock => JSON.parse(inflate(bytes)));
  const terms: string[] = [];
  const vocabulary = (position: number): string => (terms[position] ??= intern(iris[position] as string));
  const resources = written.map((row) => {
    const resource = new Resource(iris[row[0] as number] as string);
    for (let i = 1; i < row.length; i += 2) {
      const object = row[i + 1] as WrittenTerm;
      resource.predicates.push(vocabulary(row[i] as number));
      if (typeof object === 'number') resource.objects.push(iris[object] as string);
      else if (typeof object === 'string') resource.objects.push(literal(object));
      else resource.objects.push(literal(object[0], object[1], vocabulary(object[2])));
    }
    return resource;
  });
  return { resources, bulk: isBulk ? resources[0]?.predicates[0] : undefined };
}

/** The subjects of a compressed block that have a text which, as JSON, fits a pattern. Most blocks need no parsing to tell. */
export function subjectsSaying(bytes: Uint8Array, pattern: RegExp): string[] {
  if (!unlessDamaged(() => pattern.test(inflate(bytes)))) return [];
  const says = (object: Term): boolean => typeof object !== 'string' && pattern.test(JSON.stringify(object.text));
  return readBlock(bytes).resources.flatMap(({ iri, objects }) => (objects.some(says) ? iri : []));
}

function inflate(bytes: Uint8Array): string {
  return inflateSync(bytes, { chunkSize: 1 << 16 }).toString();
}

function unlessDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch {
    const message = 'statements in the store are damaged; restore a backup, or load their record again with --force';
    throw new InputError({ code: 'store-damaged', message });
  }
}

/** A node stays in one block with its details. */
function mayStartBlock(iri: string): boolean {
  return !iri.includes('#') && hashOf(iri, iri.lastIndexOf('/')) % SUBJECTS_TO_AN_END === 0;
}

function setBulkAside(resource: Resource, bulky: BlockContent[]): Resource {
  const layout = resource.first(LAYOUT);
  const bulks = new Set(layout && typeof layout !== 'string' && layout.text.length > BULK_LAYOUT ? [LAYOUT] : []);
  if (resource.predicates.length > BULK_VALUES) {
    const counts = new Map<string, number>();
    for (const predicate of resource.predicates) counts.set(predicate, (counts.get(predicate) ?? 0) + 1);
    for (const [predicate, count] of counts) if (count > BULK_VALUES) bulks.add(predicate);
  }
  if (bulks.size === 0) return resource;
  for (const bulk of bulks) {
    const values = resource.all(bulk);
    for (let start = 0; start < values.length; start += MOST_STATEMENTS) {
      const part = new Resource(resource.iri);
      for (const value of values.slice(start, start + MOST_STATEMENTS)) part.append(bulk, value);
      bulky.push({ resources: [part], bulk });
    }
  }
  const rest = new Resource(resource.iri);
  for (const [predicate, object] of resource.statements()) if (!bulks.has(predicate)) rest.append(predicate, object);
  return rest;
}
