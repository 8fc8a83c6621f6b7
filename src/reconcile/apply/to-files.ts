import type { ConvertOptions } from '../../convert/convert-options.js';
import { eachRecord, type Inputs } from '../../convert/each-record.js';
import { settingsOf } from '../../convert/worker-settings.js';
import type { Problem } from '../../problem.js';
import type { Link } from '../review.js';
import { Copies } from './copies.js';
import { LinkTally, type LinkTotals } from './link-tally.js';
import { task } from './link-task.js';

/** Where the copies go, and who hears of problems. */
export interface FileOptions extends ConvertOptions {
  folder: string;
  /** The paths that the inputs were listed from. */
  paths: string[];
  /** Whom the maintenance events name. */
  reviewer?: string;
  force?: boolean;
  /** Whether finding aids are copied too. */
  withFindingAids?: boolean;
  onProblem: (problem: Problem) => void;
  onRecord?: (records: number) => void;
}

/** Copies the records of the inputs to a folder, with the links that they lack. Counts both. */
export async function applyToFiles(
  links: Link[],
  inputs: Inputs,
  options: FileOptions,
): Promise<LinkTotals & { records: number }> {
  const { folder, reviewer, force, withFindingAids = false, onProblem } = options;
  const copies = new Copies(folder, options.paths, settingsOf(options), onProblem);
  const tally = new LinkTally(links);
  let records = 0;
  const setup = { ...settingsOf(options), links, reviewer, force, withFindingAids };
  for await (const event of eachRecord(inputs, task, setup, options.jobs)) {
    const problems = event.kind === 'problem' ? [event.problem] : [...event.warnings, ...event.problems];
    for (const problem of problems) onProblem(problem);
    if (event.kind === 'problem' || event.xml === undefined) continue;
    copies.add({ ...event, xml: event.xml, isChanged: event.added.length > 0 });
    tally.add(event);
    records++;
    options.onRecord?.(records);
  }
  copies.flush();
  const { problems, ...totals } = tally.close('of the input');
  problems.forEach(onProblem);
  return { ...totals, records };
}
