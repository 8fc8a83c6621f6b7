import type { ConvertOptions } from '../convert/convert-options.js';
import { type Inputs, overlayWarnings, type ProblemEvent } from '../convert/each-record.js';
import { mappingsOf, type Settings, settingsOf } from '../convert/worker-settings.js';
import { listInputs } from '../input/list-inputs.js';
import { type RecordSource, readRecords } from '../input/read-records.js';
import { builtIn } from '../mapping/files/built-in-mappings.js';
import { type Problem, problemOf, throwIfWrongCall } from '../problem.js';
import { mapInOrder } from '../threads/in-order.js';
import type { HouseRules } from './checks-file.js';
import { CrossCheck } from './cross-check.js';
import { task } from './validate-task.js';

export interface ValidateOptions extends ConvertOptions {
  /** An XML Schema to hold the records to, in place of the built-in content models. */
  schema?: string;
  /** Files of house rules of your own. They are checked as well as those of `profile`. */
  checkFiles?: string[];
}

/** A record that was checked. */
export interface ValidatedRecord {
  kind: 'record';
  id: string;
  dialect: string;
  file: string;
  /** Whether none of its problems is an error. */
  valid: boolean;
  /** In the order of the file. */
  problems: Problem[];
  /** The titles of the house rules that it was not held to, since they are for other dialects. */
  skippedRules: string[];
  /** A profile that seems to fit the record, when none was chosen. */
  suggestedProfile?: string | undefined;
}

/** Faults that reading mends, but for which an XML parser would refuse the file. */
const NOT_WELL_FORMED = new Set([
  'unbound-prefix',
  'repeated-attribute',
  'missing-space',
  'html-entity',
  'late-declaration',
  'wrong-encoding',
]);

/** Checks every record of the inputs, in their order, and then what the records say of each other. */
export async function* validateRecords(
  inputs: Inputs,
  options: ValidateOptions = {},
): AsyncGenerator<ValidatedRecord | ProblemEvent> {
  const { houseRules, profile } = await rulesOf(options);
  const setup = { ...settingsOf({ ...options, profile }), schema: options.schema, houseRules };
  yield* await overlayWarnings(setup);
  const crossCheck = new CrossCheck();
  const outcomes = mapInOrder(sourcesOf(inputs, setup), {
    task,
    setup,
    jobs: options.jobs,
    weigh: (source) => ('text' in source ? source.text.length : 0),
    crashed: ({ file, line }, cause) => problemOf(cause, { file, line }),
  });
  // A file whose encoding or declaration was mended is invalid, although the fault is told before its record.
  let refusedFile: string | undefined;
  for await (const [, outcome] of outcomes) {
    if (!outcome) continue;
    if ('severity' in outcome) {
      throwIfWrongCall(outcome);
      if (outcome.severity === 'warning' && NOT_WELL_FORMED.has(outcome.code)) refusedFile = outcome.file;
      yield { kind: 'problem', problem: judged(outcome) };
      continue;
    }
    const { id, dialect, start, suggestedProfile } = outcome;
    const { file } = start;
    const problems = [...crossCheck.add(outcome), ...outcome.problems]
      .map((problem) => judged({ ...problem, file }))
      .sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
    const valid = file !== refusedFile && problems.every(({ severity }) => severity !== 'error');
    const skippedRules = houseRules.filter((rules) => rules.for?.includes(dialect) === false).map(({ title }) => title);
    yield { kind: 'record', id, dialect, file, valid, problems, skippedRules, suggestedProfile };
  }
  for (const problem of crossCheck.problems()) {
    // A shard sees only some of the records, so it cannot tell that one is missing.
    if (!options.shard || problem.code !== 'missing-record') yield { kind: 'problem', problem };
  }
}

/** Every record, repeats too: each file that is invalid must be named. */
async function* sourcesOf(inputs: Inputs, settings: Settings): AsyncGenerator<RecordSource | Problem> {
  const scan = { roots: mappingsOf(settings).roots, limits: settings.limits };
  for await (const file of Array.isArray(inputs) ? listInputs(inputs, scan.limits) : inputs) {
    if ('severity' in file) yield file;
    else if (file.kind === 'xml') yield* readRecords(file, scan);
  }
}

function judged(problem: Problem): Problem {
  return NOT_WELL_FORMED.has(problem.code) ? { ...problem, severity: 'error' } : problem;
}

/** The house rules of a run, and the profile that its mappings need. A profile may have rules and no mapping. */
async function rulesOf({
  profile,
  checkFiles = [],
}: ValidateOptions): Promise<{ houseRules: HouseRules[]; profile?: string }> {
  if (profile === undefined && !checkFiles.length) return { houseRules: [] };
  const { checksOfProfile, readHouseRules } = await import('./checks-file.js');
  const file = profile && checksOfProfile(profile);
  const houseRules = [...(file ? [file] : []), ...checkFiles].map(readHouseRules);
  return file && !builtIn('profiles').has(profile) ? { houseRules } : { houseRules, profile };
}
