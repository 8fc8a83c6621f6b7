import { jobsOf, weigh } from '../../convert/each-record.js';
import { Identifiers } from '../../convert/identifiers.js';
import type { Job } from '../../convert/job.js';
import type { Outcome } from '../../convert/record-task.js';
import type { Settings } from '../../convert/worker-settings.js';
import { isOnDisk } from '../../input/on-disk.js';
import { type Problem, problemOf } from '../../problem.js';
import { mapInOrder } from '../../threads/in-order.js';
import { type Survey, task } from './survey-task.js';

/** A record in the archive's own files. */
export interface Master extends Survey {
  file: string;
  /** Its position among the records of its file. */
  index: number;
  /** The identifier that a conversion of the whole folder gives it. */
  id: string;
  digest: string;
  /** Whether a record of the statements has been found to be this one. */
  isClaimed?: boolean;
}

/** The records of a folder, by their own identifiers. */
export class Masters {
  readonly problems: Problem[] = [];
  private readonly byId = new Map<string, Master[]>();
  private readonly counts = new Map<string, number>();

  /** Reads the plain XML files in and below a folder. */
  static async of(folder: string, settings: Settings, jobs: number | undefined): Promise<Masters> {
    const masters = new Masters();
    const identifiers = new Identifiers();
    const crashed = (_: Job, cause: Error): Outcome<Survey> => ({ kind: 'failed', problem: problemOf(cause, {}) });
    const setup = { ...settings, shard: undefined };
    for await (const [job, outcome] of mapInOrder(jobsOf([folder], settings, isOnDisk), {
      task,
      setup,
      jobs,
      weigh,
      crashed,
    })) {
      const file = 'source' in job ? job.source.file : '';
      const index = masters.recordsIn(file);
      masters.counts.set(file, index + 1);
      if (outcome.kind === 'failed' && outcome.problem.severity === 'error') masters.problems.push(outcome.problem);
      if (outcome.kind !== 'done') continue;
      // A string cut from a record's text would keep all of that text in memory.
      const [own, { digest }] = [Buffer.from(outcome.facts.id).toString(), outcome.facts];
      const claim = identifiers.claim(own, digest, file);
      const id = claim.kind === 'first' ? own : claim.kind === 'copy' ? claim.of.id : claim.id;
      masters.byId.set(own, [...(masters.byId.get(own) ?? []), { file, index, id, digest, ...outcome.result }]);
    }
    return masters;
  }

  /** The records that may be the one that was converted as `id` and now calls itself `own`. The likeliest come first. */
  candidates(id: string, own: string | undefined): Master[] {
    const ids = new Set([id, id.replace(/~\d+$/, '')]);
    const bearers = (names: Iterable<string>) => [...names].flatMap((name) => this.byId.get(name) ?? []);
    const found = bearers(ids).length > 0 || own === undefined ? bearers(ids) : bearers([own]);
    return found.sort((a, b) => Number(b.id === id) - Number(a.id === id));
  }

  recordsIn(file: string): number {
    return this.counts.get(file) ?? 0;
  }

  get unclaimed(): number {
    return [...this.byId.values()].flat().filter(({ isClaimed }) => !isClaimed).length;
  }
}
