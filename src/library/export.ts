import { on } from 'node:events';
import type * as RDF from '@rdfjs/types';
import { completeAcrossRecords } from '../exchange/across-records.js';
import type { ExportOptions } from '../exchange/export-options.js';
import { type ExportedRecord, exportGraph, mappingsFor } from '../exchange/graphs.js';
import type { Problem } from '../problem.js';
import { Graph } from '../rdf/graph.js';
import { emit } from '../rdf/readers/reader.js';
import { upgradeRico } from '../rdf/upgrade-rico.js';
import { shorten } from '../rdf/vocabulary.js';
import { type ProblemOptions, tell } from './tell-problems.js';

/** An RDF/JS dataset or stream, or any iterable of quads. */
export type Quads = Iterable<RDF.BaseQuad> | AsyncIterable<RDF.BaseQuad> | RDF.Stream<RDF.BaseQuad>;

/** Writes the XML of each record in the quads. They are all read first, as one graph, and are not changed. */
export async function* exportRecords(
  quads: Quads,
  options: ExportOptions & ProblemOptions = {},
): AsyncGenerator<ExportedRecord> {
  const mappings = mappingsFor({ ...options });
  const graph = new Graph();
  const add = graph.add.bind(graph);
  for await (const quad of iterate(quads)) emit(quad, add);
  upgradeRico(graph);
  for await (const event of completeAcrossRecords(exportGraph(graph, mappings, options), options)) {
    if (event.kind === 'problem') tell(options, [event.problem]);
    else if (event.kind === 'unplaced') tell(options, [...event.counts].map(unplacedWarning));
    else {
      const { kind, ...record } = event;
      yield record;
    }
  }
}

/** An RDF/JS stream need be no more than an event emitter. */
async function* iterate(quads: Quads): AsyncGenerator<RDF.BaseQuad> {
  if (Symbol.iterator in quads || Symbol.asyncIterator in quads) yield* quads;
  else for await (const [quad] of on(quads, 'data', { close: ['end'] })) yield quad;
}

function unplacedWarning([property, count]: [string, number]): Problem {
  return { severity: 'warning', code: 'no-place', message: `${shorten(property)} has no place in the XML (${count})` };
}
