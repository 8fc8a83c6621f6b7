import { append } from '../../values/lists.js';
import type { Part } from '../embedded/messages.js';
import type { Engine } from '../engine.js';
import type { QueryLimits } from '../limits.js';
import { lineOf, type Overlay } from '../pending-changes.js';
import { graphsNamedIn } from '../plan.js';
import { type Dataset, RESULT_TYPES } from '../request.js';
import { type Row, readResults } from '../results.js';
import { type Pattern, parseQuery } from '../syntax.js';
import { footprintOf } from './footprint.js';

/** The main thread looks statements up, and serves nothing meanwhile. Past this many, the engine takes over. */
const MOST_LOOKED_UP = { whenReady: 10_000, otherwise: 100_000 };

/** The solutions of the WHERE of an update, which is given as a SELECT query. */
export async function solve(
  text: string,
  dataset: Dataset | undefined,
  overlay: Overlay,
  engine: Engine,
  limits: QueryLimits,
): Promise<Row[]> {
  const { parts } = engine;
  const request = { text, dataset, resultType: RESULT_TYPES.json };
  const anyLength = { ...limits, maxQuerySize: Infinity };
  if (dataset) return readResults((await parts.queryDataset(request, anyLength, dataset, overlay)).body).rows;
  const most = engine.status().state === 'ready' ? MOST_LOOKED_UP.whenReady : MOST_LOOKED_UP.otherwise;
  const part = partFor(parseQuery(text, engine.base, Infinity).tree.where ?? [], overlay, most);
  const answer = await (part ? parts.query(request, anyLength, part) : engine.query(request, anyLength, overlay));
  return readResults(answer.body).rows;
}

function partFor(where: Pattern[], overlay: Overlay, most: number): Part | undefined {
  const quads = footprintOf(where, overlay, most);
  if (!quads) return undefined;
  const lines = quads.map(lineOf);
  const byGraph = new Map<string, string[]>();
  if (graphsNamedIn(where).length > 0) for (const [i, { graph }] of quads.entries()) append(byGraph, graph, lines[i]);
  const named = new Map(Array.from(byGraph, ([iri, own]) => [iri, own.join('')]));
  return { default: [lines.join('')], named, statements: quads.length };
}
