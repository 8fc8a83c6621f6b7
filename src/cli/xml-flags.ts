import { type Command, InvalidArgumentError, Option } from 'commander';
import { type ConvertOptions, checkBase, type Shard, type Vocabulary } from '../convert/convert-options.js';
import { DEFAULT_BASE } from '../rdf/vocabulary.js';
import { DEFAULT_LIMITS, LIMIT_FLAGS, type Limits } from '../xml/input-limits.js';
import type { SummaryFlags } from './summary.js';

/** The values of the flags that {@link addXmlOptions} adds. */
export interface XmlFlags extends SummaryFlags {
  base: string;
  profile?: string;
  mapping?: string[];
  vocab?: Vocabulary[];
  infer?: boolean;
  layout: boolean;
  includeInternal?: boolean;
  jobs?: number;
  shard?: Shard;
}

/** Adds the flags that every command that reads XML takes. */
export function addXmlOptions(command: Command): Command {
  const options = [
    new Option('--base <iri>', 'what the IRIs of records and agents start with')
      .default(DEFAULT_BASE)
      .argParser((value) => checkBase(value)),
    new Option('--profile <name>', "an archive's house rules, such as tufts"),
    new Option('--mapping <file>', 'a mapping file to lay over the built-in ones; may be repeated').argParser(repeated),
    new Option('--vocab <list>', 'the vocabularies to write (default: rico,schema)').argParser(vocabularies),
    new Option('--infer', "add RiC-O's broader classes and properties, and its inverses"),
    new Option('--no-layout', 'leave out the layout, which the lossless way back needs'),
    new Option('--include-internal', 'do not withhold content that is marked as internal'),
    new Option('--jobs <n>', 'threads to work on (default: one for each core)').argParser(positiveInteger),
    new Option('--shard <i/n>', 'do only part I of N, counting from 1').argParser(shard),
    new Option('--report <file.json>', 'write every problem and the totals to a JSON file'),
    new Option('--strict', 'count a warning as a failure'),
  ];
  for (const option of options) command.addOption(option.helpGroup('Reading XML:'));
  for (const { option } of limitOptions()) command.addOption(option.helpGroup('Limits:'));
  return command;
}

/** The flags as options of the library. */
export function convertOptions(flags: XmlFlags): ConvertOptions & { base: string; limits: Limits } {
  const { base, profile, mapping, vocab, infer, layout, includeInternal, jobs, shard } = flags;
  const limits = { ...DEFAULT_LIMITS };
  for (const { limit, scale, option } of limitOptions()) {
    const value: number | undefined = Reflect.get(flags, option.attributeName());
    if (value !== undefined) limits[limit] = value * scale;
  }
  return {
    base,
    profile,
    mappingFiles: mapping,
    vocabularies: vocab,
    infer,
    layout,
    includeInternal,
    jobs,
    shard,
    limits,
  };
}

function limitOptions(): { limit: keyof Limits; scale: number; option: Option }[] {
  return (Object.keys(LIMIT_FLAGS) as (keyof Limits)[]).map((limit) => {
    const { flag, scale, description } = LIMIT_FLAGS[limit];
    const option = new Option(`${flag} <n>`, description).default(DEFAULT_LIMITS[limit] / scale);
    return { limit, scale, option: option.argParser(positiveInteger) };
  });
}

/** Ends the help of a command with calls to try, each given without the leading `eac-rdf`. */
export function addExamples(command: Command, ...calls: string[]): Command {
  const lines = calls.map((call) => `  eac-rdf ${call}`).join('\n');
  return command.addHelpText('after', `\n${calls.length > 1 ? 'Examples' : 'Example'}:\n${lines}`);
}

/** Reads the value of a flag that counts something. */
export function positiveInteger(value: string): number {
  if (!/^[1-9]\d{0,14}$/.test(value)) throw new InvalidArgumentError('Give a whole number, 1 or more.');
  return Number(value);
}

/** Gathers the values of a flag that may be given several times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function vocabularies(value: string): Vocabulary[] {
  const names = value.split(',').map((name) => name.trim().toLowerCase());
  if (names.every((name) => name === 'rico' || name === 'schema')) return [...new Set(names)];
  throw new InvalidArgumentError('Give rico, schema or rico,schema.');
}

function shard(value: string): Shard {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(value) ? value.split('/').map(Number) : [];
  if (index < 1 || index > count) throw new InvalidArgumentError('Give I/N with I from 1 to N, such as 2/4.');
  return { index, count };
}
