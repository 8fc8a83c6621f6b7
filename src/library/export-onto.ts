import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { exportFiles } from '../exchange/export-files.js';
import type { ExportOptions } from '../exchange/export-options.js';
import type { ExportEvent } from '../exchange/graphs.js';
import { recogniseRdf } from '../exchange/misnamed-rdf.js';
import type { OntoOptions, PatchedFile } from '../exchange/onto/file-patcher.js';
import { Receipts } from '../exchange/onto/receipts.js';
import { writeOnto } from '../exchange/onto/write-onto.js';
import { type InputFile, listInputs } from '../input/list-inputs.js';
import { type Problem, UsageError } from '../problem.js';
import { DEFAULT_LIMITS } from '../xml/input-limits.js';
import { addCounts } from './export-to-folder.js';
import { storedRevisions } from './stored-revisions.js';
import { type ProblemOptions, tell } from './tell-problems.js';

/** How edits are written in place, and who hears of them. */
export interface ExportOntoOptions extends OntoOptions, Pick<ExportOptions, 'supply'>, ProblemOptions {
  /** Is told of each file as soon as it is changed. */
  onFile?(file: PatchedFile): void | Promise<void>;
}

/** What writing in place did. */
export interface OntoResult {
  files: PatchedFile[];
  /** How many records were in their files already as the statements have them. */
  unchanged: number;
  /** How many records of the folder the statements do not have. They are left alone. */
  unknown: number;
  /** How many statements had no place in the XML, by property. */
  unplaced: Map<string, number>;
}

/** Writes the edits of RDF files, or of a store, into the XML files in `folder` that they were converted from. */
export async function exportOnto(
  source: string | string[] | { store: string },
  folder: string,
  options: ExportOntoOptions = {},
): Promise<OntoResult> {
  if (!existsSync(folder)) throw new UsageError(`there is no such folder: ${folder}`);
  const result: OntoResult = { files: [], unchanged: 0, unknown: 0, unplaced: new Map() };
  const { events, receipts } =
    typeof source === 'object' && 'store' in source
      ? { events: storedRevisions(source.store, options), receipts: [join(source.store, 'onto-receipts')] }
      : fromFiles([source].flat(), options);
  for await (const event of writeOnto(events, folder, new Receipts(receipts), options)) {
    if (event.kind === 'problem') tell(options, [event.problem]);
    else if (event.kind === 'totals') [result.unchanged, result.unknown] = [event.unchanged, event.unknown];
    else if (event.kind === 'unplaced') addCounts(result.unplaced, event.counts);
    else {
      const { kind, ...file } = event;
      result.files.push(file);
      await options.onFile?.(file);
    }
  }
  return result;
}

function fromFiles(
  paths: string[],
  options: ExportOntoOptions,
): { events: AsyncIterable<ExportEvent>; receipts: string[] } {
  async function* rdfFiles(): AsyncGenerator<InputFile | Problem> {
    for await (const listed of listInputs(paths, { ...DEFAULT_LIMITS, ...options.limits })) {
      const file = 'severity' in listed ? listed : await recogniseRdf(listed);
      if ('severity' in file || file.kind === 'rdf') yield file;
      else throw new UsageError(`${file.name} is XML; --onto writes the edits of RDF, or of a store, into XML`);
    }
  }
  const onDisk = paths.filter((path) => existsSync(path) && !path.startsWith('/dev/')).map((path) => resolve(path));
  const receipts = onDisk.map((path) => join(dirname(path), `.${basename(path)}.onto-receipts`));
  return { events: exportFiles(rdfFiles(), { ...options, withOrigins: true }), receipts };
}
