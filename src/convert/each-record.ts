import { type InputFile, listInputs } from '../input/list-inputs.js';
import { readRecords } from '../input/read-records.js';
import { type Problem, problemOf, throwIfWrongCall } from '../problem.js';
import { mapInOrder } from '../threads/in-order.js';
import type { RecordSource } from '../xml/record-source.js';
import { type Bearer, Identifiers } from './identifiers.js';
import { type Job, jobFor } from './job.js';
import type { Outcome, RecordFacts, RecordTask } from './record-task.js';
import { mappingsOf, type Settings } from './worker-settings.js';

/** Paths of files, folders and archives, or files that were already listed. Files of RDF are passed over. */
export type Inputs = string[] | AsyncIterable<InputFile | Problem>;

/** Something wrong that belongs to no finished record. */
export interface ProblemEvent {
  kind: 'problem';
  problem: Problem;
}

/** A record that was done, with what the task made of it. */
export type RecordEvent<Result> = { kind: 'record'; file: string } & RecordFacts & Result;

/** Runs a task on every record of the inputs, on up to `jobs` threads. Results come in input order, with distinct identifiers. */
export function eachRecord<Setup extends Settings, Result>(
  inputs: Inputs,
  task: RecordTask<Setup, Result>,
  setup: Setup,
  jobs: number | undefined,
  identifiers = new Identifiers(),
): AsyncGenerator<RecordEvent<Result> | ProblemEvent> {
  // A fault in a mapping is a wrong call, and is thrown before anything is read or written.
  mappingsOf(setup);
  return resultsOf(inputs, task, setup, jobs, identifiers);
}

async function* resultsOf<Setup extends Settings, Result>(
  inputs: Inputs,
  task: RecordTask<Setup, Result>,
  setup: Setup,
  jobs: number | undefined,
  identifiers: Identifiers,
): AsyncGenerator<RecordEvent<Result> | ProblemEvent> {
  yield* await overlayWarnings(setup);
  let workHere: Awaited<ReturnType<typeof task.prepare>> | undefined;

  for await (const [job, outcome] of mapInOrder(jobsOf(inputs, setup), { task, setup, jobs, weigh, crashed })) {
    if (outcome.kind === 'failed') yield problemEvent(outcome.problem);
    if (outcome.kind !== 'done' || !('source' in job)) continue;
    const { source } = job;
    const { id, digest } = outcome.facts;
    const claim = identifiers.claim(id, digest, source.line > 1 ? `${source.file}:${source.line}` : source.file);
    if (claim.kind === 'first') {
      yield { kind: 'record', file: source.file, ...outcome.facts, ...outcome.result };
    } else if (claim.kind === 'copy') {
      yield problemEvent(copyWarning(source, claim.of));
    } else {
      // Only this thread sees all identifiers, so the worker could not know that this one was taken.
      workHere ??= await task.prepare(setup);
      const again = await workHere({ ...job, id: claim.id });
      if (again.kind === 'failed') yield problemEvent(again.problem);
      if (again.kind !== 'done') continue;
      again.facts.warnings.unshift(renameWarning(source, claim.id, claim.first));
      yield { kind: 'record', file: source.file, ...again.facts, ...again.result };
    }
  }
}

/** What is doubtful in the user's mapping files. What is surely wrong there is thrown. */
export async function overlayWarnings(settings: Settings): Promise<ProblemEvent[]> {
  if (!settings.mappingFiles?.length) return [];
  const { checkOverlays } = await import('../mapping/overlays/check-overlays.js');
  return checkOverlays(mappingsOf(settings), settings.vocabularies).map(problemEvent);
}

/** A job for each record in the XML files that are wanted, and the problems that were met on the way. */
export async function* jobsOf(
  inputs: Inputs,
  settings: Settings,
  isWanted = (_: InputFile) => true,
): AsyncGenerator<Job> {
  const { limits } = settings;
  const { roots } = mappingsOf(settings);
  for await (const file of Array.isArray(inputs) ? listInputs(inputs, limits) : inputs) {
    if ('severity' in file) yield file;
    else if (file.kind === 'xml' && isWanted(file)) {
      for await (const found of readRecords(file, { roots, limits }))
        yield 'severity' in found ? found : await jobFor(found);
    }
  }
}

function problemEvent(problem: Problem): ProblemEvent {
  throwIfWrongCall(problem);
  return { kind: 'problem', problem };
}

/** How much work a job is, in characters of XML. */
export function weigh(job: Job): number {
  return 'source' in job ? job.length : 0;
}

function crashed(job: Job, cause: Error): Outcome<never> {
  const problem = 'source' in job ? problemOf(cause, { file: job.source.file, line: job.source.line }) : job;
  return { kind: 'failed', problem };
}

function copyWarning({ file, line, column }: RecordSource, { id, place }: Bearer): Problem {
  const message = `the record "${id}" is the same as the one in ${place}, and is skipped`;
  return { severity: 'warning', code: 'repeated-record', file, line, column, message };
}

function renameWarning({ file, line, column }: RecordSource, id: string, first: Bearer): Problem {
  const message = `a different record in ${first.place} also has the identifier "${first.id}"; this one is kept as "${id}"`;
  return { severity: 'warning', code: 'repeated-identifier', file, line, column, message };
}
