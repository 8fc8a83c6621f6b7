import { type Command, InvalidArgumentError, Option } from 'commander';
import type { XmlFlags } from './options.js';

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

/** Reads the value of a flag that gives a time. */
export function seconds(value: string): number {
  if (Number(value) > 0) return Number(value);
  throw new InvalidArgumentError('Give a number of seconds, more than 0.');
}
