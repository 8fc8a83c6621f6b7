import { type Command, InvalidArgumentError, Option } from 'commander';
import type { SourceOptions } from '../library/open-archive.js';
import { CommandInputs } from './inputs.js';
import { convertOptions, type XmlFlags } from './options.js';
import type { Summary } from './summary.js';

/** The values of the flags that {@link addSourceOptions} adds, with those for reading XML. */
export interface SourceFlags extends XmlFlags {
  store?: string;
  endpoint?: string;
  /** Whether `--base` was given. A store has a base of its own, which the default must not contradict. */
  baseGiven?: boolean;
}

/** Adds the flags that name a store: `--store` and `--endpoint`. `verb` says what the command does with it. */
export function addSourceOptions(command: Command, verb: string, { external = true } = {}): Command {
  command.addOption(new Option('--store <dir>', `${verb} the store in this folder`).helpGroup('Store:'));
  if (external) {
    const help = `${verb} an external SPARQL store; credentials come from EAC_RDF_ENDPOINT_USER and EAC_RDF_ENDPOINT_PASSWORD`;
    command.addOption(new Option('--endpoint <url>', help).conflicts('store').helpGroup('Store:'));
  }
  return command.hook('preAction', () => {
    command.setOptionValue('baseGiven', command.getOptionValueSource('base') === 'cli');
  });
}

/** What the flags tell the library. Its problems, notes and progress go to the summary. */
export function sourceOptions(paths: string[], flags: SourceFlags, summary: Summary): SourceOptions {
  const options = convertOptions(flags);
  new CommandInputs(paths, options.limits).protectFrom(flags.report);
  const { EAC_RDF_ENDPOINT_USER: user, EAC_RDF_ENDPOINT_PASSWORD: password = '' } = process.env;
  return {
    ...options,
    base: flags.baseGiven ? flags.base : undefined,
    folder: flags.store,
    endpoint: flags.endpoint,
    credentials: user ? { user, password } : undefined,
    onProblem: (problem) => summary.problem(problem),
    onNote: (note) => summary.note(note),
    onProgress: (records, share) => summary.progress(records, share),
  };
}

/** Reads the value of a flag that gives a time. */
export function seconds(value: string): number {
  if (Number(value) > 0) return Number(value);
  throw new InvalidArgumentError('Give a number of seconds, more than 0.');
}
