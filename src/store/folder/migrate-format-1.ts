/** Reads a store of format 1: a journal that lists the records, and a file of gzipped TriG for each view of each. */
import { hash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { InputError, type Problem } from '../../problem.js';
import { Graph } from '../../rdf/graph.js';
import { GraphBuilder } from '../../rdf/graph-builder.js';
import { readNQuads } from '../../rdf/read-rdf.js';
import { packRecord, type Revisions } from '../packing/pack-record.js';
import type { Store } from '../store.js';
import type { RecordFacts } from '../stored-record.js';

interface Listing extends RecordFacts {
  public: { file: string };
  whole?: { file: string };
}

const PARTS = ['journal.jsonl', 'records', 'internal', 'writers'];
const STATEMENTS_AT_ONCE = 200_000;
/** A writer of that format touches its file every five seconds. */
const SILENCE_MS = 60_000;

/** Copies every record into a store of today's format, and gives a problem for each that is damaged. */
export async function copyFormat1(folder: string, store: Store): Promise<Problem[]> {
  const problems: Problem[] = [];
  let [batch, size]: [Revisions, number] = [new Map(), 0];
  for (const { iri, entities, edited, rules, ...files } of readJournal(folder)) {
    const open = readGraph(folder, files.public.file);
    const whole = files.whole ? readGraph(folder, files.whole.file) : open;
    if (!open || !whole) {
      const message = `the record ${iri} is left out, as a file of it is missing or damaged; load it again`;
      problems.push({ severity: 'error', code: 'store-damaged', file: join(folder, files.public.file), message });
      continue;
    }
    const record = packRecord({ iri, entities, edited, rules, whole, public: files.whole && open });
    batch.set(iri, record);
    size += record.whole.statements;
    if (size < STATEMENTS_AT_ONCE) continue;
    await store.inTurn(() => store.commit(batch));
    await new Promise(setImmediate);
    [batch, size] = [new Map(), 0];
  }
  store.commit(batch);
  return problems;
}

export function removeFormat1(folder: string): void {
  for (const part of PARTS) rmSync(join(folder, part), { recursive: true, force: true });
}

/** The number of the process of an earlier release that is writing to the folder, if one is. */
export function format1Writer(folder: string): number | undefined {
  const writers = join(folder, 'writers');
  for (const name of existsSync(writers) ? readdirSync(writers) : []) {
    const [, pid, host] = /^(\d+)\..*@([^+]*)/.exec(name) ?? [];
    const isFresh = Date.now() - (statSync(join(writers, name), { throwIfNoEntry: false })?.mtimeMs ?? 0) < SILENCE_MS;
    if (pid && isFresh && (host !== encodeURIComponent(hostname()) || isRunning(Number(pid)))) return Number(pid);
  }
  return undefined;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** A write has happened when its line is whole. A power cut can leave zeros in the last line, which then has not. */
function readJournal(folder: string): Iterable<Listing> {
  const file = join(folder, 'journal.jsonl');
  const damaged = (line?: number) => {
    const message = 'the journal is missing or damaged; restore a backup, or load the records folder into a new store';
    return new InputError({ code: 'store-damaged', file, line, message });
  };
  if (!existsSync(file) && existsSync(join(folder, 'records'))) throw damaged();
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, -1) : [];
  if (lines.at(-1)?.includes('\0')) lines.pop();
  const listings = new Map<string, Listing>();
  for (const [index, line] of lines.entries()) {
    try {
      const { put, remove } = JSON.parse(line) as { put: Listing[]; remove: string[] };
      for (const listing of put) listings.set(listing.iri, listing);
      for (const iri of remove) listings.delete(iri);
    } catch {
      throw damaged(index + 1);
    }
  }
  return listings.values();
}

/** A file's name holds a hash of it. Its first line names the graph, its last closes it, and the others are N-Triples. */
function readGraph(folder: string, file: string): Graph | undefined {
  const bytes = existsSync(join(folder, file)) ? readFileSync(join(folder, file)) : undefined;
  if (!bytes || !file.endsWith(`.${hash('sha256', bytes).slice(0, 16)}.trig.gz`)) return undefined;
  const trig = gunzipSync(bytes);
  const graph = new Graph();
  readNQuads(trig.subarray(trig.indexOf('\n') + 1, -'}\n'.length), new GraphBuilder(graph).add);
  return graph;
}
