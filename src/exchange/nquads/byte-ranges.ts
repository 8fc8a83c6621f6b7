import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readSync } from 'node:fs';
import { InputError } from '../../problem.js';
import type { Graph } from '../../rdf/graph.js';
import { GraphBuilder } from '../../rdf/graph-builder.js';
import { type QuadListener, readNQuads } from '../../rdf/read-rdf.js';
import { isBlankNode } from '../../rdf/writers/writer.js';
import { collectSooner } from '../../threads/memory.js';

/** A file of N-Quads that can be read at any offset. */
export interface QuadFile {
  /** As messages show it. */
  name: string;
  path: string;
  /** The temporary file for those of its statements that could not be read where they stood. */
  spool: string;
}

/**
 * Runs of whole lines, as four numbers each: the index of the file, the first line's number, its offset, and the end.
 * A run in the file's spool has no line number, but 0.
 */
export type Spans = number[];

/** Each span of a list. */
function* eachSpan(spans: Spans): Generator<[file: number, line: number, start: number, end: number]> {
  for (let i = 0; i < spans.length; i += 4) yield spans.slice(i, i + 4) as [number, number, number, number];
}

/** Where some spans start, as messages tell it. */
export function placeOf([file = 0, line]: Spans, files: QuadFile[]): { file?: string; line?: number } {
  return { file: files[file]?.name, line: line || undefined };
}

/** How many bytes some spans have. */
export function bytesIn(spans: Spans): number {
  let bytes = 0;
  for (const [, , start, end] of eachSpan(spans)) bytes += end - start;
  return bytes;
}

/** Adds the statements in some spans to a graph. Throws an {@link InputError} with the file and line of a fault. */
export function readSpans(files: QuadFile[], spans: Spans, graph: Graph): void {
  readQuads(files, spans, new GraphBuilder(graph, collectSooner).add);
}

/** Reads the statements in some spans, with the names of their graphs. */
export function readQuads(files: QuadFile[], spans: Spans, onQuad: QuadListener): void {
  const descriptors = new Map<string, number>();
  // The label of a blank node holds only in its own file.
  const node = (name: string, file: number): string => (isBlankNode(name) ? `_:q${file}_${name.slice(2)}` : name);
  try {
    for (const [index, line, start, end] of eachSpan(spans)) {
      const file = files[index] as QuadFile;
      const [name, path] = [file.name, line === 0 ? file.spool : file.path];
      const descriptor = descriptors.get(path) ?? openSync(path, 'r');
      descriptors.set(path, descriptor);
      const bytes = Buffer.allocUnsafe(end - start);
      const whole = readSync(descriptor, bytes, 0, bytes.length, start) === bytes.length;
      if (!whole || !isUtf8(bytes)) {
        const message = whole
          ? 'at or after this line the file is not UTF-8; save it so'
          : 'it changed while it was read';
        throw new InputError({ code: 'unreadable-rdf', file: name, line, message });
      }
      readLines(bytes, name, line, (subject, predicate, object, graph) => {
        onQuad(node(subject, index), predicate, typeof object === 'string' ? node(object, index) : object, graph);
      });
    }
  } finally {
    for (const descriptor of descriptors.values()) closeSync(descriptor);
  }
}

function readLines(bytes: Buffer, file: string, line: number, onQuad: QuadListener): void {
  try {
    readNQuads(bytes, onQuad);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError({ ...error.problem, file, line: line - 1 + (error.problem.line ?? 1) });
  }
}
