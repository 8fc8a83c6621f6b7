import type { ConvertOptions } from '../../convert/convert-options.js';
import { eachRecord, type Inputs } from '../../convert/each-record.js';
import { settingsOf } from '../../convert/settings.js';
import type { Problem } from '../../problem.js';
import type { Link } from '../review-file.js';
import { Copies } from './copies.js';
import { unusedLinks } from './link-record.js';
import { task } from './link-task.js';

/** Where the copies go, and who hears of problems. */
export interface FileOptions extends ConvertOptions {
  folder: string;
  /** The paths that the inputs were listed from. */
  paths: string[];
  /** Whom the maintenance events name. */
  reviewer?: string;
  onProblem: (problem: Problem) => void;
  onProgress?: (records: number) => void;
}

/** Copies every authority record of the inputs to a folder, with the links that it lacks. Counts both. */
export async function applyToFiles(
  links: Link[],
  inputs: Inputs,
  options: FileOptions,
): Promise<{ added: number; present: number; records: number }> {
  const { folder, reviewer, onProblem } = options;
  const copies = new Copies(folder, options.paths);
  const seen = new Set<string>();
  let [added, records] = [0, 0];
  for await (const event of eachRecord(inputs, task, { ...settingsOf(options), links, reviewer }, options.jobs)) {
    const problems = event.kind === 'problem' ? [event.problem] : [...event.warnings, ...event.problems];
    for (const problem of problems) onProblem(problem);
    if (event.kind === 'problem' || event.xml === undefined) continue;
    copies.add({ ...event, xml: event.xml });
    for (const agent of event.agents) seen.add(agent);
    added += event.added.length;
    records++;
    options.onProgress?.(records);
  }
  copies.flush();
  const unused = unusedLinks(links, seen, 'of the input');
  for (const problem of unused) onProblem(problem);
  return { added, present: links.filter(({ agent }) => seen.has(agent)).length - added, records };
}
