import { type Command, InvalidArgumentError, Option } from 'commander';
import type { SourceOptions } from '../library/open-archive.js';
import { CommandInputs } from './command-inputs.js';
import type { Summary } from './summary.js';
import { convertOptions, positiveInteger, type XmlFlags } from './xml-flags.js';

/** The values of the flags that {@link addSourceOptions} adds, with those for reading XML. */
export interface SourceFlags extends XmlFlags {
  store?: string;
  endpoint?: string;
  graphStore?: string;
  engine?: SourceOptions['engine'];
  maxStatements?: number;
  /** Whether `--base` was given. A store has a base of its own, which the default must not contradict. */
  baseGiven?: boolean;
}

/**
 * Adds the flags that name a store: `--store` and `--endpoint`. `verb` says what the command does with it.
 * A command that `feeds` takes both at once.
 */
export function addSourceOptions(command: Command, verb: string, { external = true, feeds = false } = {}): Command {
  const add = (option: Option) => command.addOption(option.helpGroup('Store:'));
  add(new Option('--store <dir>', `${verb} the store in this folder`));
  if (external) {
    const help =
      `${verb} a SPARQL engine that someone else runs${feeds ? '; with --store, keep it in step with the store' : ''}. ` +
      'Credentials come from EAC_RDF_ENDPOINT_USER and EAC_RDF_ENDPOINT_PASSWORD, or EAC_RDF_ENDPOINT_TOKEN';
    add(new Option('--endpoint <url>', help).conflicts(feeds ? [] : 'store'));
  }
  if (feeds) add(new Option('--graph-store <url>', 'the address at which that engine takes graphs, if it is another'));
  return command.hook('preAction', () => {
    command.setOptionValue('baseGiven', command.getOptionValueSource('base') === 'cli');
  });
}

/** Adds the flags that choose the engine which answers SPARQL. */
export function addEngineOptions(command: Command): Command {
  const engine = 'what answers SPARQL: embedded Oxigraph (the default) or, for a large store, an installed Virtuoso';
  const most = 'the most statements that Oxigraph takes (default: what fits in memory, up to 10 million)';
  return command
    .addOption(new Option('--engine <name>', engine).choices(['oxigraph', 'virtuoso']).helpGroup('Store:'))
    .addOption(new Option('--max-statements <n>', most).argParser(positiveInteger).helpGroup('Store:'));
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
    graphStore: flags.graphStore,
    engine: flags.engine,
    maxStatements: flags.maxStatements,
    bearer: process.env.EAC_RDF_ENDPOINT_TOKEN?.trim() || undefined,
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
