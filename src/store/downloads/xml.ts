import type { ExportOptions } from '../../exchange/export-options.js';
import type { ExportEvent } from '../../exchange/graphs.js';
import { problemOf, throwIfWrongCall } from '../../problem.js';
import { mapInOrder } from '../../threads/in-order.js';
import { rulesOf } from '../record-rules.js';
import type { Store } from '../store.js';
import { isLarge, runAside } from './aside.js';
import { type Job, type Result, run, task, type XmlJob } from './download-task.js';
import { namesOf } from './neighbours.js';

/** About how many bytes of XML a statement stands for. */
const BYTES_A_STATEMENT = 10;

/** Exports some records of a store, in order, on up to `jobs` threads. One that is not there gives nothing. */
export async function* exportStored(
  store: Store,
  iris: Iterable<string>,
  options: ExportOptions & { jobs?: number } = {},
): AsyncGenerator<ExportEvent> {
  function* jobs(): Generator<XmlJob> {
    for (const iri of iris) {
      const job = jobFor(store, iri, options);
      if (job) yield job;
    }
  }
  const weigh = ({ packed }: Job) => packed.statements * BYTES_A_STATEMENT;
  const crashed = (_: Job, cause: Error): Result => ({ problem: problemOf(cause, {}) });
  for await (const [job, result] of mapInOrder(jobs(), {
    task,
    setup: undefined,
    jobs: options.jobs,
    weigh,
    crashed,
  })) {
    yield* await finish(store, job as XmlJob, result);
  }
}

/** Exports one record for a server, which a large one must not hold up. */
export async function exportOne(store: Store, iri: string, options: ExportOptions = {}): Promise<ExportEvent[]> {
  const job = jobFor(store, iri, options);
  return job ? finish(store, job, await runFor(job)) : [];
}

function jobFor(store: Store, iri: string, options: ExportOptions): XmlJob | undefined {
  const { to, supply, layout } = options;
  const [packed, facts] = store.read(() => [store.packed(iri), store.facts(iri)] as const);
  const rules = rulesOf(options) ?? store.settings.rules ?? facts?.rules;
  const includeInternal = store.view === 'whole';
  return (
    packed && {
      packed,
      xml: { iri, edited: facts?.edited ?? false, rules, options: { to, supply, layout, includeInternal } },
    }
  );
}

async function finish(store: Store, job: XmlJob, { events, problem, unnamed = [] }: Result): Promise<ExportEvent[]> {
  if (problem) throwIfWrongCall(problem);
  if (problem) return [{ kind: 'problem', problem: { ...problem, message: `<${job.xml.iri}>: ${problem.message}` } }];
  return (
    events ??
    finish(store, job, await runFor({ ...job, xml: { ...job.xml, names: namesOf(store, unnamed, 'public') } }))
  );
}

function runFor(job: Job): Promise<Result> {
  return isLarge(job.packed) ? runAside(job) : run(job);
}
