import { crc32, deflateRawSync } from 'node:zlib';
import { readRecords } from '../../dist/input/read-records.js';
import { InputError } from '../../dist/problem.js';
import { DEFAULT_LIMITS } from '../../dist/xml/input-limits.js';
import { parseRecord } from '../../dist/xml/parse.js';
import { textOf } from '../../dist/xml/tree.js';

const ROOTS = ['eac-cpf', 'eac', 'ead', 'eadgrp'];

/** A file named `in.xml` that arrives `size` bytes at a time. */
export function fileOf(content, size = Number.POSITIVE_INFINITY) {
  const bytes = Buffer.from(content);
  return {
    name: 'in.xml',
    async *chunks() {
      for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
    },
  };
}

/** Reads and parses a file, or the content of one. `faults` has each problem as `line:column severity code`. */
export async function read(input, limitChanges = {}) {
  const limits = { ...DEFAULT_LIMITS, ...limitChanges };
  const documents = [];
  const problems = [];
  for await (const item of readRecords(input.chunks ? input : fileOf(input), { roots: ROOTS, limits })) {
    if ('severity' in item) {
      problems.push(item);
      continue;
    }
    try {
      const { document, warnings } = parseRecord(structuredClone(item), limits);
      documents.push(document);
      problems.push(...warnings);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(error.problem);
    }
  }
  return {
    documents,
    problems,
    texts: documents.map(({ root }) => textOf(root)),
    faults: problems.map(({ line, column, severity, code }) => `${line}:${column} ${severity} ${code}`),
  };
}

/** A zip archive of `files` (content by name). `flags` are the general purpose bits of each entry. */
export function zipOf(files, flags = 0) {
  const bodies = [];
  const directory = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(content)];
    const packed = deflateRawSync(bytes);
    const shared = [...words(20, flags, 8, 0, 33), ...longs(crc32(bytes), packed.length, bytes.length)];
    shared.push(...words(name.length, 0));
    const body = Buffer.concat([Buffer.from([...longs(0x04034b50), ...shared]), name, packed]);
    directory.push(
      Buffer.from([...longs(0x02014b50), ...words(20), ...shared, ...words(0, 0, 0), ...longs(0, offset)]),
      name,
    );
    bodies.push(body);
    offset += body.length;
  }
  const count = bodies.length;
  const end = [
    ...longs(0x06054b50),
    ...words(0, 0, count, count),
    ...longs(Buffer.concat(directory).length, offset),
    0,
    0,
  ];
  return Buffer.concat([...bodies, ...directory, Buffer.from(end)]);
}

function words(...numbers) {
  return numbers.flatMap((number) => [number & 0xff, (number >>> 8) & 0xff]);
}

function longs(...numbers) {
  return numbers.flatMap((number) => words(number & 0xffff, number >>> 16));
}
