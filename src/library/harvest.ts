import type { HarvestOptions, HarvestTotals } from '../harvest/harvest-options.js';
import { harvestInto } from '../harvest/harvest-run.js';
import { type ProblemOptions, tell } from './tell-problems.js';

/** Keeps a folder of XML in step with the OAI-PMH repository at `url`. A run that was cut off goes on at the next call. */
export function harvest(url: string, options: HarvestOptions & ProblemOptions): Promise<HarvestTotals> {
  return harvestInto(url, { ...options, onProblem: (problem) => tell(options, [problem]) });
}
